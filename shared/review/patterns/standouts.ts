import { formatDollars } from "../../market/price.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { type Figures, median, percentOf } from "./figures.ts";
import { formatCrosses, formatPercent, formatWait } from "./format.ts";
import { type Dimension, keyOfName } from "./groups.ts";
import type { Group, Patterns } from "./patterns.ts";
import { type Selection, select } from "./selection.ts";

// What an official should look at first. The thresholds are house rules, and nothing here is a finding.

const MIN_CROSSES = 3;
const MIN_POINTS_OVER = 15;
const TIMES_LESS_TIME = 3;
const MAX_STANDOUTS = 3;
/** Each candidate costs a pass over all the trades, so only the busiest groups are tried. */
const MAX_CANDIDATES = 30;

export type Standout = {
  dimension: Dimension;
  key: string;
  headline: string;
  detail: string;
  isHasty: boolean;
  isOver: boolean;
  selection: Selection;
};

type Share = Figures["share"];
type Compared = Exclude<Dimension, "member">;

const OTHERS: Record<Compared, string> = { broker: "other brokers", firm: "other firms", class: "other classes" };

function excessOf({ took, guarantee }: Share): number {
  return took - guarantee;
}

function without(all: Share, part: Share): Share {
  return { traded: all.traded - part.traded, took: all.took - part.took, guarantee: all.guarantee - part.guarantee };
}

function pointsOver({ traded, took, guarantee }: Share): number {
  return percentOf(took - guarantee, traded).toNumber();
}

function shareInWords({ traded, took, guarantee }: Share): string {
  return `${formatPercent(took, traded)} on a guarantee of ${formatPercent(guarantee, traded)}`;
}

function compare({ trades, total }: Patterns, dimension: Compared, { key, name, figures }: Group): Standout[] {
  const othersGiven: number[] = [];
  let [shared, othersShared] = [0, 0];
  let largest: Share = { traded: 0, took: 0, guarantee: 0 };
  for (const trade of trades) {
    const isOwn = keyOfName(trade[dimension] ?? "") === key;
    if (!isOwn && trade.givenMilliseconds !== undefined) othersGiven.push(trade.givenMilliseconds);
    if (trade.share && isOwn && excessOf(trade.share) > excessOf(largest)) largest = trade.share;
    if (trade.share && isOwn) shared++;
    else if (trade.share) othersShared++;
  }
  const { share } = figures;
  const others = without(total.share, share);
  const [given = 0, usual = 0] = [median(figures.givenMilliseconds), median(othersGiven)];
  const isHasty =
    Math.min(figures.givenMilliseconds.length, othersGiven.length) >= MIN_CROSSES && given * TIMES_LESS_TIME < usual;
  const isOver =
    Math.min(shared, othersShared) >= MIN_CROSSES &&
    // One cross is not a pattern, so it must hold without the largest too.
    [share, without(share, largest)].every(
      (own) => pointsOver(own) >= Math.max(0, pointsOver(others)) + MIN_POINTS_OVER,
    );
  if (!isHasty && !isOver) return [];
  const inWords = (who: string, milliseconds: number, taken: Share): string => {
    const clauses = [
      isHasty && `the crowd gets ${formatWait(milliseconds)}`,
      isOver && `the firm takes ${shareInWords(taken)}`,
    ];
    return `${dimension === "class" ? "In" : "With"} ${who}, ${clauses.filter(Boolean).join(" and ")}.`;
  };
  return [
    {
      dimension,
      key,
      headline: inWords(`${dimension} ${name}`, given, share),
      detail: inWords(OTHERS[dimension], usual, others),
      isHasty,
      isOver,
      selection: { [dimension]: key, figure: isOver ? "share" : "given" },
    },
  ];
}

function oftenShort({ trades }: Patterns, { key, name, figures }: Group): Standout[] {
  const { lost, gained } = figures.ledger.off;
  if (lost.contracts <= gained.contracts) return [];
  const selection = { member: key, figure: "short" };
  const times = select(trades, selection).length;
  if (times < MIN_CROSSES || times * 10 < figures.crosses) return [];
  return [
    {
      dimension: "member",
      key,
      headline: `Member ${name} got less than was due in ${formatQuantity(times)} of its ${formatCrosses(figures.crosses)}.`,
      detail: `That is ${formatQuantity(lost.contracts)} contracts, or ${formatDollars(lost.dollars)} of premium.`,
      isHasty: false,
      isOver: false,
      selection,
    },
  ];
}

/** Every group that differs sharply from the rest: brokers, then firms, classes and members. */
export async function standoutsIn(patterns: Patterns, pause?: () => Promise<void>): Promise<Standout[]> {
  const found: Standout[] = [];
  for (const dimension of ["broker", "firm", "class", "member"] as const) {
    const candidates = patterns.by[dimension].filter(({ key, figures }) => key && figures.crosses >= MIN_CROSSES);
    for (const group of candidates.slice(0, MAX_CANDIDATES)) {
      found.push(...(dimension === "member" ? oftenShort(patterns, group) : compare(patterns, dimension, group)));
      await pause?.();
    }
  }
  return found;
}

/** The few to say in words. One whose crosses are mostly those of an earlier one tells the same story, and is left out. */
export function leading(standouts: readonly Standout[], { trades }: Patterns): Standout[] {
  const told = new Set<unknown>();
  const kept: Standout[] = [];
  for (const standout of standouts) {
    if (kept.length === MAX_STANDOUTS) break;
    const own = select(trades, standout.selection);
    if (own.filter((trade) => told.has(trade)).length * 2 > own.length) continue;
    for (const trade of own) told.add(trade);
    kept.push(standout);
  }
  return kept;
}
