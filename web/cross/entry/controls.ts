import { createStore, type StoreApi } from "zustand";
import type { Command } from "../../../shared/cross/commands.ts";
import { marketSoFar, quoteCommand } from "../../../shared/cross/entry/crowd-editors.ts";
import { type Action, type Editor, type Subject, type Typed, textsOf } from "../../../shared/cross/entry/editor.ts";
import { editorFor, subjectIn } from "../../../shared/cross/entry/editors.ts";
import { afterKey, type Key, offerFrom } from "../../../shared/cross/entry/keys.ts";
import { readQuote } from "../../../shared/cross/entry/read-quote.ts";
import { legsWithoutMarket } from "../../../shared/cross/leg-pricing.ts";
import type { Member } from "../../../shared/cross/option-class.ts";
import { interestAt, splitAt } from "../../../shared/cross/split.ts";
import type { Phase } from "../../../shared/cross/state.ts";
import type { Submission } from "../../../shared/cross/submit.ts";
import type { View } from "../../../shared/cross/view.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { parsePrice } from "../../../shared/market/price.ts";
import { accept, type Refusal } from "../../../shared/market/result.ts";
import { opposite, quoteSide } from "../../../shared/market/side.ts";
import type { Loaded } from "../../data/queries.ts";
import { NOT_SAVED } from "../../data/send.ts";

export type ControlState = {
  subject?: Subject;
  cell?: string;
  typed: Typed;
  /** What is wrong with the cells, shown beside them. */
  cellError?: Refusal;
  /** Why the last tap was refused, shown beside the primary button. */
  refusal?: Refusal;
  /** A submission that storage failed to take, to be sent again under the same id. */
  unsaved?: Submission;
  picked?: Price;
  /** The first quote, held while the keypad is on something else and nobody is on it yet. */
  opening?: Typed;
  /** While on, badges tapped share the place of the first of them. */
  together?: { first?: string };
};

/** The screen's way to the cross. `view` gives the latest, which may be ahead of what is painted. */
export type Link = {
  view(picked?: Price): View;
  prepare(command: Command): Submission;
  send(submission: Submission): Promise<Loaded>;
};

const CLEARED = { typed: {}, cell: undefined, cellError: undefined };

/** Turns taps into commands. Taps queue, so each acts on the result of the one before, however fast they come. */
export class Controls {
  readonly store: StoreApi<ControlState> = createStore<ControlState>(() => ({ typed: {} }));
  private readonly link: Link;
  private phase: Phase;
  private queue: Promise<void> = Promise.resolve();

  constructor(link: Link) {
    this.link = link;
    this.phase = this.view.cross.phase;
  }

  /** Sets whatever is keyed, then does the action. Input that cannot be set holds it back until corrected or discarded. */
  act(action: Action | ((view: View) => Action)): void {
    this.enqueue(async () => {
      if (!(await this.commit())) return;
      const unfinished = this.editor?.unfinished;
      if (unfinished) this.set({ cellError: { code: "unfinished", message: unfinished } });
      else await this.perform(typeof action === "function" ? action(this.view) : action);
    });
  }

  /** An action that makes what is keyed beside the point, as Undo and Pass do. */
  actInstead(action: Action): void {
    this.enqueue(async () => {
      this.set(CLEARED);
      await this.perform(action);
    });
  }

  select(subject: Subject): void {
    this.enqueue(async () => {
      const refusal = await this.leave();
      // A customer's order starts at the first quote, even while nobody is on that yet.
      const price =
        this.view.open?.quotes.length === 0
          ? this.state.opening?.[quoteSide(opposite(this.view.cross.ticket.side))]
          : undefined;
      this.set({
        ...CLEARED,
        subject,
        refusal,
        typed: subject.kind === "customer" && !subject.id && price ? { price } : {},
      });
    });
  }

  /** For leaving the screen: what is keyed is set, if it can be. */
  finish(): void {
    this.enqueue(() => this.commit());
  }

  discard(): void {
    this.enqueue(() => this.set(CLEARED));
  }

