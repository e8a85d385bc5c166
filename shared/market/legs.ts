import * as z from "zod/mini";
import { type Day, formatDay } from "./calendar.ts";
import { mapResult, type Refused, type Result, refuse } from "./result.ts";
import { sideSchema, wholeNumber } from "./schema.ts";
import { formatSeries, OPTION_SYMBOL, parseSeries, seriesOf, symbolOf } from "./series.ts";

/** One part of a package: what its buyer does, and how many to a package. A single option is one leg, bought once. */
export const legSchema = z.strictObject({
  symbol: z.string().check(z.regex(OPTION_SYMBOL)),
  side: sideSchema,
  ratio: wholeNumber(1),
});
export type Leg = z.infer<typeof legSchema>;

export function checkLegs(legs: readonly Leg[]): Refused | undefined {
  return legs.length === 1 ? undefined : refuse("invalid", "A ticket has one series.", "legs");
}

export function firstExpiry(legs: readonly Leg[]): Day {
  return legs.map((leg) => seriesOf(leg.symbol).expiry).sort()[0] ?? "";
}

export function parseLegs(typed: string, today: Day): Result<Leg[]> {
  return mapResult(parseSeries(typed, today), (series) => [{ symbol: symbolOf(series), side: "buy", ratio: 1 }]);
}

export function rootOf(legs: readonly Leg[]): string {
  return seriesOf(legs[0]?.symbol ?? "").root;
}

export function formatLegs(legs: readonly Leg[]): string {
  return legs.map((leg) => formatSeries(seriesOf(leg.symbol))).join(", ");
}

/** As few words as tell one live ticket from another. */
export function briefLegs(legs: readonly Leg[]): string {
  const { root, expiry, strike, right } = seriesOf(legs[0]?.symbol ?? "");
  return `${root} ${formatDay(expiry).slice(0, 3)} ${strike.toFixed()} ${right === "call" ? "C" : "P"}`;
}
