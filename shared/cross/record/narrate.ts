import { isSame } from "../../base/canonical.ts";
import { keysOf } from "../../base/lists.ts";
import { listed } from "../../base/text.ts";
import type { Price } from "../../market/decimal.ts";
import { formatTime } from "../../market/exchange-time.ts";
import { briefLeg, isStock } from "../../market/legs.ts";
import { formatMarket } from "../../market/market.ts";
import { formatPrice, type PriceStyle } from "../../market/price.ts";
import { formatQuantity as count, totalQuantity } from "../../market/quantity.ts";
import { formatLegs } from "../../market/strategy.ts";
import { rulingInWords } from "../model/dispute.ts";
import type { CrossEvent, EventOf, FedQuote } from "../model/events.ts";
import { evolve } from "../model/evolve/evolve.ts";
import { brokerOf } from "../model/intervention.ts";
import { lapseInWords } from "../model/lapse.ts";
import { styleOfClass } from "../model/option-class.ts";
import { upheldBy } from "../model/standing.ts";
import type { Cross } from "../model/state.ts";
import type { Ticket } from "../model/ticket.ts";
import { requestWords } from "../model/ticket.ts";
import { formatTie } from "../model/tie.ts";
import type { Entry } from "./record.ts";

const TICKET_FIELDS: Record<keyof Ticket, string> = {
  legs: "series",
  side: "side",
  quantity: "quantity",
  limit: "limit",
  capacity: "capacity",
  position: "open or close",
  allOrNone: "all or none",
  account: "account",
  firm: "firm",
  giveUp: "give-up",
  contingencies: "contingencies",
  related: "related transactions",
  tie: "tie to stock",
  contra: "contra order",
};

function changesIn(before: Ticket | undefined, after: Ticket): string {
  return listed(
    keysOf(TICKET_FIELDS)
      .filter((key) => !isSame(before?.[key], after[key]))
      .map((key) => {
        const [was, is] = [before?.[key], after[key]];
        return typeof (is ?? was) === "object" || typeof is === "boolean"
          ? TICKET_FIELDS[key]
          : `${TICKET_FIELDS[key]} (${was || "none"} to ${is || "none"})`;
      }),
  );
}

function quoteInWords({ badge, bid, offer }: EventOf<"QuoteEntered">, show: (price: Price) => string): string {
  const halves = [
    bid && `bids ${show(bid.price)} for ${count(bid.size)}`,
    offer && `offers ${count(offer.size)} at ${show(offer.price)}`,
  ];
  return `${badge} ${halves.filter(Boolean).join(", ") || "is off the market"}`;
}

export function fedQuotesInWords(quotes: readonly FedQuote[], style: PriceStyle): string {
  const each = quotes.map((quote) => {
    const sizes = [
      quote.customerBidSize && `bid for ${count(quote.customerBidSize)}`,
      quote.customerOfferSize && `offer ${count(quote.customerOfferSize)}`,
    ].flatMap((size) => size || []);
    const market = formatMarket(quote, isStock(quote) ? "decimal" : style);
    return `${briefLeg(quote)} ${market}${sizes.length > 0 ? ` (customers ${listed(sizes)})` : ""}`;
  });
  return each.join("; ");
}