  /** A member who is out comes in for their usual size. Either way the keypad turns to them. */
  tapBadge(member: Member): void {
    this.enqueue(async () => {
      const isSame = this.subject?.kind === "member" && this.subject.member.badge === member.badge;
      if (isSame && Object.keys(this.state.typed).length > 0) return this.commit();
      const dropped = await this.leave();
      const { open, cross } = this.view;
      if (!open) return;
      const { badge, role, usualSize: size } = member;
      const opening = open.quotes.length === 0 ? this.state.opening : undefined;
      const market = opening ? readQuote(opening) : accept(marketSoFar(open));
      let refusal = market.ok ? undefined : market.refusal;
      if (open.proposal !== undefined) {
        const isIn = interestAt(open, cross.ticket.side, open.proposal).some(
          (each) => each.badge === badge && each.size > 0,
        );
        if (!isIn)
          refusal = await this.join({
            type: "enterResponse",
            badge,
            role,
            side: opposite(cross.ticket.side),
            price: open.proposal,
            size,
          });
      } else if (
        market.ok &&
        (market.value.bid || market.value.offer) &&
        !open.quotes.some((quote) => quote.badge === badge)
      ) {
        refusal = await this.join(quoteCommand(member, market.value, size));
      }
      // A first quote that was refused stays keyed, now under this member's name.
      const kept =
        opening && refusal && !this.state.unsaved
          ? { typed: opening, cellError: refusal, refusal: undefined }
          : { refusal: refusal ?? dropped };
      this.set({ ...CLEARED, subject: { kind: "member", member }, opening: undefined, ...kept });
    });
  }

  readonly tapBadgeNamed = (name: string): void => {
    const member = this.view.members.find(({ badge }) => badge === name);
    if (member) this.tapBadge(member);
  };

  toggleTogether(): void {
    this.enqueue(() => this.set({ together: this.state.together ? undefined : {} }));
  }

  focusCell(cell: string): void {
    this.enqueue(() => this.set({ cell }));
  }

  /** From a keyboard. It does not queue, since the input must show each letter at once. */
  type(cell: string, text: string): void {
    this.set({ cell, typed: { ...this.state.typed, [cell]: text }, cellError: undefined });
  }

  choose(cell: string, option: string): void {
    this.enqueue(async () => {
      this.set({ typed: { ...this.state.typed, [cell]: option } });
      await this.commit();
    });
  }

  press(key: Key): void {
    this.enqueue(async () => {
      const { editor } = this;
      const cell = editor?.cells.find(({ key }) => key === (this.state.cell ?? editor.startAt));
      if (!editor || !cell) return;
      const texts = textsOf(editor, this.state.typed);
      const bid = cell.key === "offer" && !texts.offer ? texts.bid : undefined;
      this.type(
        cell.key,
        bid
          ? offerFrom(this.view, cell, bid, key)
          : afterKey(this.view, cell, this.state.typed[cell.key], texts[cell.key] ?? "", key),
      );
      if (key.kind === "size") await this.commit();
    });
  }

  /** Moves on if the next cell is empty. Otherwise sets what is keyed. */
  confirm(): void {
    this.enqueue(async () => {
      const next = this.editor && nextCell(this.editor, this.state);
      if (next) this.set({ cell: next });
      else await this.commit();
    });
  }

  retry(): void {
    this.enqueue(() => this.state.unsaved && this.deliver(this.state.unsaved));
  }

  /** The cross has changed, perhaps by the clock or in another tab. */
  refresh(): void {
    this.enqueue(() => undefined);
  }

  private get state(): ControlState {
    return this.store.getState();
  }

  private get view(): View {
    return this.link.view(this.state.picked);
  }

  private get subject(): Subject | undefined {
    return subjectIn(this.view, this.state.subject);
  }

  private get editor(): Editor | undefined {
    return editorFor(this.view, this.subject, this.state.typed);
  }

  private set(changes: Partial<ControlState>): void {
    this.store.setState(changes);
  }

