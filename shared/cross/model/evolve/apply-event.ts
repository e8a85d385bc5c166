import { isSame } from "../../../base/canonical.ts";
import { BrokenInvariant, invariant } from "../../../base/result.ts";
import type { EventOf, Stamped } from "../events.ts";
import { withIntervention } from "../intervention.ts";
import { restingCustomers } from "../resting.ts";
import {
  type Cross,
  contraFillsOf,
  hasTraded,
  isLive,
  isMarketInEffect,
  type Phase,
  type Round,
  type Trade,
  tradedFills,
} from "../state.ts";
import type { Ticket } from "../ticket.ts";
import { applyDispute } from "./apply-dispute.ts";
import { applyMarkets } from "./apply-markets.ts";

/** Whether the crowd was asked about some other order than this one. */
function changesTheOrder(before: Ticket, after: Ticket): boolean {
  const told = ({ side, quantity, legs, tie }: Ticket): unknown => [side, quantity, legs, tie];
  return !isSame(told(before), told(after));
}

function upsert<Item>(items: Item[], isIt: (item: Item) => boolean, item: Item | undefined): Item[] {
  const index = items.findIndex(isIt);
  return items.toSpliced(index < 0 ? items.length : index, 1, ...(item ? [item] : []));
}

function roundOf(cross: Cross): Round {
  invariant(cross.round, "a market was requested");
  return cross.round;
}

function inRound(cross: Cross, changes: Partial<Round>, phase: Phase = cross.phase): Cross {
  return { ...cross, phase, round: { ...roundOf(cross), ...changes } };
}

function amended(cross: Cross, ticket: Ticket): Cross {
  const next = { ...cross, ticket };
  if (!changesTheOrder(cross.ticket, ticket) || hasTraded(cross.phase)) return next;
  // What is known of the market belongs to the series, and outlasts a change of side or size.
  const market = isSame(cross.ticket.legs, ticket.legs)
    ? { resting: restingCustomers(cross) }
    : {
        resting: [],
        announced: undefined,
        underlying: undefined,
        awayMarket: undefined,
        fed: undefined,
        legMarkets: [],
        legNotes: [],
      };
  return { ...next, ...market, phase: "staged", round: undefined };
}

/** What a trade keeps of the cross as it stands, since later events may change these. */
function contextOfTrade(cross: Cross): Pick<Trade, "ticket" | "awayMarket" | "fedQuotes" | "round"> {
  return { ticket: cross.ticket, awayMarket: cross.awayMarket, fedQuotes: cross.fed?.quotes, round: roundOf(cross) };
}

function reported(cross: Cross, { type, due, legPricing, ...report }: EventOf<"TradedOtherwise">, at: number): Cross {
  const round = roundOf(cross);
  const isThisRound = (trade: { round: Round }): boolean => trade.round.number === round.number;
  const earlier = cross.trades.find(isThisRound);
  const trade = {
    ...contextOfTrade(cross),
    due,
    ...earlier,
    voided: earlier && report.fills.length === 0 ? tradedFills(earlier) : undefined,
    replaced: earlier && [
      ...(earlier.replaced ?? []),
      { fills: tradedFills(earlier), contraFills: contraFillsOf(earlier) },
    ],
    legPricing,
    report: { ...report, enteredAt: at },
  };
  const phase = cross.phase === "cancelled" ? "cancelled" : "traded-otherwise";
  return { ...cross, phase, trades: upsert(cross.trades, isThisRound, trade) };
}

