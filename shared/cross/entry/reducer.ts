import type { Command } from "../model/commands.ts";
import { isTakingQuotes } from "../model/state.ts";
import { crowdOnlyCommand } from "./crowd-only.ts";
import { addCustomer, removeFedBook, takeFedBook, tapBadge } from "./crowd-taps.ts";
import { commit, confirm, leave, perform, pickPrice, pressKey, tapCell, typeInCell } from "./editing.ts";
import { type Action, isNewOrder, subjectName } from "./editors/editor.ts";
import { editorOf } from "./editors/editors.ts";
import { stepUnderlying } from "./editors/keys.ts";
import { CLEARED_CELLS, type EntryState, isEmpty } from "./entry-state.ts";
import type { NextStep } from "./next-step.ts";
import { type Effect, tapPrimary } from "./primary.ts";
import type { Tap } from "./tap.ts";
import { type Scene, Turn } from "./turn.ts";
import type { View } from "./view.ts";

export type Reduced = { state: EntryState; commands: Command[]; effect?: Effect };

/** A message survives taps for this long, so that a broker who is tapping quickly can still read it. */
const READING_MILLISECONDS = 4000;

const EXECUTING = {
  saving: "That tap was not taken, because it came after Execute.",
  unknown: "That tap was not taken, because the floor has yet to say whether it executed.",
};

/** The topic of a tap's messages. A later tap with the same topic clears them. */
function topicOf(tap: Tap): string {
  if (tap.place === "badge") return tap.badge;
  return ["digit", "preset", "step", "delete", "text"].includes(tap.place) ? "keypad" : tap.place;
}

/** Discards the keyed text and performs the action, as Undo and Pass do. */
function performInstead(turn: Turn, action: Action | undefined): void {
  if (!action) return;
  turn.set(CLEARED_CELLS);
  turn.report(perform(turn, action));
}

function stepTheUnderlying(turn: Turn, direction: 1 | -1): void {
  commit(turn);
  const price = turn.cross.underlying?.price;
  if (price === undefined) turn.say("Key the underlying's price first.");
  else turn.report(turn.issue({ type: "noteUnderlying", price: stepUnderlying(price, direction) }));
}

function tapNamedBadge(turn: Turn, badge: string): void {
  const member = turn.view.members.find((each) => each.badge === badge);
  if (member) tapBadge(turn, member);
  else turn.say(`${badge} is no longer in this crowd.`);
}

function tapCustomer(turn: Turn, id: string): void {
  leave(turn);
  const order = turn.cross.round?.customers.find((each) => each.id === id);
  turn.set({ subject: order && { kind: "customer", standing: order.standing, id } });
}

function take(turn: Turn, tap: Exclude<Tap, { place: "primary" }>): void {
  switch (tap.place) {
    case "digit":
    case "preset":
    case "step":
    case "delete":
      pressKey(turn, tap);
      break;
    case "confirm":
      confirm(turn);
      break;
    case "cell":
      tapCell(turn, tap.index);
      break;
    case "text":
      typeInCell(turn, tap.index, tap.text);
      break;
    case "cell-button":
      performInstead(turn, turn.editor?.button?.action);
      break;
    case "discard":
      turn.set({ ...CLEARED_CELLS, ...(turn.subject?.kind === "opening" && { opening: undefined }) });
      break;
    case "badge":
      tapNamedBadge(turn, tap.badge);
      break;
    case "new-member":
      tapBadge(turn, tap.member);
      break;
    case "together":
      turn.set({ together: turn.state.together ? undefined : {} });
      break;
    case "add-customer":
      addCustomer(turn, tap.standing);
      break;
    case "fed-book":
      takeFedBook(turn, tap.side);
      break;
    case "fed-removal":
      removeFedBook(turn, tap.id);
      break;
    case "customer":
      tapCustomer(turn, tap.id);
      break;
    case "subject":
      leave(turn);
      turn.set({ subject: tap.subject });
      break;
    case "rung":
      commit(turn);
      turn.report(pickPrice(turn, tap.price));
      break;
    case "offered-price":
      commit(turn);
      turn.report(perform(turn, { type: "pickPrice", price: tap.price }));
      break;
    case "underlying-step":
      stepTheUnderlying(turn, tap.direction);
      break;
    case "crowd-only":
      commit(turn);
      performInstead(turn, crowdOnlyCommand(turn.view));
      break;
    case "undo":
      performInstead(turn, { type: "undo" });
      break;
    case "cancel-ticket":
      performInstead(turn, { type: "cancelTicket" });
      break;
    case "away":
      if (isNewOrder(turn.state.subject)) leave(turn);
      else commit(turn);
      break;
    default:
      tap satisfies never;
  }
}

/** What one tap does. It depends on nothing but its arguments, so a run of taps records the same at any speed. */
export function reduce(state: EntryState, scene: Scene, step: NextStep, tap: Tap): Reduced {
  const topic = topicOf(tap);
  const messages = state.messages.filter(
    (message) => message.topic !== topic && scene.tick - message.shownAt < READING_MILLISECONDS,
  );
  const turn = new Turn({ ...state, messages }, scene, topic);
  let effect: Effect | undefined;
  if (scene.execution && tap.place !== "away") {
    // One more tap on Execute asks for nothing new, and the button already says what is happening.
    if (tap.place !== "primary") turn.say(EXECUTING[scene.execution], "execution");
  } else if (tap.place === "primary") effect = tapPrimary(turn, step);
  else take(turn, tap);
  return { state: turn.state, commands: turn.commands, effect };
}

/**
 * Updates the entry state after any change to the cross. A new phase clears the selection, so that keys never land on
 * the previous phase's subject. A message names any keyed text that is lost.
 */
export function followCross(state: EntryState, view: View, tick: number): EntryState {
  const { phase } = view.cross;
  const { subject, typed, opening } = state;
  if (phase === state.phase && (isEmpty(typed) || editorOf(view, state))) return state;
  // A half-keyed customer's order survives into the next round.
  const mayGoOn = isTakingQuotes(phase) || phase === "lapsed" || phase === "staged";
  const unfinished = isNewOrder(subject) ? { ...state.unfinished, [subject.standing]: typed } : state.unfinished;
  const lost = [
    subject && !isNewOrder(subject) && !isEmpty(typed) && subjectName(subject),
    opening && subjectName({ kind: "opening" }),
    !mayGoOn && !isEmpty(unfinished) && "a customer's order",
  ].flatMap((name) => (name ? { topic: name, text: `What you keyed for ${name} was not set.`, shownAt: tick } : []));
  // A message about a barred price is obsolete once the cross has moved on at another price.
  const isPast = (topic: string): boolean =>
    (topic === "rung" && phase !== state.phase && phase !== "lapsed") ||
    lost.some((message) => message.topic === topic);
  return {
    ...state,
    ...CLEARED_CELLS,
    phase,
    subject: undefined,
    together: phase === state.phase ? state.together : undefined,
    opening: undefined,
    unfinished: mayGoOn ? unfinished : {},
    messages: [...state.messages.filter(({ topic }) => !isPast(topic)), ...lost],
  };
}
