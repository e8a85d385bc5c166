import * as z from "zod/mini";
import { type Refused, refuse } from "../base/result.ts";
import { wholeNumber } from "../base/schema.ts";
import { type Day, formatDay } from "./calendar.ts";
import { productOf } from "./products.ts";
import { formatQuantity } from "./quantity.ts";
import { priceSchema, sideSchema } from "./schemas.ts";
import { formatSeries, OPTION_SYMBOL, ROOT, type Series, seriesOf } from "./series.ts";
import { opposite, type Side } from "./side.ts";

export const MAX_LEGS = 16;
export const SHARES_PER_CONTRACT = 100;

/**
 * One part of a package: what the package's buyer does, and how many contracts or shares of it make one package.
 * `symbol` is an option symbol, or a root for stock. A single option is one leg, bought once.
 */
export const legSchema = z.strictObject({
  symbol: z.string().check(z.refine((symbol) => OPTION_SYMBOL.test(symbol) || ROOT.test(symbol))),
  side: sideSchema,
  ratio: wholeNumber(1),
  delta: z.optional(priceSchema),
});
export type Leg = z.infer<typeof legSchema>;
export type OptionLeg = Leg & Series;
type HasSymbol = Pick<Leg, "symbol">;

export function isStock({ symbol }: HasSymbol): boolean {
  return ROOT.test(symbol);
}

export function optionsIn<Each extends HasSymbol>(legs: readonly Each[]): (Each & Series)[] {
  return legs.filter((leg) => !isStock(leg)).map((leg) => ({ ...leg, ...seriesOf(leg.symbol) }));
}

export function rootOf([leg]: readonly HasSymbol[]): string {
  return !leg || isStock(leg) ? (leg?.symbol ?? "") : seriesOf(leg.symbol).root;
}

/** The legs' different expiries, the nearest first. */
export function expiriesOf(legs: readonly Leg[]): Day[] {
  return [...new Set(optionsIn(legs).map(({ expiry }) => expiry))].sort();
}

export function commonDivisor(numbers: readonly number[]): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  return numbers.reduce(divisor, 0);
}

export function formatSymbol(leg: HasSymbol): string {
  return isStock(leg) ? `${leg.symbol} stock` : formatSeries(seriesOf(leg.symbol));
}

/** What keeps these from being the legs of one order. The message names the leg. */
export function validateLegs(legs: readonly HasSymbol[]): Refused | undefined {
  for (const [index, leg] of legs.entries()) {
    const fault = (cause: string): Refused =>
      refuse("invalid", `Leg ${index + 1} (${formatSymbol(leg)}) ${cause}.`, `legs[${index}].symbol`);
    const first = legs.findIndex(({ symbol }) => symbol === leg.symbol);
    if (productOf(rootOf([leg])).underlying !== productOf(rootOf(legs)).underlying)
      return fault(`is not in ${rootOf(legs)}, as leg 1 is. An order has one underlying`);
    if (first < index) return fault(`repeats leg ${first + 1}`);
  }
  return legs.every(isStock) ? refuse("invalid", "An order needs at least one option.", "legs[0].symbol") : undefined;
}

/** The legs as someone on `side` of the package trades them. */
export function legsFor<Each extends { side: Side }>(side: Side, legs: readonly Each[]): Each[] {
  return legs.map((leg) => (side === "buy" ? leg : { ...leg, side: opposite(leg.side) }));
}

/** Stock first, then the farthest expiry, then by strike: down for puts alone, otherwise up. */
function inQuotingOrder(legs: readonly Leg[]): Leg[] {
  const options = optionsIn(legs);
  const way = options.every(({ right }) => right === "put") ? -1 : 1;
  options.sort(
    (a, b) => b.expiry.localeCompare(a.expiry) || way * a.strike.cmp(b.strike) || a.right.localeCompare(b.right),
  );
  return [...legs.filter(isStock), ...options.flatMap(({ symbol }) => legs.filter((leg) => leg.symbol === symbol))];
}

export function isFirstLegBought(legs: readonly Leg[]): boolean {
  return inQuotingOrder(legs)[0]?.side === "buy";
}

/** A leg without its root: "Sep 17 80 C", or "shares". */
export function briefLeg(leg: HasSymbol): string {
  if (isStock(leg)) return "shares";
  const { expiry, strike, right } = seriesOf(leg.symbol);
  return `${formatDay(expiry).replace(/, 20/, " ’")} $${strike.toFixed()} ${right === "call" ? "C" : "P"}`;
}

/** Every leg with its ratio and relative side, as the crowd is told them. */
export function disclosure(legs: readonly Leg[]): string {
  const parts = inQuotingOrder(legs).map(
    (leg) => `${leg.side === "buy" ? "+" : "−"}${formatQuantity(leg.ratio)} ${briefLeg(leg)}`,
  );
  return legs[0] && legs.length === 1 ? formatSymbol(legs[0]) : `${rootOf(legs)} ${parts.join(", ")}`;
}