/** One event in a sentence, given the state that it happened in. */
export function narrate(event: CrossEvent, before: Cross | undefined): string {
  const round = before?.round;
  const style: PriceStyle = round ? styleOfClass(round.optionClass) : "decimal";
  const show = (price: Price): string => formatPrice(price, style);
  const through = (away: Price | undefined): string => (away ? `, through ${show(away)} on another exchange` : "");
  switch (event.type) {
    case "TicketStaged":
      return `Ticket received: ${event.ticket.side} ${count(event.ticket.quantity)} ${formatLegs(event.ticket.legs)}${event.ticket.tie ? `, ${formatTie(event.ticket.tie)}` : ""}`;
    case "TicketAmended":
      return `Ticket changed: ${changesIn(before?.ticket, event.ticket)}`;
    case "MarketRequested":
      return `Market requested for ${count(event.quantity)} ${before ? requestWords(before.ticket) : ""}. Crowd and Order Book Official told, all components disclosed`;
    case "QuoteEntered":
      return event.bid || event.offer || round?.quotes.some(({ badge }) => badge === event.badge)
        ? quoteInWords(event, show)
        : `${event.badge} passes on the request`;
    case "CustomerOrderNoted":
      return event.size === 0
        ? `${event.id} removed`
        : `${event.id}: a customer ${event.side}s ${count(event.size)} at ${show(event.price)}`;
    case "UnderlyingNoted":
      return `Underlying at ${formatPrice(event.price)}`;
    case "AwayMarketNoted":
      return `Other exchanges: ${event.market ? formatMarket(event.market, style) : "no market"}`;
    case "LegMarketNoted": {
      const { price, customerBid, customerOffer } = event.market;
      const notes = [
        customerBid && "a customer bids",
        customerOffer && "a customer offers",
        price && `priced by the broker at ${formatPrice(price)}`,
      ];
      return [`Leg ${event.leg + 1}: ${formatMarket(event.market)}`, ...notes].filter(Boolean).join(", ");
    }
    case "FeedQuoted":
      return event.quotes.length > 0 ? `Feed: ${fedQuotesInWords(event.quotes, style)}` : "The feed has no fresh quote";
    case "MarketEstablished":
      return `Market in: ${formatMarket(event.market, style)}, until ${formatTime(event.deadline)}`;
    case "MarketLapsed":
      return `Market lapsed. ${round ? lapseInWords(event, round) : ""}`;
    case "CrossProposed":
      return `Cross proposed at ${show(event.price)}${through(event.throughAway)}`;
    case "ResponseEntered":
      return event.size === 0
        ? `${event.badge} passes`
        : `${event.badge} will ${event.side} ${count(event.size)} at ${show(event.price)}`;
    case "ClaimSet":
      return event.claim === undefined
        ? "The firm claims its full guarantee"
        : `The firm claims at most ${count(event.claim)}`;
    case "CrossExecuted":
      return `Executed ${count(totalQuantity(event.due.outcome.fills))} at ${show(event.due.situation.price)}${through(event.throughAway)}`;
    case "LegsPriced":
      return `Legs priced at ${listed(event.legPricing.nets[0]?.legPrices.map((price) => formatPrice(price)) ?? [])}`;
    case "IncrementsChanged":
      return `The class's increments were changed to ${event.increments}`;
    case "TradedOtherwise":
      if (event.fills.length === 0) return `Did not trade: “${event.reason}”`;
      return `Traded otherwise at ${formatTime(event.tradedAt)}: ${count(totalQuantity(event.fills))} at ${show(event.price)}`;
    case "DisputeOpened":
      return `Dispute opened${event.party ? ` for ${event.party}` : ""}: “${event.claim}”`;
    case "StatementAdded":
      return `Dispute ${event.dispute}: a statement${event.party ? ` by ${event.party}` : ""}, “${event.text}”`;
    case "RulingReversed":
      return `Dispute ${event.dispute}: the ruling is reversed, and the dispute is open again`;
    case "MoveJudged":
      return `Dispute ${event.dispute}: the underlying's move was ${event.isSignificant ? "" : "not "}significant`;
    case "DisputeRuled": {
      const { verb, object } = rulingInWords({ ...event, upholds: before && upheldBy(before, event) });
      return `Dispute ${event.dispute}: the ${object} is ${verb}${event.price ? `, at ${show(event.price)}` : ""}`;
    }
    case "HandedToFloor":
      return `Handed to the floor as ticket ${event.number}. The events before this one were recorded on the broker's device`;
    case "ContinuedOffFloor":
      return `The order was carried on away from the floor, as ticket ${event.number}`;
    case "TicketCancelled":
      return `Ticket cancelled${event.reason ? `: “${event.reason}”` : ""}`;
    case "TicketReassigned":
      return `Ticket reassigned from ${before && brokerOf(before)} to ${event.broker}: “${event.reason}”`;
    case "EntryReversed": {
      const hadEndedMarket = before?.phase === "lapsed" && before.undo?.before.phase !== "lapsed";
      return `Undid event ${event.sequence}${hadEndedMarket ? ", which had ended the market" : ""}`;
    }
  }
}

export type HistoryItem = { entry: Entry; text: string; isUndone: boolean };

export function history(entries: readonly Entry[]): HistoryItem[] {
  const lines: HistoryItem[] = [];
  let cross: Cross | undefined;
  for (const entry of entries) {
    const { event } = entry;
    if (event.type === "EntryReversed") {
      for (const line of lines.slice(event.sequence - 1))
        line.isUndone = line.entry.event.type !== "EntryReversed" && line.entry.actor.role !== "feed";
    }
    lines.push({ entry, text: narrate(event, cross), isUndone: false });
    cross = evolve(cross, entry);
  }
  return lines;
}
