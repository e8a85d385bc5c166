import type { Flag } from "../cross/flags.ts";
import type { Phase } from "../cross/state.ts";
import type { Summary } from "../cross/summary.ts";
import type { Day } from "../market/calendar.ts";
import { tidy } from "../market/text.ts";

/** An empty value matches everything. */
export type Search = { words: string; from: Day; to: Day; phase: Phase | ""; flag: Flag | "" };

export const ANY: Search = { words: "", from: "", to: "", phase: "", flag: "" };

function urgency({ flags }: Summary): number {
  if (flags.includes("open-dispute")) return 0;
  return flags.includes("traded-otherwise") && !flags.includes("ruled") ? 1 : 2;
}

/** Open disputes, then what traded otherwise and awaits a ruling, then the rest. Newest first within each. */
export function inReviewOrder(summaries: readonly Summary[]): Summary[] {
  const ranked = summaries.map((summary) => ({ summary, rank: urgency(summary) }));
  return ranked
    .sort(
      (a, b) => a.rank - b.rank || b.summary.receivedAt - a.summary.receivedAt || b.summary.number - a.summary.number,
    )
    .map(({ summary }) => summary);
}

/** Every word must be the ticket's number, or begin its class or one of its parties. */
export function matching(summaries: readonly Summary[], { words, from, to, phase, flag }: Search): Summary[] {
  const terms = tidy(words).toUpperCase().split(/[ ,]+/).filter(Boolean);
  const has = ({ number, legs, parties }: Summary, term: string): boolean =>
    term.replace("#", "") === String(number) ||
    legs.some(({ symbol }) => symbol.startsWith(term)) ||
    parties.some((party) => ` ${party.toUpperCase()}`.includes(` ${term}`));
  return summaries.filter(
    (summary) =>
      summary.day >= from &&
      (!to || summary.day <= to) &&
      (!phase || summary.phase === phase) &&
      (!flag || summary.flags.includes(flag)) &&
      terms.every((term) => has(summary, term)),
  );
}
