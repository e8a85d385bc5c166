import { invariant } from "../../../base/result.ts";
import type { CrossEvent, Stamped } from "../events.ts";
import { type Cross, remaining } from "../state.ts";
import { applyEvent } from "./apply-event.ts";
import { correctionsBy } from "./corrections.ts";

/** Whether Undo can reverse an event that a broker entered. */
const IS_REVERSIBLE: Record<CrossEvent["type"], boolean> = {
  TicketStaged: false,
  TicketAmended: true,
  MarketRequested: true,
  QuoteEntered: true,
  CustomerOrderNoted: true,
  UnderlyingNoted: true,
  AwayMarketNoted: true,
  LegMarketNoted: true,
  FeedQuoted: false,
  MarketEstablished: true,
  MarketLapsed: true,
  CrossProposed: true,
  ResponseEntered: true,
  ClaimSet: true,
  CrossExecuted: false,
  LegsPriced: false,
  IncrementsChanged: false,
  TradedOtherwise: true,
  TicketCancelled: true,
  TicketReassigned: false,
  EntryReversed: true,
  DisputeOpened: false,
  StatementAdded: false,
  MoveJudged: false,
  DisputeRuled: false,
  RulingReversed: false,
  HandedToFloor: false,
  ContinuedOffFloor: false,
};

function undoAfter(before: Cross, after: Cross, stamped: Stamped): Cross["undo"] {
  const { event, sequence, actor } = stamped;
  // A price from the feed is not the broker's entry. Undo still reverses the broker's last one, and keeps the price.
  if (actor.role === "feed" && (event.type === "UnderlyingNoted" || event.type === "FeedQuoted"))
    return before.undo && { ...before.undo, before: applyEvent(before.undo.before, stamped) };
  // Anyone else's entry, or an irreversible one, clears Undo.
  if (actor.role !== "broker" || !IS_REVERSIBLE[event.type]) return undefined;
  // A lapse follows from the entry before it, and is reversed with that entry.
  if (event.type === "MarketLapsed" || event.type === "EntryReversed") return after.undo;
  return { sequence, event, before };
}

/** The state after one more event. It throws on an event that could not have happened. */
export function evolve(cross: Cross | undefined, stamped: Stamped): Cross {
  const { event, at, sequence, actor, clock = at } = stamped;
  const last = { sequence, at, clock };
  const named = actor.role === "broker" && actor.name && !cross?.brokers.includes(actor.name) ? [actor.name] : [];
  if (!cross) {
    invariant(event.type === "TicketStaged", "a cross begins with its ticket");
    return {
      number: event.number,
      receivedAt: at,
      ticket: event.ticket,
      phase: "staged",
      roundsAsked: 0,
      resting: event.customers,
      legMarkets: [],
      legNotes: [],
      trades: [],
      disputes: [],
      corrections: [],
      brokers: named,
      interventions: [],
      offFloor: event.offFloor,
      last,
    };
  }
  const next = applyEvent(cross, stamped);
  invariant(next.trades === cross.trades || remaining(next) >= 0, "no more trades than was ordered");
  const corrections = [...next.corrections, ...correctionsBy(stamped, cross, next)];
  return { ...next, brokers: [...next.brokers, ...named], corrections, undo: undoAfter(cross, next, stamped), last };
}
