import { type Decimal, decimal, type Price } from "../market/decimal.ts";
import { stepPrice } from "../market/increments.ts";
import type { Market } from "../market/market.ts";
import { premium } from "../market/price.ts";
import { sum } from "../market/quantity.ts";
import type { Refusal } from "../market/result.ts";
import { advantage, opposite, quoteSide } from "../market/side.ts";
import { type Answer, answerPassedBy } from "./lapse.ts";
import { legPricer } from "./leg-pricing.ts";
import { splitAt } from "./split.ts";
import type { Cross, Round } from "./state.ts";
import { isNet } from "./ticket.ts";

/** A wide market shows this many prices each side of the one picked, and its bid and offer. */
const REACH = 12;

export type Rung = { price: Price } & (
  | { barred: Refusal }
  | { barred?: undefined; firmGuarantee: number; saving: Decimal; endsMarket?: Answer; legTrouble?: string }
);

/** The crowd's quote on the side that trades with the order. */
function crowdQuote(cross: Cross, market: Market): Price {
  return market[quoteSide(opposite(cross.ticket.side))];
}

function pricesAround(cross: Cross, round: Round, market: Market, centre: Price): Price[] {
  const prices = new Set([market.bid, market.offer]);
  const isInside = (price: Decimal): boolean => price.gte(market.bid) && price.lte(market.offer);
  for (const direction of [1, -1] as const) {
    let price = decimal(centre);
    for (let step = 0; step <= REACH && isInside(price); step++) {
      prices.add(price.toFixed());
      price = stepPrice(price, direction, round.optionClass.settings.increments, isNet(cross.ticket));
    }
  }
  return [...prices].filter((price) => isNet(cross.ticket) || price !== "0").sort((a, b) => decimal(b).cmp(a));
}

function legTroubleAt(cross: Cross, round: Round, price: Price): string | undefined {
  const pricer = isNet(cross.ticket) ? legPricer(cross, round) : undefined;
  const found = pricer?.ok ? pricer.value.at(price) : undefined;
  if (!found?.ok || found.value?.priority) return undefined;
  return found.value ? "No priority" : "No leg prices";
}

function rungAt(cross: Cross, round: Round, market: Market, price: Price): Rung {
  const split = splitAt(cross, round, price);
  if (!split.ok) return { price, barred: split.refusal };
  const { fills, steps } = split.value.outcome;
  const saved = fills.reduce(
    (total, fill) =>
      total.plus(
        premium(
          fill.quantity,
          decimal(crowdQuote(cross, market)).minus(fill.price).abs(),
          round.optionClass.multiplier,
        ),
      ),
    decimal(0),
  );
  const firmGuarantee = sum(steps, (step) => (step.kind === "firm-guarantee" ? step.quantity : 0));
  return {
    price,
    firmGuarantee,
    saving: saved,
    endsMarket: answerPassedBy(round, price),
    legTrouble: legTroubleAt(cross, round, price),
  };
}

/** Each price from offer down to bid, with the firm's guarantee and the customer's saving against the crowd's quote. */
export function ladder(cross: Cross, round: Round, market: Market, picked: Price): Rung[] {
  return pricesAround(cross, round, market, picked).map((price) => rungAt(cross, round, market, price));
}

/** Where the ladder starts: the allowed price nearest the crowd's quote. */
export function openingPrice(cross: Cross, round: Round, market: Market): Price {
  const { side, limit } = cross.ticket;
  const quote = crowdQuote(cross, market);
  const start = limit !== undefined && advantage(side, limit, quote) > 0 ? limit : quote;
  const prices = pricesAround(cross, round, market, start);
  return (side === "buy" ? prices : prices.reverse()).find((price) => splitAt(cross, round, price).ok) ?? quote;
}

export function hasAllowedPrice(cross: Cross): boolean {
  const { round } = cross;
  return (
    round?.established !== undefined && splitAt(cross, round, openingPrice(cross, round, round.established.market)).ok
  );
}
