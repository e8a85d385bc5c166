import { sum } from "../../base/lists.ts";
import type { Refusal } from "../../base/result.ts";
import { type Decimal, decimal, type Price } from "../../market/decimal.ts";
import { type Increments, stepPrice } from "../../market/increments.ts";
import { isWithin, type Market } from "../../market/market.ts";
import { premium } from "../../market/price.ts";
import { advantage, opposite, quoteSide } from "../../market/side.ts";
import { answerPassedBy, type PassedAnswer } from "../model/lapse.ts";
import type { Cross, Round } from "../model/state.ts";
import { isNet } from "../model/ticket.ts";
import { legPricer } from "./leg-pricing.ts";
import { splitAt } from "./split.ts";

/** A very wide market lists this many prices each side of its centre, and its bid and offer. */
const LISTED_REACH = 120;
/** How far each way a search for a good price looks. */
const NEAR_REACH = 12;

/** All that decides which prices the ladder lists. It leaves out the price picked, so that a tap never moves a rung. */
export type LadderRange = Market & { centre: Price; increments: Increments; isNet: boolean };

export type Rung = { price: Price } & (
  | { barred: Refusal }
  | { barred?: undefined; firmGuarantee: number; saving: Decimal; endsMarket?: PassedAnswer; legTrouble?: string }
);

/** The crowd's quote on the side that trades with the order. */
function crowdQuote(cross: Cross, market: Market): Price {
  return market[quoteSide(opposite(cross.ticket.side))];
}

/** With no `centre` inside the market, the ladder centres on the best price that the order's limit allows the crowd. */
export function ladderRange(cross: Cross, round: Round, market: Market, centre?: Price): LadderRange {
  const { side, limit } = cross.ticket;
  const quote = crowdQuote(cross, market);
  const inside = [centre, limit !== undefined && advantage(side, limit, quote) > 0 ? limit : undefined].find(
    (price) => price !== undefined && isWithin(market, price),
  );
  const { increments } = round.optionClass.settings;
  return { bid: market.bid, offer: market.offer, centre: inside ?? quote, increments, isNet: isNet(cross.ticket) };
}

/** Each price from the offer down to the bid. */
export function ladderPrices(
  { bid, offer, centre, increments, isNet }: LadderRange,
  reach: number = LISTED_REACH,
): Price[] {
  const prices = new Set([bid, offer]);
  for (const direction of [1, -1] as const) {
    let price = decimal(centre);
    for (let step = 0; step <= reach && isWithin({ bid, offer }, price); step++) {
      prices.add(price.toFixed());
      price = stepPrice(price, direction, increments, isNet);
    }
  }
  return [...prices].filter((price) => isNet || price !== "0").sort((a, b) => decimal(b).cmp(a));
}

function legTroubleAt(cross: Cross, round: Round, price: Price): string | undefined {
  const pricer = isNet(cross.ticket) ? legPricer(cross, round) : undefined;
  const found = pricer?.ok ? pricer.value.at(price) : undefined;
  if (!found?.ok || found.value?.priority) return undefined;
  return found.value ? "No priority" : "No leg prices";
}

/** The firm's guarantee at a price and the customer's saving against the crowd's quote, or why the price is barred. */
export function rungAt(cross: Cross, round: Round, market: Market, price: Price): Rung {
  const split = splitAt(cross, round, price);
  if (!split.ok) return { price, barred: split.refusal };
  const { fills, steps } = split.value.outcome;
  const quote = decimal(crowdQuote(cross, market));
  const saving = fills
    .map((fill) => premium(fill.quantity, quote.minus(fill.price).abs(), round.optionClass.multiplier))
    .reduce((total, amount) => total.plus(amount), decimal(0));
  const firmGuarantee = sum(steps, (step) => (step.kind === "firm-guarantee" ? step.quantity : 0));
  return {
    price,
    firmGuarantee,
    saving,
    endsMarket: answerPassedBy(round, price),
    legTrouble: legTroubleAt(cross, round, price),
  };
}

/** The rungs near one price, from the highest down. */
export function ladder(cross: Cross, round: Round, market: Market, centre: Price): Rung[] {
  const prices = ladderPrices(ladderRange(cross, round, market, centre), NEAR_REACH);
  return prices.map((price) => rungAt(cross, round, market, price));
}

/** Where the ladder starts: the allowed price nearest the crowd's quote, and for a package the nearest with priority. */
export function openingPrice(cross: Cross, round: Round, market: Market): Price {
  const prices = ladderPrices(ladderRange(cross, round, market), NEAR_REACH);
  const nearestFirst = cross.ticket.side === "buy" ? prices : prices.reverse();
  const isAllowed = (price: Price): boolean => splitAt(cross, round, price).ok;
  const nearest = nearestFirst.find(isAllowed);
  if (nearest === undefined) return crowdQuote(cross, market);
  const pricer = legTroubleAt(cross, round, nearest) ? legPricer(cross, round) : undefined;
  if (!pricer?.ok) return nearest;
  return (
    nearestFirst.find((price) => !legTroubleAt(cross, round, price) && isAllowed(price)) ??
    pricer.value.nearestWithPriority(nearest).find(isAllowed) ??
    nearest
  );
}

export function hasAllowedPrice(cross: Cross): boolean {
  const { round } = cross;
  return (
    round?.established !== undefined && splitAt(cross, round, openingPrice(cross, round, round.established.market)).ok
  );
}
