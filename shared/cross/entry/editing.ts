import type { Refusal } from "../../base/result.ts";
import type { Price } from "../../market/decimal.ts";
import type { Market } from "../../market/market.ts";
import { parsePrice } from "../../notation/parse-price.ts";
import { brokersQuotes } from "../decide/request.ts";
import type { CommandOf } from "../model/commands.ts";
import type { Cross } from "../model/state.ts";
import { legsWithoutMarket } from "../pricing/leg-pricing.ts";
import { splitAt } from "../pricing/split.ts";
import { type Action, type Cell, cellTexts, type Editor, isNewOrder, type Subject } from "./editors/editor.ts";
import { afterKey, keyAt, offerFrom } from "./editors/keys.ts";
import { CLEARED_CELLS, type EntryState, isEmpty } from "./entry-state.ts";
import type { KeyTap } from "./tap.ts";
import type { Turn } from "./turn.ts";

const NOTHING_TO_KEY = "The keypad has nothing to change. Tap a badge, an order or a price first.";

export function activeCell({ cells, startAt }: Editor, { cell }: EntryState): Cell | undefined {
  return cells.find(({ key }) => key === cell) ?? cells.find(({ key }) => key === startAt);
}

/** The cell that Next goes to: the one after the active cell, if it is empty and must be filled. */
export function nextCell(editor: Editor, state: EntryState): Cell | undefined {
  const texts = cellTexts(editor, state.typed);
  const active = activeCell(editor, state);
  const next = active && editor.cells[editor.cells.indexOf(active) + 1];
  const isMarketInBid = next?.key === "offer" && texts.bid && !parsePrice(texts.bid).ok;
  return !next || isMarketInBid || texts[next.key] || next.placeholder ? undefined : next;
}

export function pickPrice(turn: Turn, price: Price): Refusal | undefined {
  const { cross, priced } = turn.view;
  if (cross.phase !== "requested" && cross.phase !== "in-effect") return turn.issue({ type: "proposeCross", price });
  const split = priced && splitAt(cross, priced.round, price);
  if (split?.ok === false) return split.refusal;
  turn.set({ picked: price });
  return undefined;
}

/** Moves each quote that the broker entered to one market. The members keep their sizes, and share one place in time. */
function moveCrowd(turn: Turn, market: Market): Refusal | undefined {
  const { round } = turn.cross;
  const quotes = round ? brokersQuotes(round, turn.scene.sender.identity) : [];
  for (const [index, { badge, role, bid, offer }] of quotes.entries()) {
    const refusal = turn.issue({
      type: "enterQuote",
      badge,
      role,
      bid: bid && { ...bid, price: market.bid },
      offer: offer && { ...offer, price: market.offer },
      togetherWith: index > 0 ? quotes[0]?.badge : undefined,
    });
    if (refusal) return refusal;
  }
  return undefined;
}

/** Enters a member who was not in yet, at one place with the others while Spoke together is on. */
export function join(turn: Turn, command: CommandOf<"enterQuote" | "enterResponse">): Refusal | undefined {
  const { together } = turn.state;
  const refusal = turn.issue({ ...command, togetherWith: together?.first });
  if (!refusal && together) turn.set({ together: { first: together.first ?? command.badge } });
  return refusal;
}

export function perform(turn: Turn, action: Action): Refusal | undefined {
  if (action.type === "select") return void turn.set({ ...CLEARED_CELLS, subject: action.subject });
  if (action.type === "moveCrowd") return moveCrowd(turn, action.market);
  if (action.type === "enterQuote" && !turn.cross.round?.quotes.some(({ badge }) => badge === action.badge))
    return join(turn, action);
  if (action.type !== "pickPrice") return turn.issue(action);
  const refusal = pickPrice(turn, action.price);
  if (!refusal) turn.set({ ladderCentre: action.price });
  return refusal;
}

/** The subject after a commit: a new order stays selected, and a leg leads to the next leg without a market. */
function subjectAfter(before: Cross, after: Cross, subject: Subject | undefined): Subject | undefined {
  if (isNewOrder(subject)) return { ...subject, id: after.round?.customers.at(-1)?.id };
  if (subject?.kind !== "leg" || !legsWithoutMarket(before).includes(subject.index)) return subject;
  const [index] = legsWithoutMarket(after);
  return index === undefined ? undefined : { kind: "leg", index };
}

