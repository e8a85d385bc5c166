import type { Refusal } from "../../base/result.ts";
import type { Price } from "../../market/decimal.ts";
import type { Cross, Phase } from "../model/state.ts";
import { type CustomerStanding, isNewOrder, type Subject, type Typed } from "./editors/editor.ts";

/** Why a tap was not taken. `shownAt` is on the monotonic clock. */
type Message = { topic: string; text: string; shownAt: number };

/**
 * Protects the primary button from stray taps. `meaning` and `split` are what it last showed, and it ignores taps until
 * `until` on the monotonic clock.
 */
type Guard = { meaning: string; split: string; until: number };

/** All that the cross screen remembers besides the cross itself. */
export type EntryState = {
  /** The cross's phase when this state was last updated. */
  phase: Phase;
  subject?: Subject;
  /** The key of the cell that the keypad is on. */
  cell?: string;
  typed: Typed;
  cellError?: Refusal;
  /** The keyed first quote, saved while the keypad is elsewhere and no member has taken the quote. */
  opening?: Typed;
  /** Half-entered customers' orders. Each blocks the primary button until it is finished or cancelled. */
  unfinished: Partial<Record<CustomerStanding, Typed>>;
  /** Set while Together is on: each badge tapped shares the time priority of the `first`. */
  together?: { first?: string };
  /** The price chosen on the ladder and not yet proposed. */
  picked?: Price;
  /** The price that a very wide ladder is listed around. A tap on the ladder never moves it. */
  ladderCentre?: Price;
  messages: Message[];
  /** The odd figures that the broker has been asked about already. */
  queried?: string[];
  guard?: Guard;
};

export const CLEARED_CELLS = { typed: {}, cell: undefined, cellError: undefined } as const;

export function newEntryState({ phase, round }: Cross): EntryState {
  return { phase, typed: {}, unfinished: {}, messages: [], ladderCentre: round?.proposal };
}

export function isEmpty(typed: object | undefined): boolean {
  return Object.keys(typed ?? {}).length === 0;
}

/** The state to save as a draft, if the broker has keyed something that is not yet a command. */
export function unsavedDraft(state: EntryState): EntryState | undefined {
  const { typed, opening, unfinished } = state;
  return [typed, opening, unfinished].every(isEmpty) && !isNewOrder(state.subject)
    ? undefined
    : { ...state, guard: undefined, messages: [] };
}
