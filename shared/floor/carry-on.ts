import type { Command } from "../cross/model/commands.ts";
import { restingCustomers } from "../cross/model/resting.ts";
import { filled, isTakingQuotes, remaining } from "../cross/model/state.ts";
import { contraLeftOver } from "../cross/pricing/contra-orders.ts";
import { isLegStale } from "../cross/pricing/leg-pricing.ts";
import type { CrossRecord } from "../cross/record/record.ts";

/**
 * The commands that continue a floor's ticket as a linked ticket on the device. They copy what is left of the order,
 * the resting customers and any quotes in time order. The broker must then establish the market again.
 */
export function carryingOn({ id, cross }: Pick<CrossRecord, "id" | "cross">): [stage: Command, ...rest: Command[]] {
  const { ticket, round, underlying, awayMarket, legMarkets } = cross;
  const contra = contraLeftOver(cross);
  // The feed's quotes would go stale on a device that cannot hear it.
  const isBrokers = (leg: number): boolean => !cross.fed?.symbols.includes(ticket.legs[leg]?.symbol ?? "");
  const commands: Command[] = legMarkets.flatMap((market, leg) =>
    market && isBrokers(leg) && !isLegStale(cross, leg) ? { type: "noteLegMarket", leg, market } : [],
  );
  if (underlying) commands.push({ type: "noteUnderlying", price: underlying.price });
  if (awayMarket && isBrokers(0)) commands.push({ type: "noteAwayMarket", market: awayMarket });
  if (round && isTakingQuotes(cross.phase)) {
    const quotes = round.quotes.toSorted((a, b) => a.place - b.place);
    commands.push({ type: "requestMarket" });
    for (const { badge, role, bid, offer, place } of quotes) {
      const first = quotes.find((quote) => quote.place === place)?.badge;
      commands.push({ type: "enterQuote", badge, role, bid, offer, togetherWith: first === badge ? undefined : first });
    }
    for (const { standing, side, price, size } of round.customers.toSorted((a, b) => a.place - b.place))
      commands.push({ type: "noteCustomerOrder", standing, side, price, size });
    if (round.claim !== undefined) commands.push({ type: "setClaim", claim: round.claim });
  }
  const resting = isTakingQuotes(cross.phase) ? [] : restingCustomers(cross);
  // Place 0 puts resting customers ahead of any that the new ticket notes, and the sort keeps their own order.
  const customers =
    resting.length > 0
      ? resting.toSorted((a, b) => a.place - b.place).map((order) => ({ ...order, place: 0 }))
      : undefined;
  const continues = { cross: id, number: cross.number, filled: filled(cross) };
  return [
    {
      type: "stageTicket",
      ticket: { ...ticket, quantity: remaining(cross), contra },
      offFloor: { continues },
      customers,
    },
    ...commands,
  ];
}
