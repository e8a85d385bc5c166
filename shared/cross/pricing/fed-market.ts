import { type Decimal, decimal, type Price, priceOf } from "../../market/decimal.ts";
import { type Increments, isOnIncrement, smallestTick, stepPrice } from "../../market/increments.ts";
import { isStock, SHARES_PER_CONTRACT } from "../../market/legs.ts";
import type { Market } from "../../market/market.ts";
import type { Side } from "../../market/side.ts";
import type { CommandOf } from "../model/commands.ts";
import type { FedQuote } from "../model/events.ts";
import { bookIn } from "../model/fed-book.ts";
import type { Cross, Round } from "../model/state.ts";
import { isNet } from "../model/ticket.ts";

// What the feed's quotes suggest to the people in a cross. None of it counts until one of them taps it.

function onIncrements(price: Decimal, outward: 1 | -1, increments: Increments, isNetPrice: boolean): Price {
  const isAllowed = isNetPrice ? price.mod(smallestTick(increments)).isZero() : isOnIncrement(price, increments);
  return priceOf(isAllowed ? price : stepPrice(price, outward, increments, isNetPrice));
}

/** Where the first quote starts: the feed's market, or for a package the sum of its legs', widened to the increments. */
export function startingMarket({ ticket, fed }: Cross, { optionClass }: Round): Market | undefined {
  const net = { bid: decimal(0), offer: decimal(0) };
  for (const leg of ticket.legs) {
    const quote = fed?.quotes.find(({ symbol }) => symbol === leg.symbol);
    if (!quote) return undefined;
    const weight = decimal(leg.ratio).div(isStock(leg) ? SHARES_PER_CONTRACT : 1);
    net.bid = net.bid.plus(leg.side === "buy" ? weight.times(quote.bid) : weight.times(quote.offer).neg());
    net.offer = net.offer.plus(leg.side === "buy" ? weight.times(quote.offer) : weight.times(quote.bid).neg());
  }
  const { increments } = optionClass.settings;
  const bid = onIncrements(net.bid, -1, increments, isNet(ticket));
  const offer = onIncrements(net.offer, 1, increments, isNet(ticket));
  return bid === offer ? undefined : { bid, offer };
}

/** The customers in a quote's book whose price the class allows. */
export function bookFor(quote: FedQuote | undefined, { optionClass }: Round): ReturnType<typeof bookIn> {
  return bookIn(quote).filter(({ price }) => price !== "0" && isOnIncrement(price, optionClass.settings.increments));
}

/** The command that notes the customers' size which the feed shows on one side, unless it is noted already. */
export function fedBookOrder({ ticket, fed, round }: Cross, side: Side): CommandOf<"noteCustomerOrder"> | undefined {
  const level = round && !isNet(ticket) && bookFor(fed?.quotes[0], round).find((each) => each.side === side);
  if (!level) return undefined;
  const { price, size } = level;
  const noted = round.customers.filter(
    (order) => order.standing === "book" && order.side === side && order.price === price,
  );
  // Several orders that the broker has told apart cannot be matched with one total.
  if (noted.length > 1 || noted[0]?.size === size) return undefined;
  return { type: "noteCustomerOrder", id: noted[0]?.id, standing: "book", side, price, size };
}
