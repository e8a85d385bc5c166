import type { LegMarket } from "../../../allocation/complex/case.ts";
import type { EventOf, FedQuote } from "../events.ts";
import { bookIn, isAt } from "../fed-book.ts";
import type { Cross } from "../state.ts";
import { isNet } from "../ticket.ts";

// The markets around a cross: the other exchanges', and each leg's. The broker notes them, or a feed does.

export function legMarketOf({ bid, offer, customerBidSize, customerOfferSize }: FedQuote): LegMarket {
  return {
    bid,
    offer,
    ...(customerBidSize && { customerBid: true }),
    ...(customerOfferSize && { customerOffer: true }),
  };
}

function withLegMarket(cross: Cross, leg: number, market: LegMarket | undefined, at: number): Cross {
  const note = market && { at, underlying: cross.underlying?.price };
  return {
    ...cross,
    legMarkets: cross.ticket.legs.map((_, index) => (index === leg ? market : cross.legMarkets[index])),
    legNotes: cross.ticket.legs.map((_, index) => (index === leg ? note : cross.legNotes[index])),
  };
}

/** What the broker notes by hand is theirs, and the feed no longer moves it. */
function takenFromFeed(cross: Cross, leg: number): Cross {
  const { fed, ticket } = cross;
  return fed
    ? { ...cross, fed: { ...fed, symbols: fed.symbols.filter((each) => each !== ticket.legs[leg]?.symbol) } }
    : cross;
}

function fedBy(cross: Cross, { quotes, sets }: EventOf<"FeedQuoted">, at: number): Cross {
  const symbols = new Set(cross.fed?.symbols);
  let next = cross;
  for (const [leg, { symbol }] of cross.ticket.legs.entries()) {
    if (!sets.includes(symbol)) continue;
    const quote = quotes.find((each) => each.symbol === symbol);
    if (quote) symbols.add(symbol);
    else symbols.delete(symbol);
    next = isNet(cross.ticket)
      ? withLegMarket(next, leg, quote && legMarketOf(quote), at)
      : { ...next, awayMarket: quote && { bid: quote.bid, offer: quote.offer } };
  }
  // Undo applies this to an earlier state too, whose ticket may have other legs.
  const own = quotes.filter(({ symbol }) => cross.ticket.legs.some((leg) => leg.symbol === symbol));
  const booked = cross.fed?.booked ?? [];
  const added = isNet(cross.ticket) ? [] : bookIn(own[0]).filter((level) => !booked.some(isAt(level)));
  return { ...next, fed: { quotes: own, symbols: [...symbols], booked: [...booked, ...added] } };
}

export function applyMarkets(
  cross: Cross,
  event: EventOf<"AwayMarketNoted" | "LegMarketNoted" | "FeedQuoted">,
  at: number,
): Cross {
  switch (event.type) {
    case "AwayMarketNoted":
      return { ...takenFromFeed(cross, 0), awayMarket: event.market };
    case "LegMarketNoted":
      return withLegMarket(takenFromFeed(cross, event.leg), event.leg, event.market, at);
    case "FeedQuoted":
      return fedBy(cross, event, at);
  }
}
