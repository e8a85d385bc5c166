import { CBOE_REVISION } from "../allocation/cboe/case.ts";
import { isSame } from "../base/canonical.ts";
import { type Refused, refuse } from "../base/result.ts";
import { type Decision, mayDo } from "../cross/decide/decision.ts";
import { reportTrade, voidTrade } from "../cross/decide/reporting.ts";
import { classFor, establishMarket } from "../cross/decide/request.ts";
import { execute, priceTradedLegs } from "../cross/decide/trading.ts";
import type { Actor, CrossEvent, EventOf } from "../cross/model/events.ts";
import { takenFrom } from "../cross/model/intervention.ts";
import { advance } from "../cross/model/lapse.ts";
import { defaultClass, type OptionClass } from "../cross/model/option-class.ts";
import { type Cross, filled, isLive, isMarketInEffect, remaining } from "../cross/model/state.ts";
import { fingerprint } from "../cross/pricing/split.ts";
import { append, type CrossRecord } from "../cross/record/record.ts";
import { applyTime } from "../cross/store/apply.ts";
import { rootOf } from "../market/legs.ts";
import { statesOf } from "../review/timeline.ts";
import { tradedOnFloor } from "./traded-on-floor.ts";

/** Whether an event is one that the events before it allow. `now` is the device's clock. */
type Check<Event> = (event: Event, before: Cross, now: number) => boolean;

/** For what a broker heard or chose, which nothing can check. */
const BROKERS_WORD = (): boolean => true;

function isOnly(decision: Decision, event: CrossEvent): boolean {
  return decision.ok && isSame(decision.value, [event]);
}

/** The first release never let a leg's market go stale, and its tickets must still be taken in. */
function withFreshLegs(cross: Cross): Cross {
  return { ...cross, legNotes: [] };
}

function isExecutionAsDue(event: EventOf<"CrossExecuted">, before: Cross, now: number): boolean {
  const { round, phase } = before;
  if (phase !== "proposed" || !round?.proposal || advance(before, now)) return false;
  const seen = fingerprint(event.due, event.legPricing);
  return isOnly(
    execute(
      event.legPricing ? withFreshLegs(before) : before,
      round,
      round.proposal,
      { seen, pricesLegsLater: true },
      now,
    ),
    event,
  );
}

function isReportAsDue(
  { type, due, legPricing, ...report }: EventOf<"TradedOtherwise">,
  before: Cross,
  now: number,
): boolean {
  if (!before.round) return false;
  const isVoid = report.fills.length === 0;
  if (!mayDo(before, isVoid ? "voidTrade" : "reportTrade")) return false;
  const decision = isVoid
    ? voidTrade(before, before.round, report.reason)
    : reportTrade(before, before.round, { type: "reportTrade", ...report }, now);
  const [expected] = decision.ok ? decision.value : [];
  return expected?.type === type && isSame(expected.due, due);
}

/** How each event of a device's ticket is checked. Those with no check are the floor's alone to record. */
const CHECKS: { [Type in CrossEvent["type"]]: Check<EventOf<Type>> | undefined } = {
  TicketStaged: BROKERS_WORD,
  TicketAmended: BROKERS_WORD,
  MarketRequested: ({ quantity }, before) => quantity === remaining(before),
  QuoteEntered: BROKERS_WORD,
  CustomerOrderNoted: BROKERS_WORD,
  UnderlyingNoted: BROKERS_WORD,
  AwayMarketNoted: BROKERS_WORD,
  LegMarketNoted: BROKERS_WORD,
  MarketEstablished: (event, { phase, round }, now) =>
    phase === "requested" && round !== undefined && isOnly(establishMarket(round, now), event),
  MarketLapsed: BROKERS_WORD,
  CrossProposed: (_, { phase }) => isMarketInEffect(phase),
  ResponseEntered: BROKERS_WORD,
  ClaimSet: BROKERS_WORD,
  CrossExecuted: isExecutionAsDue,
  LegsPriced: (event, before) => isOnly(priceTradedLegs(before), event),
  IncrementsChanged: BROKERS_WORD,
  TradedOtherwise: isReportAsDue,
  TicketCancelled: BROKERS_WORD,
  EntryReversed: BROKERS_WORD,
  TicketReassigned: undefined,
  DisputeOpened: undefined,
  MoveJudged: undefined,
  FeedQuoted: undefined,
  DisputeRuled: undefined,
  StatementAdded: undefined,
  RulingReversed: undefined,
  HandedToFloor: undefined,
  ContinuedOffFloor: undefined,
};

function revisionIn(event: CrossEvent): number {
  return ("due" in event ? event.due?.revision : undefined) ?? CBOE_REVISION;
}

/** Why the floor cannot take this record from this broker, if it cannot. */
export function validateHandover({ entries, cross }: CrossRecord, broker: string): Refused | undefined {
  const refused = (message: string): Refused => refuse("bad-handover", message);
  if (!cross.offFloor) return refused("This ticket was not staged for a floor.");
  if (isLive(cross)) return refused("This ticket is still live. Finish or cancel it first.");
  const states = statesOf(entries);
  for (const [index, entry] of entries.entries()) {
    const { actor, event, sequence, at, clock = at } = entry;
    const isTheirs =
      actor.role === "clock" ? event.type === "MarketLapsed" : actor.role === "broker" && actor.name === broker;
    const check = CHECKS[event.type] as Check<CrossEvent> | undefined;
    if (!isTheirs || !check) return refused(`Event ${sequence} is not ${broker}'s to record.`);
    if (revisionIn(event) !== CBOE_REVISION)
      return refused(
        `Event ${sequence} was split under revision ${revisionIn(event)} of the rules, which this floor cannot check.`,
      );
    const before = states[index - 1];
    if (before && !check(event, before, clock))
      return refused(
        `Event ${sequence} is not ${event.type === "CrossExecuted" ? "the execution" : "one"} that the events before it allow.`,
      );
  }
  return undefined;
}

/**
 * The device's record with its handover event. If it traded, the floor's original ticket for the order is also closed.
 * Histories are never merged: each gains one event that names the other.
 */
export function handIn(
  record: CrossRecord,
  original: CrossRecord | undefined,
  { number, actor, now, optionClass }: { number: number; actor: Actor; now: number; optionClass?: OptionClass },
): { handed: CrossRecord; closed?: CrossRecord } {
  const traded = filled(record.cross);
  const floorTicket = traded > 0 && original ? applyTime(original, now) : undefined;
  const isDouble =
    floorTicket !== undefined &&
    (floorTicket.cross.continuedAs !== undefined ||
      tradedOnFloor(record.cross, floorTicket.cross) > 0 ||
      filled(floorTicket.cross) + traded > floorTicket.cross.ticket.quantity);
  const rulesOf = ({ roster, ...rules }: OptionClass): object => rules;
  const floorClass = optionClass ?? defaultClass(rootOf(record.cross.ticket.legs));
  const hasOtherRules =
    record.cross.trades.some(
      (trade) => !isSame(rulesOf(trade.round.optionClass), rulesOf(classFor(trade, floorClass))),
    ) || undefined;
  const wasTakenAway = floorTicket && takenFrom(floorTicket.cross, actor.name) ? true : undefined;
  return {
    handed: append(
      record.id,
      record,
      { type: "HandedToFloor", number, isDouble, hasOtherRules, wasTakenAway },
      actor,
      now,
    ),
    closed:
      floorTicket &&
      append(
        floorTicket.id,
        floorTicket,
        { type: "ContinuedOffFloor", cross: record.id, number, isDouble },
        actor,
        now,
      ),
  };
}
