import { validateLegMarket } from "../../allocation/complex/case.ts";
import { isSame } from "../../base/canonical.ts";
import type { EventOf, FedQuote } from "../../cross/model/events.ts";
import { legMarketOf } from "../../cross/model/evolve/apply-markets.ts";
import type { Cross } from "../../cross/model/state.ts";
import { isNet } from "../../cross/model/ticket.ts";
import { isLegStale, priceLegs, withPriority } from "../../cross/pricing/leg-pricing.ts";
import { splitAt } from "../../cross/pricing/split.ts";

function quoteOf(quotes: readonly FedQuote[], symbol: string): FedQuote | undefined {
  return quotes.find((quote) => quote.symbol === symbol);
}

/** Whether the leg prices on the broker's screen are inside the new quotes too, and keep their priority there. */
function legPricesHold(cross: Cross, quotes: readonly FedQuote[]): boolean {
  const { ticket, round, phase, fed } = cross;
  if (phase !== "proposed" || !round?.proposal || !isNet(ticket)) return false;
  const split = splitAt(cross, round, round.proposal);
  const shown = withPriority(priceLegs(cross, round, round.proposal, split.ok ? split.value.outcome.fills : []));
  if (!shown.ok || !shown.value) return false;
  return shown.value.nets.every(({ net, legPrices }) => {
    const legMarkets = ticket.legs.map(({ symbol }, leg) => {
      const quote = quoteOf(quotes, symbol);
      const market = fed?.symbols.includes(symbol) ? quote && legMarketOf(quote) : cross.legMarkets[leg];
      const pinned = market && { ...market, price: legPrices[leg] };
      return pinned && !validateLegMarket({ ...pinned, symbol }, leg) ? pinned : undefined;
    });
    return withPriority(priceLegs({ ...cross, legMarkets }, round, net, [])).ok;
  });
}

/** The symbols whose market the feed should set or clear. It leaves alone a market that the broker noted. */
function symbolsToSet(cross: Cross, quotes: readonly FedQuote[]): string[] {
  const { ticket, fed, legMarkets, awayMarket } = cross;
  // A tied price is for the stock at the tie's price, so it cannot trade through the screens' quote.
  if (ticket.tie && !isNet(ticket) && !fed?.symbols.length) return [];
  return ticket.legs.flatMap(({ symbol }, leg) => {
    const quote = quoteOf(quotes, symbol);
    const held = isNet(ticket) ? legMarkets[leg] : awayMarket;
    if (!held || isLegStale(cross, leg)) return quote || fed?.symbols.includes(symbol) ? symbol : [];
    const wanted = quote && (isNet(ticket) ? legMarketOf(quote) : { bid: quote.bid, offer: quote.offer });
    return fed?.symbols.includes(symbol) && !isSame(held, wanted) ? symbol : [];
  });
}

/**
 * What the record should say, given the feed's fresh quotes for its legs, unless it says so already. Once a package is
 * proposed, its legs' markets move only if its leg prices must, so that a ticking feed does not change the split.
 */
export function feedEvent(cross: Cross, fresh: readonly FedQuote[]): EventOf<"FeedQuoted"> | undefined {
  const quotes = cross.ticket.legs.flatMap(({ symbol }) => quoteOf(fresh, symbol) ?? []);
  const moved = symbolsToSet(cross, quotes);
  const sets = moved.length > 0 && legPricesHold(cross, quotes) ? [] : moved;
  return sets.length > 0 || !isSame(quotes, cross.fed?.quotes ?? []) ? { type: "FeedQuoted", quotes, sets } : undefined;
}
