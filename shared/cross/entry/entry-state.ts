import type { Refusal } from "../../base/result.ts";
import type { Price } from "../../market/decimal.ts";
import type { Cross, Phase } from "../model/state.ts";
import { type CustomerStanding, isNewOrder, type Subject, type Typed } from "./editors/editor.ts";

/** Why a tap was not taken. `shownAt` is on the steady clock. */
export type Message = { topic: string; text: string; shownAt: number };

/** What the large button meant when it was last looked at, and until when, on the steady clock, it ignores taps. */
export type Guard = { meaning: string; split: string; until: number };

/** All that the cross screen remembers besides the cross itself. */
export type EntryState = {
  /** The phase that the rest belongs to. */
  phase: Phase;
  subject?: Subject;
  cell?: string;
  typed: Typed;
  cellError?: Refusal;
  /** The first quote, held while the keypad is on something else and nobody is on it yet. */
  opening?: Typed;
  /** Customers' orders that were begun and left. Each holds back the large button until it is finished or cancelled. */
  unfinished: Partial<Record<CustomerStanding, Typed>>;
  /** While on, badges tapped share the place of the first of them. */
  together?: { first?: string };
  picked?: Price;
  /** The price that a very wide ladder is listed around. A tap on the ladder never moves it. */
  ladderCentre?: Price;
  messages: Message[];
  guard?: Guard;
};

export const CLEARED_CELLS = { typed: {}, cell: undefined, cellError: undefined } as const;

export function newEntryState({ phase, round }: Cross): EntryState {
  return { phase, typed: {}, unfinished: {}, messages: [], ladderCentre: round?.proposal };
}

export function isEmpty(typed: object | undefined): boolean {
  return Object.keys(typed ?? {}).length === 0;
}

/** What is worth keeping of the state, if the broker has begun something that is not yet a command. */
export function unsavedDraft(state: EntryState): EntryState | undefined {
  const { typed, opening, unfinished } = state;
  return [typed, opening, unfinished].every(isEmpty) && !isNewOrder(state.subject)
    ? undefined
    : { ...state, guard: undefined, messages: [] };
}
