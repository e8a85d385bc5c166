import { sum } from "../../base/lists.ts";
import { decimal } from "../../market/decimal.ts";
import type { Shift, Stake, TradeFacts } from "./facts.ts";
import { hasFault } from "./figures.ts";
import { bandOf, DIMENSIONS, keyOfName, keyOfStake, namesIn, stampOf } from "./groups.ts";

export const SELECTORS = [...DIMENSIONS, "period", "band", "finding", "account", "figure"] as const;

/** The trades behind a figure: those in every group that is given by its key, and that count toward `figure`. */
export type Selection = Partial<Record<(typeof SELECTORS)[number], string>>;

/** A trade's weight in a figure, which orders the list. Undefined if it has no part in that figure. */
type Weigh = (trade: TradeFacts, stakes: Stake[]) => number | undefined;

function shifted(which: "off" | "moved", counts: (shift: Shift) => boolean): Weigh {
  return (_, stakes) => {
    const shifts = stakes.flatMap((stake) => stake[which] ?? []).filter(counts);
    return shifts.length > 0 ? sum(shifts, ({ contracts }) => Math.abs(contracts)) : undefined;
  };
}

const FIGURES = {
  share: {
    words: "with a contra order, furthest over its guarantee first",
    weigh: ({ share }) => share && share.took - share.guarantee,
  },
  improved: {
    words: "at another price than the crowd's quote, the largest saving first",
    weigh: ({ improvement }) => (improvement && improvement !== "0" ? decimal(improvement).toNumber() : undefined),
  },
  given: {
    words: "with a proposal, the least time first",
    weigh: ({ givenMilliseconds }) => (givenMilliseconds === undefined ? undefined : -givenMilliseconds),
  },
  faults: { words: "with a fault", weigh: (trade) => (hasFault(trade) ? 0 : undefined) },
  over: { words: "with more than was due", weigh: shifted("off", ({ contracts }) => contracts > 0) },
  short: { words: "with less than was due", weigh: shifted("off", ({ contracts }) => contracts < 0) },
  repriced: { words: "at another price than was due", weigh: shifted("off", ({ onPrice }) => onPrice !== "0") },
  moved: { words: "changed by a ruling", weigh: shifted("moved", () => true) },
} satisfies Record<string, { words: string; weigh: Weigh }>;
export type FigureName = keyof typeof FIGURES;

function figureOf({ figure = "" }: Selection): { words: string; weigh: Weigh } | undefined {
  return Object.hasOwn(FIGURES, figure) ? FIGURES[figure as FigureName] : undefined;
}

/** Which of a group's crosses are listed, in words that follow "5 crosses". */
export function figureInWords(selection: Selection): string | undefined {
  return figureOf(selection)?.words;
}

export function latestFirst(one: TradeFacts, other: TradeFacts): number {
  if (one.day !== other.day) return one.day < other.day ? 1 : -1;
  const [time, otherTime] = [one.time ?? "", other.time ?? ""];
  return Number(time < otherTime) - Number(time > otherTime);
}

function isIn(trade: TradeFacts, selection: Selection): boolean {
  const { period, band, finding } = selection;
  return (
    DIMENSIONS.every((dimension) => {
      const key = selection[dimension];
      return key === undefined || namesIn(trade, dimension).some((name) => keyOfName(name) === key);
    }) &&
    (period === undefined || stampOf(trade).startsWith(period)) &&
    (band === undefined || bandOf(trade)?.key === band) &&
    (finding === undefined || trade.findings.some(({ name }) => name === finding))
  );
}

/** The trades in their own order, or with those that weigh most in the figure first. */
export function select(trades: readonly TradeFacts[], selection: Selection): TradeFacts[] {
  const found = trades.filter((trade) => isIn(trade, selection));
  const figure = figureOf(selection);
  if (!figure) return found;
  const { member, account = member === undefined ? undefined : `member ${member}` } = selection;
  return found
    .flatMap((trade) => {
      const stakes = trade.stakes.filter((stake) => account === undefined || keyOfStake(stake) === account);
      const weight = figure.weigh(trade, stakes);
      return weight === undefined ? [] : [{ trade, weight }];
    })
    .sort((one, other) => other.weight - one.weight)
    .map(({ trade }) => trade);
}
