import { sum } from "../../base/lists.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { type Decimal, decimal, type Price } from "../../market/decimal.ts";
import { type Increments, TIER_BREAK, tickAt } from "../../market/increments.ts";
import { commonDivisor, isStock, SHARES_PER_CONTRACT } from "../../market/legs.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { MAX_DECIMALS, type QuotedLeg } from "./case.ts";
import { type Choice, LeastCost, workFor } from "./least-cost.ts";

const MAX_PRICES_PER_LEG = 2001;
const MAX_WORK = 40_000_000;
const UNIT = 10 ** MAX_DECIMALS;

const inUnits = (price: Decimal | Price): number => decimal(price).times(UNIT).toNumber();

const TOO_LARGE = refuse(
  "too-large",
  `These markets are too wide to search at once (over ${formatQuantity(MAX_PRICES_PER_LEG)} prices on a leg, or ${MAX_WORK / 1e6} million steps). Narrow a market, or set some legs' prices.`,
);

/** A package is the option quantities over their greatest common divisor. */
function packagesIn(legs: readonly QuotedLeg[]): number {
  return commonDivisor(legs.filter((leg) => !isStock(leg)).map((leg) => leg.quantity));
}

/** Shares that a leg buys, or sells if negative. */
function sharesOf(leg: QuotedLeg): number {
  return leg.quantity * (isStock(leg) ? 1 : SHARES_PER_CONTRACT) * (leg.side === "buy" ? 1 : -1);
}

/** The net price of a package, a debit positive. */
export function netOf(legs: readonly QuotedLeg[], prices: readonly (Price | Decimal)[]): Decimal {
  const total = legs.reduce(
    (sum, leg, index) => sum.plus(decimal(prices[index] ?? 0).times(sharesOf(leg))),
    decimal(0),
  );
  return total.div(packagesIn(legs) * SHARES_PER_CONTRACT);
}

/** The prices that a leg could take, rising, in whole units. Nothing trades at zero (house). */
function pricesOf(leg: QuotedLeg, increments: Increments, mustImprove: boolean): number[] | undefined {
  const [bid, offer] = [inUnits(leg.bid), inUnits(leg.offer)];
  const [low = 1, high = 1] = [0, TIER_BREAK].map((tier) =>
    inUnits(tickAt(decimal(tier), isStock(leg) ? "any" : increments)),
  );
  const above = (price: number): number => {
    const tick = price < TIER_BREAK * UNIT ? low : high;
    return price - (price % tick) + tick;
  };
  const prices = leg.price === undefined ? [] : [inUnits(leg.price)];
  for (let price = above(Math.max(0, bid - 1)); leg.price === undefined && price <= offer; price = above(price)) {
    if (prices.push(price) > MAX_PRICES_PER_LEG) return undefined;
  }
  return mustImprove && !isStock(leg) ? prices.filter((price) => price !== bid && price !== offer) : prices;
}

/** Every way to price the legs on one set of increments. */
export type Grid = {
  /** The prices nearest the midpoints that make `net`, other than those in `avoid`, where `undefined` is any price. */
  pricesFor(net: Decimal, avoid?: readonly (Price | undefined)[][]): Price[] | undefined;
  /** The nearest nets below and above that some prices make. */
  netsAround(net: Decimal): Decimal[];
};

const EMPTY: Grid = { pricesFor: () => undefined, netsAround: () => [] };

export function gridOf(legs: readonly QuotedLeg[], increments: Increments, mustImprove: boolean): Result<Grid> {
  const found = legs.map((leg) => pricesOf(leg, increments, mustImprove));
  const rows = legs.map((leg, index) => {
    const prices = found[index] ?? [];
    const start = (leg.side === "buy" ? prices[0] : prices.at(-1)) ?? 0;
    const gaps = prices.map((price) => Math.abs(price - start));
    const middle = inUnits(leg.bid) + inUnits(leg.offer);
    return {
      prices,
      start,
      gaps,
      shares: Math.abs(sharesOf(leg)),
      offsets: prices.map((price) => (prices.length > 1 ? Math.abs(2 * price - middle) : 0)),
    };
  });
  if (found.includes(undefined)) return TOO_LARGE;
  if (rows.some(({ prices }) => prices.length === 0)) return accept(EMPTY);

  // Dividing out what is common keeps every sum and cost a small whole number, so the search is exact.
  const gapUnit = commonDivisor(rows.flatMap(({ gaps }) => gaps)) || 1;
  const sumUnit = commonDivisor(rows.map(({ gaps, shares }) => (commonDivisor(gaps) / gapUnit) * shares)) || 1;
  const costUnit = commonDivisor(rows.flatMap(({ offsets }) => offsets)) || 1;
  const choices = rows.map(({ gaps, shares, offsets }): Choice[] =>
    gaps.map((gap, index) => ({
      adds: ((gap / gapUnit) * shares) / sumUnit,
      cost: ((offsets[index] ?? 0) / costUnit) ** 2,
    })),
  );
  const bound = sum(choices.flat(), ({ adds, cost }) => Math.max(adds * sumUnit, cost));
  if (!Number.isSafeInteger(bound) || workFor(choices) > MAX_WORK) return TOO_LARGE;

  const search = new LeastCost(choices);
  // In dollars for the whole order, where every amount is a terminating decimal.
  const perNet = packagesIn(legs) * SHARES_PER_CONTRACT;
  const lowest = legs
    .reduce((total, leg, index) => total.plus(decimal(rows[index]?.start ?? 0).times(sharesOf(leg))), decimal(0))
    .div(UNIT);
  const step = decimal(gapUnit).times(sumUnit).div(UNIT);
  const sumFor = (net: Decimal): Decimal => net.times(perNet).minus(lowest).div(step);
  return accept({
    pricesFor(net, avoid = []) {
      const target = sumFor(net);
      const patterns = avoid.map((prices) =>
        prices.map((price, leg) => (price === undefined ? undefined : rows[leg]?.prices.indexOf(inUnits(price)))),
      );
      const picks = target.isInteger() ? search.pick(target.toNumber(), patterns) : undefined;
      return picks?.map((pick, leg) =>
        decimal(rows[leg]?.prices[pick] ?? 0)
          .div(UNIT)
          .toFixed(),
      );
    },
    netsAround(net) {
      const target = sumFor(net).toNumber();
      const sums = Float64Array.from(search.sums()).sort();
      const netAt = (sum: number): Decimal => step.times(sum).plus(lowest).div(perNet);
      const canBeTyped = (sum: number): boolean => netAt(sum).decimalPlaces() <= MAX_DECIMALS;
      const near = [
        sums.findLast((sum) => sum < target && canBeTyped(sum)),
        sums.find((sum) => sum > target && canBeTyped(sum)),
      ];
      return near.flatMap((sum) => (sum === undefined ? [] : [netAt(sum)]));
    },
  });
}
