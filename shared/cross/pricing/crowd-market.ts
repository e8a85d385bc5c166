import { accept, type Result, refuse } from "../../base/result.ts";
import { decimal, type Price } from "../../market/decimal.ts";
import type { Market } from "../../market/market.ts";
import { formatPrice } from "../../market/price.ts";
import { styleOfClass } from "../model/option-class.ts";
import type { Quote, Round } from "../model/state.ts";

/** The first to quote the best price on one side. */
function bestQuote(quotes: readonly Quote[], half: "bid" | "offer"): { badge: string; price: Price } | undefined {
  const sign = half === "bid" ? 1 : -1;
  let best: { badge: string; price: Price } | undefined;
  for (const { badge, [half]: quote } of quotes) {
    if (quote && quote.price !== best?.price && (!best || decimal(quote.price).cmp(best.price) === sign))
      best = { badge, price: quote.price };
  }
  return best;
}

/** The crowd's best bid and offer so far, either of which may be lacking. */
export function marketSoFar(round: Round): Partial<Market> {
  return { bid: bestQuote(round.quotes, "bid")?.price, offer: bestQuote(round.quotes, "offer")?.price };
}

/** The market in effect or, until it is in, the crowd's best bid and offer so far. The book is no part of it. */
export function crowdMarket(round: Round): Result<Market> {
  if (round.established) return accept(round.established.market);
  const [bid, offer] = [bestQuote(round.quotes, "bid"), bestQuote(round.quotes, "offer")];
  if (!bid && !offer)
    return refuse("no-market", "Nobody has quoted yet. Enter a bid and an offer, then tap who made them.");
  if (!bid || !offer) return refuse("no-market", `The market needs ${bid ? "an offer" : "a bid, which may be 0"}.`);
  const order = decimal(bid.price).cmp(offer.price);
  if (order < 0) return accept({ bid: bid.price, offer: offer.price });
  const show = (price: Price): string => formatPrice(price, styleOfClass(round.optionClass));
  const quotes = `${bid.badge} bids ${show(bid.price)} and ${offer.badge} offers ${show(offer.price)}`;
  return refuse("no-market", `The market is ${order === 0 ? "locked" : "crossed"}: ${quotes}. Correct one of them.`);
}

/** Every price that has been entered in a round. */
export function pricesIn({ quotes, customers, responses, proposal }: Round): Price[] {
  const quoted = quotes.flatMap(({ bid, offer }) => [bid?.price, offer?.price]);
  const prices = [...quoted, ...[...customers, ...responses].map(({ price }) => price), proposal];
  return prices.filter((price) => price !== undefined);
}
