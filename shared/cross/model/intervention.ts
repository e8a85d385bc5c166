import type { Stamped } from "./events.ts";
import { type Cross, type Intervention, isLive, lacksLegPrices } from "./state.ts";

/** Whose ticket it is now or, given a trade's index, whose it was when that trade was recorded. */
export function brokerOf({ brokers, interventions }: Cross, trade = Number.POSITIVE_INFINITY): string {
  return (
    interventions.findLast(({ broker, tradesBefore }) => broker && tradesBefore <= trade)?.broker ?? brokers[0] ?? ""
  );
}

export function withIntervention(cross: Cross, { actor, at }: Stamped, reason: string, broker?: string): Cross {
  const intervention = { official: actor.name, at, reason, broker, tradesBefore: cross.trades.length };
  return {
    ...cross,
    brokers: broker ? [...new Set([...cross.brokers, broker])] : cross.brokers,
    interventions: [...cross.interventions, intervention],
  };
}

/** What an official did that ended this broker's work on the ticket, if anything. */
export function takenFrom(cross: Cross, badge: string): Intervention | undefined {
  if (!cross.brokers.includes(badge)) return undefined;
  const { interventions } = cross;
  if (brokerOf(cross) === badge) return interventions.find(({ broker }) => !broker);
  const lastHeld = interventions.findLastIndex(({ broker }) => broker === badge);
  return interventions.slice(lastHeld + 1).find(({ broker }) => broker);
}

export function interventionInWords({ official, broker, reason }: Intervention, ticket = "the ticket"): string {
  return `${official} ${broker ? `reassigned ${ticket} to ${broker}` : `cancelled ${ticket}`}: “${reason}”`;
}

/** Whether it has an order to work, or legs to price. */
export function needsBroker(cross: Cross): boolean {
  return isLive(cross) || cross.trades.some(lacksLegPrices);
}
