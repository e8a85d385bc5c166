import * as z from "zod/mini";
import { memoize } from "../base/memoize.ts";
import { shortText } from "../base/schema.ts";
import { PHASES } from "../cross/model/state.ts";
import { FLAGS } from "../cross/record/flags.ts";
import { type Summary, URGENCY } from "../cross/record/summary.ts";
import { daySchema } from "../market/schemas.ts";
import { searchTerms } from "./search-terms.ts";
import { wordsOf } from "./search-words.ts";

export const MAX_SEARCH_LENGTH = 200;
/** The most crosses that a floor lists at once. */
export const MAX_RESULTS = 5000;

/** An empty value matches everything. */
export const searchSchema = z.strictObject({
  words: shortText(MAX_SEARCH_LENGTH),
  from: z.union([z.literal(""), daySchema]),
  to: z.union([z.literal(""), daySchema]),
  phase: z.enum(["", ...PHASES]),
  flag: z.enum(["", ...FLAGS]),
});
export type Search = z.infer<typeof searchSchema>;

/** The first of the crosses that match, in review order, and how many do. */
export type SearchResult = {
  summaries: Summary[];
  total: number;
  /** Set while a device is still reading its crosses, so that more may match. */
  isPartial?: boolean;
  /** How many crosses of an earlier release have yet to get today's words and flags, if any. */
  outdated?: number;
};

export const EMPTY_SEARCH: Search = { words: "", from: "", to: "", phase: "", flag: "" };

/** A summary's place in review order. One that has yet to be rebuilt is judged by what it holds. */
export function urgency({ urgency: known, flags, awaitsRuling }: Summary): number {
  if (known !== undefined) return known;
  if (flags.includes("open-dispute")) return URGENCY.openDispute;
  const byFlags =
    (flags.includes("traded-otherwise") || flags.includes("double-execution")) && !flags.includes("ruled");
  return (awaitsRuling ?? byFlags) ? URGENCY.awaitsRuling : URGENCY.none;
}

export function byReviewOrder(a: Summary, b: Summary): number {
  return urgency(a) - urgency(b) || b.receivedAt - a.receivedAt || b.number - a.number;
}

/** A summary's words, worked out once. */
export const knownWords: (summary: Summary) => string = memoize(wordsOf);

export function matching(summaries: readonly Summary[], { words, from, to, phase, flag }: Search): Summary[] {
  const terms = searchTerms(words);
  const hasWords = (text: string): boolean => terms.every((term) => term.some((part) => text.includes(part)));
  return summaries.filter(
    (summary) =>
      summary.day >= from &&
      (!to || summary.day <= to) &&
      (!phase || summary.phase === phase) &&
      (!flag || summary.flags.includes(flag)) &&
      (terms.length === 0 || hasWords(knownWords(summary))),
  );
}
