import { styleOf } from "../market/increments.ts";
import type { PriceStyle } from "../market/price.ts";
import type { Case, Reason, Step } from "./allocate.ts";
import { CBOE_WORDS } from "./cboe/cboe-wording.ts";
import { CHX_WORDS } from "./chx-supermax/chx-supermax-wording.ts";
import { ISE_BOOK_WORDS } from "./ise-book/ise-book-wording.ts";
import { ISE_FACILITATION_WORDS } from "./ise-facilitation/ise-facilitation-wording.ts";
import { ISE_HANDLING_WORDS } from "./ise-handling/ise-handling-wording.ts";
import type { Party } from "./outcome.ts";
import { type Wording, type Wordings, wordsFor } from "./wording.ts";

const WORDS: Wordings<Reason> = {
  ...CBOE_WORDS,
  ...ISE_BOOK_WORDS,
  ...ISE_FACILITATION_WORDS,
  ...ISE_HANDLING_WORDS,
  ...CHX_WORDS,
};

export function explain(step: Step, style: PriceStyle): Wording {
  return wordsFor<Reason>(WORDS, step, style);
}

/** Fractions for a class that trades in them, and for a bare case whose prices are finer than cents. */
export function styleOfCase(situation: Case): PriceStyle {
  if (situation.rulebook === "chx-supermax-2000") return "fraction";
  const increments = (situation.rulebook === "cboe-2000" && situation.settings?.increments) || "any";
  if (increments !== "any") return styleOf(increments);
  return [situation, ...(situation.interest ?? [])].some(({ price = "" }) => /\.\d{2,}[1-9]/.test(price))
    ? "fraction"
    : "decimal";
}

/** What each venue calls the party that the totals call `dpm`. */
export function partyNamesOf({ rulebook }: Case): Partial<Record<Party, string>> {
  return { dpm: rulebook === "cboe-2000" ? "DPM" : rulebook === "chx-supermax-2000" ? "Specialist" : "PMM" };
}