  private enqueue(work: () => unknown): void {
    this.queue = this.queue
      .then(async () => {
        this.keepInStep();
        await work();
        this.keepInStep();
      })
      .catch(reportError);
  }

  /** A new step starts clean, so that keys meant for it never land on what the last one left selected. */
  private keepInStep(): void {
    const { phase } = this.view.cross;
    if (phase !== this.phase) this.set({ ...CLEARED, subject: undefined, together: undefined, opening: undefined });
    this.phase = phase;
  }

  private async deliver(submission: Submission): Promise<Refusal | undefined> {
    const answer = await this.link.send(submission);
    const refusal = answer.ok ? undefined : answer.refusal;
    this.set({ refusal, unsaved: refusal?.code === NOT_SAVED ? submission : undefined });
    return refusal;
  }

  private async perform(action: Action): Promise<Refusal | undefined> {
    if (action.type === "select") return void this.set({ ...CLEARED, subject: action.subject });
    if (action.type !== "pickPrice") return this.deliver(this.link.prepare(action));
    if (this.view.cross.phase === "proposed") return this.perform({ type: "proposeCross", price: action.price });
    const refusal = refusalOfPick(this.view, action.price);
    this.set(refusal ? { refusal } : { refusal, picked: action.price });
    return refusal;
  }

  private async join(command: Command): Promise<Refusal | undefined> {
    if (command.type !== "enterQuote" && command.type !== "enterResponse") return undefined;
    const { together } = this.state;
    const refusal = await this.perform({ ...command, togetherWith: together?.first });
    if (!refusal && together) this.set({ together: { first: together.first ?? command.badge } });
    return refusal;
  }

  private async commit(): Promise<boolean> {
    const { editor, subject, view } = this;
    if (!editor || Object.keys(this.state.typed).length === 0) return true;
    const read = editor.read(textsOf(editor, this.state.typed));
    if (read.ok && !read.value) return true;
    const refusal = read.ok ? read.value && (await this.perform(read.value)) : read.refusal;
    if (refusal && refusal.code !== NOT_SAVED)
      this.set({ cellError: refusal, refusal: undefined, cell: refusal.field?.split(".").at(-1) ?? this.state.cell });
    if (refusal) return false;
    this.set({ ...CLEARED, subject: subjectAfter(view, this.view, subject) });
    return true;
  }

  /** Turning to something else never waits, since taps carry time order. Gives the news of any input that was dropped. */
  private async leave(): Promise<Refusal | undefined> {
    const title = this.editor?.title;
    if (this.subject?.kind === "opening")
      return void this.set({ opening: { ...this.state.opening, ...this.state.typed } });
    if (await this.commit()) return undefined;
    const { cellError, refusal } = this.state;
    return cellError ? { ...cellError, message: `${title} was not changed. ${cellError.message}` } : refusal;
  }
}

/** A new customer's order stays in hand under its id, and a leg's first market leads on to the next leg without one. */
function subjectAfter(before: View, after: View, subject: Subject | undefined): Subject | undefined {
  if (subject?.kind === "customer" && !subject.id) return { ...subject, id: after.open?.customers.at(-1)?.id };
  if (subject?.kind !== "leg" || before.cross.legMarkets[subject.index]) return subject;
  const [index] = legsWithoutMarket(after.cross);
  return index === undefined ? undefined : { kind: "leg", index };
}

export function nextCell(
  editor: Editor,
  { cell = editor.startAt, typed }: Pick<ControlState, "cell" | "typed">,
): string | undefined {
  const texts = textsOf(editor, typed);
  const next = editor.cells[editor.cells.findIndex(({ key }) => key === cell) + 1];
  if (!next || (next.key === "offer" && !parsePrice(texts.bid ?? "").ok && texts.bid)) return undefined;
  return texts[next.key] || next.placeholder ? undefined : next.key;
}

function refusalOfPick({ cross, priced }: View, price: Price): Refusal | undefined {
  const split = priced && splitAt(cross, priced.round, price);
  return split?.ok === false ? split.refusal : undefined;
}