/** Commits the keyed text. Text that is refused stays in its cells, and the refusal is shown and returned. */
export function commit(turn: Turn): Refusal | undefined {
  if (isEmpty(turn.state.typed)) return undefined;
  const { editor, subject, cross } = turn;
  const read = editor?.read(cellTexts(editor, turn.state.typed));
  const isIncomplete = !read || (read.ok && !read.value);
  if (isIncomplete) return undefined;
  const refusal = read.ok ? read.value && perform(turn, read.value) : read.refusal;
  if (refusal) turn.set({ cellError: refusal, cell: refusal.field?.split(".").at(-1) ?? turn.state.cell });
  else turn.set({ ...CLEARED_CELLS, subject: subjectAfter(cross, turn.cross, subject) });
  return refusal;
}

/**
 * Deselects the keypad's subject. Bad text never blocks this, since the order of taps sets time priority: the text is
 * saved for later, or a message says that it was dropped.
 */
export function leave(turn: Turn): void {
  const { subject, editor } = turn;
  const { typed, opening, unfinished } = turn.state;
  if (subject?.kind === "opening") {
    if (!isEmpty(typed)) turn.set({ opening: { ...opening, ...typed } });
  } else {
    const refusal = commit(turn);
    const after = turn.state.subject;
    if (isNewOrder(after)) turn.set({ unfinished: { ...unfinished, [after.standing]: typed } });
    else if (refusal && editor) turn.say(`${editor.title} was not changed. ${refusal.message}`, editor.title);
  }
  turn.set({ ...CLEARED_CELLS, subject: undefined });
}

function write(turn: Turn, cell: Cell, text: string): void {
  const { subject, state } = turn;
  turn.set({ subject, cell: cell.key, typed: { ...state.typed, [cell.key]: text }, cellError: undefined });
}

export function pressKey(turn: Turn, tap: KeyTap): void {
  const { editor, view, state } = turn;
  const cell = editor && activeCell(editor, state);
  const key = cell && keyAt(view, cell, state.typed, tap);
  if (!editor || !cell || !key) {
    turn.say(NOTHING_TO_KEY);
    return;
  }
  if (key.kind === "offer") {
    turn.set({ subject: turn.subject, cell: "offer", typed: { ...state.typed, offer: key.offer } });
    commit(turn);
    return;
  }
  const texts = cellTexts(editor, state.typed);
  const bid = cell.key === "offer" && !texts.offer ? texts.bid : undefined;
  const current = texts[cell.key] ?? "";
  const text = bid ? offerFrom(view, cell, bid, key) : afterKey(view, cell, state.typed[cell.key], current, key);
  write(turn, cell, text);
  // A step changes one price of the first quote, so the other stays as the feed had it.
  if (key.kind === "step" && turn.subject?.kind === "opening" && texts.offer)
    turn.set({ typed: { ...texts, ...turn.state.typed } });
  if (key.kind === "size") commit(turn);
}

/** Moves to the next cell if that is empty, and otherwise commits the keyed text. */
export function confirm(turn: Turn): void {
  const next = turn.editor && nextCell(turn.editor, turn.state);
  if (next) turn.set({ cell: next.key });
  else commit(turn);
}

export function typeInCell(turn: Turn, index: number, text: string): void {
  const cell = turn.editor?.cells[index];
  if (cell && cell.kind !== "choice") write(turn, cell, text);
  else turn.say(NOTHING_TO_KEY);
}

/** A tap puts the keypad on a cell, or moves a choice to its next option. */
export function tapCell(turn: Turn, index: number): void {
  const cell = turn.editor?.cells[index];
  if (cell?.kind === "choice") {
    const chosen = cell.options.indexOf(turn.state.typed[cell.key] ?? cell.text);
    turn.set({ typed: { ...turn.state.typed, [cell.key]: cell.options[(chosen + 1) % cell.options.length] } });
    commit(turn);
  } else if (cell) turn.set({ cell: cell.key });
}
