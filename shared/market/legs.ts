import type { Day } from "./calendar.ts";
import { mapResult, type Result } from "./result.ts";
import { formatSeries, parseSeries, seriesOf, symbolOf } from "./series.ts";
import type { Side } from "./side.ts";

/** One part of a package: what its buyer does, and how many to a package. A single option is one leg, bought once. */
export type Leg = { symbol: string; side: Side; ratio: number };

export function parseLegs(typed: string, today: Day): Result<Leg[]> {
  return mapResult(parseSeries(typed, today), (series) => [{ symbol: symbolOf(series), side: "buy", ratio: 1 }]);
}

export function rootOf(legs: readonly Leg[]): string {
  return seriesOf(legs[0]?.symbol ?? "").root;
}

export function formatLegs(legs: readonly Leg[]): string {
  return legs.map((leg) => formatSeries(seriesOf(leg.symbol))).join(", ");
}
