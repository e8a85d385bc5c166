import { seededRandom } from "../../base/random.ts";
import type { FedQuote } from "../../cross/model/events.ts";
import { type Day, daysFrom } from "../../market/calendar.ts";
import { type Decimal, decimal, type Price, priceOf } from "../../market/decimal.ts";
import { type Increments, tickAt } from "../../market/increments.ts";
import { isStock } from "../../market/legs.ts";
import { seriesOf } from "../../market/series.ts";

const VOLATILITY = "0.2";
const BOOK_SIZES = [0, 50, 100, 200];
/** The width of a quote on each side of its value, in ticks. */
const REACH = 2;

/** A plausible value for an option. It keeps put-call parity and is convex in the strike, so packages add up sensibly. */
function fairValue(symbol: string, underlying: Price, today: Day): Decimal {
  const { strike, right, expiry } = seriesOf(symbol);
  const years = Math.max(1, daysFrom(today, expiry)) / 365;
  const scale = decimal(underlying).times(VOLATILITY).times(decimal(years).sqrt()).times("0.55");
  const intrinsic = decimal(underlying)
    .minus(strike)
    .times(right === "call" ? 1 : -1);
  // Far from the money the time value is under a cent, and the exponent would only grow.
  const distance = Math.min(20, intrinsic.abs().div(scale).toNumber());
  return scale.times(Math.log1p(Math.exp(-distance))).plus(intrinsic.clamp(0, Number.POSITIVE_INFINITY));
}

/** An invented quote from the screens, for a simulated feed. Some series always have customers in the book. */
export function screenQuote(symbol: string, underlying: Price, today: Day, increments: Increments): FedQuote {
  if (isStock({ symbol })) return { symbol, bid: underlying, offer: priceOf(decimal(underlying).plus("0.02")) };
  const value = fairValue(symbol, underlying, today);
  // Near the break between two tiers of ticks, the wider tick suits both prices.
  const tick = tickAt(value.times("1.1"), increments);
  const middle = value.toNearest(tick);
  const random = seededRandom("book", symbol);
  return {
    symbol,
    bid: priceOf(middle.minus(tick.times(REACH)).clamp(0, middle)),
    offer: priceOf(middle.plus(tick.times(REACH))),
    customerBidSize: random.pick(BOOK_SIZES) || undefined,
    customerOfferSize: random.pick(BOOK_SIZES.slice(1)),
  };
}