/** What one event changes in a cross. `evolve` adds what every event changes, such as the stamp and Undo. */
export function applyEvent(cross: Cross, stamped: Stamped): Cross {
  const { event, at, clock = at, sequence, actor } = stamped;
  switch (event.type) {
    case "TicketStaged":
      throw new BrokenInvariant("A ticket is staged only once");
    case "TicketAmended":
      return amended(cross, event.ticket);
    case "MarketRequested": {
      const { type, ...request } = event;
      const number = cross.roundsAsked + 1;
      const round = {
        ...request,
        number,
        requestedAt: at,
        isAskedAgain: event.quotes.length > 0,
        fedQuotes: cross.fed?.quotes,
        responses: [],
      };
      return { ...cross, phase: "requested", roundsAsked: number, round, resting: undefined };
    }
    case "QuoteEntered": {
      const { type, ...quote } = event;
      const entered =
        quote.bid || quote.offer ? { ...quote, latePlace: sequence, isOwnEntry: actor.role === "crowd" } : undefined;
      const { quotes, passed = [] } = roundOf(cross);
      const isTheirs = ({ badge }: { badge: string }): boolean => badge === quote.badge;
      const isPass = !entered && !quotes.some(isTheirs);
      return inRound(cross, {
        quotes: upsert(quotes, isTheirs, entered),
        passed: upsert(passed, (badge) => badge === quote.badge, isPass ? quote.badge : undefined),
      });
    }
    case "CustomerOrderNoted": {
      const { type, ...order } = event;
      const noted = order.size > 0 ? { ...order, latePlace: sequence } : undefined;
      return inRound(cross, { customers: upsert(roundOf(cross).customers, ({ id }) => id === order.id, noted) });
    }
    case "UnderlyingNoted": {
      const legNotes = cross.legNotes.map((note) => note && { ...note, underlying: note.underlying ?? event.price });
      const next = { ...cross, legNotes, underlying: { price: event.price, at } };
      return isMarketInEffect(cross.phase)
        ? inRound(next, { reference: roundOf(cross).reference ?? event.price })
        : next;
    }
    case "AwayMarketNoted":
    case "LegMarketNoted":
    case "FeedQuoted":
      return applyMarkets(cross, event, at);
    case "MarketEstablished": {
      const { quotes, customers } = roundOf(cross);
      const established = { market: event.market, deadline: event.deadline, at, quotes, customers };
      return inRound(cross, { established, reference: cross.underlying?.price }, "in-effect");
    }
    case "MarketLapsed": {
      const { type, ...lapse } = event;
      return inRound(cross, { lapse: { ...lapse, at } }, "lapsed");
    }
    case "CrossProposed":
      return {
        ...inRound(cross, { proposal: event.price, proposedAt: at, awaiting: event.awaiting }, "proposed"),
        announced: { round: roundOf(cross).number, customers: roundOf(cross).customers.map(({ id }) => id) },
      };
    case "ResponseEntered": {
      const { type, ...response } = event;
      const isTheirs = ({ badge, price }: typeof response): boolean =>
        badge === response.badge && price === response.price;
      return inRound(cross, {
        responses: upsert(roundOf(cross).responses, isTheirs, { ...response, latePlace: sequence }),
      });
    }
    case "ClaimSet":
      return inRound(cross, { claim: event.claim });
    case "CrossExecuted": {
      const trade = {
        ...contextOfTrade(cross),
        due: event.due,
        legPricing: event.legPricing,
        executedAt: at,
        throughAway: event.throughAway,
      };
      return { ...cross, phase: "executed", trades: [...cross.trades, trade] };
    }
    case "LegsPriced": {
      const priced = (trade: Trade): Trade =>
        trade.round.number === event.round ? { ...trade, legPricing: event.legPricing } : trade;
      return { ...cross, trades: cross.trades.map(priced) };
    }
    case "IncrementsChanged": {
      const { optionClass } = roundOf(cross);
      const settings = { ...optionClass.settings, increments: event.increments };
      return inRound(cross, { optionClass: { ...optionClass, settings } });
    }
    case "TradedOtherwise":
      return reported(cross, event, at);
    case "TicketCancelled":
      return {
        ...(actor.role === "official" ? withIntervention(cross, stamped, event.reason ?? "") : cross),
        phase: "cancelled",
      };
    case "TicketReassigned":
      return withIntervention(cross, stamped, event.reason, event.broker);
    case "EntryReversed":
      invariant(cross.undo?.sequence === event.sequence, "only the last entry is reversed");
      return {
        ...cross.undo.before,
        brokers: cross.brokers,
        corrections: cross.corrections,
        announced: cross.announced,
      };
    case "DisputeOpened":
    case "StatementAdded":
    case "MoveJudged":
    case "DisputeRuled":
    case "RulingReversed":
      return applyDispute(cross, event, stamped);
    case "HandedToFloor":
      return {
        ...cross,
        number: event.number,
        isDouble: event.isDouble,
        offFloor: { ...cross.offFloor, isHandedIn: true },
        handover: {
          at: clock,
          lastAt: cross.last.at,
          hasOtherRules: event.hasOtherRules === true,
          wasTakenAway: event.wasTakenAway,
        },
      };
    case "ContinuedOffFloor":
      return {
        ...cross,
        phase: isLive(cross) ? "cancelled" : cross.phase,
        continuedAs: { cross: event.cross, number: event.number },
        isDouble: cross.isDouble || event.isDouble,
      };
  }
}
