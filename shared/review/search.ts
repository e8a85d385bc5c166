import * as z from "zod/mini";
import { memoize } from "../base/memoize.ts";
import { shortText } from "../base/schema.ts";
import { tidy } from "../base/text.ts";
import { PHASES } from "../cross/model/state.ts";
import { FLAGS } from "../cross/record/flags.ts";
import type { Summary } from "../cross/record/summary.ts";
import { daySchema } from "../market/schemas.ts";

export const MAX_SEARCH_LENGTH = 200;
/** The most crosses that a floor lists at once, and that an export holds. */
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
export type SearchResult = { summaries: Summary[]; total: number };

export const EMPTY_SEARCH: Search = { words: "", from: "", to: "", phase: "", flag: "" };

/** Open disputes come first, then what needs an official's look and has had no ruling, then the rest. */
export function urgency({ flags, awaitsRuling }: Summary): number {
  if (flags.includes("open-dispute")) return 0;
  const byFlags =
    (flags.includes("traded-otherwise") || flags.includes("double-execution")) && !flags.includes("ruled");
  return (awaitsRuling ?? byFlags) ? 1 : 2;
}

export function byReviewOrder(a: Summary, b: Summary): number {
  return urgency(a) - urgency(b) || b.receivedAt - a.receivedAt || b.number - a.number;
}

function wordsIn(text: string): string[] {
  return tidy(text)
    .toUpperCase()
    .split(/[ ,\p{Cc}]+/u)
    .filter(Boolean);
}

/** The text that a cross is found by: its number, series and parties, each between spaces. */
export function wordsOf({ number, legs, parties }: Summary): string {
  // A FLEX root starts with a digit, and is also found by its ticker.
  const symbols = legs.flatMap(({ symbol }) => (/^\d/.test(symbol) ? [symbol, symbol.slice(1)] : symbol));
  return ` ${wordsIn([`#${number}`, ...symbols, ...parties].join(" ")).join(" ")} `;
}

/** For each typed word, two substrings of which `wordsOf` must contain one: a ticket number, or the start of a word. */
export function searchTerms(words: string): [string, string][] {
  return wordsIn(words).map((word) => (word.startsWith("#") ? [` ${word} `, ` ${word} `] : [` #${word} `, ` ${word}`]));
}

const knownWords = memoize(wordsOf);

export function matching(summaries: readonly Summary[], { words, from, to, phase, flag }: Search): Summary[] {
  const terms = searchTerms(words);
  return summaries.filter(
    (summary) =>
      summary.day >= from &&
      (!to || summary.day <= to) &&
      (!phase || summary.phase === phase) &&
      (!flag || summary.flags.includes(flag)) &&
      terms.every((term) => term.some((text) => knownWords(summary).includes(text))),
  );
}
