import { CONTRA_ID } from "../../allocation/case.ts";
import type { CboeCase } from "../../allocation/cboe/case.ts";
import { sum } from "../../base/lists.ts";
import type { Price } from "../../market/decimal.ts";
import { advantage, opposite, type Side } from "../../market/side.ts";
import {
  type Cross,
  contraRemaining,
  contraUsedBy,
  fillsOf,
  priceOfTrade,
  remaining,
  type Trade,
  tradeOf,
} from "../model/state.ts";
import { type ContraOrder, contraNameOf, contraOrdersOf, NO_CONTRA, type Ticket } from "../model/ticket.ts";

// A ticket may hold several contra orders (SEC Release 34-42835). The rulebook sees one, as large as all those whose
// limits allow the price, and its contracts go to them in the order listed (house).

/** `left` is what the order had not traded before the round in question. */
export type OpenOrder = { id: string; left: number; limit?: Price };
type Line = { id: string; quantity: number; price: Price };

export function contraIdAt(index: number): string {
  return index === 0 ? CONTRA_ID : `${CONTRA_ID}-${index + 1}`;
}

function allows(side: Side, { limit }: OpenOrder, price: Price): boolean {
  return limit === undefined || advantage(opposite(side), price, limit) >= 0;
}

/** Takes contracts off the orders in turn, and says whose they were. Reported fills may exceed them, and the last takes the excess. */
function take(side: Side, orders: OpenOrder[], quantity: number, price: Price): { id: string; quantity: number }[] {
  const queue = orders.toSorted((a, b) => Number(allows(side, b, price)) - Number(allows(side, a, price)));
  let wanted = quantity;
  return queue.flatMap((order) => {
    const taken = order === queue.at(-1) ? wanted : Math.min(wanted, Math.max(order.left, 0));
    order.left -= taken;
    wanted -= taken;
    return taken > 0 ? { id: order.id, quantity: taken } : [];
  });
}

/** Whether the ticket has contra orders, and all of them have traded. */
export function isContraUsedUp(cross: Cross): boolean {
  return cross.ticket.contra.kind !== "none" && contraRemaining(cross) <= 0;
}

/** A ticket's contra orders as they stood before a round. */
export function openOrders({ trades }: Cross, ticket: Ticket, round: number): (ContraOrder & OpenOrder)[] {
  const orders = contraOrdersOf(ticket).map((order, index) => ({
    ...order,
    id: contraIdAt(index),
    left: order.quantity,
  }));
  for (const trade of trades)
    if (trade.round.number < round) take(ticket.side, orders, contraUsedBy(trade), priceOfTrade(trade) ?? "0");
  return orders;
}

/** The size and limit of the one contra order that the rulebook sees at a price, unless all are used up. */
export function asOneOrder(
  side: Side,
  orders: readonly OpenOrder[],
  price: Price,
): { quantity: number; limit?: Price } | undefined {
  const open = orders.filter(({ left }) => left > 0);
  const allowed = open.filter((order) => allows(side, order, price));
  // If no limit allows the price, the nearest one is passed on, so that the refusal names a price that would work.
  const taking =
    allowed.length > 0 ? allowed : open.toSorted((a, b) => advantage(side, b.limit ?? "0", a.limit ?? "0")).slice(0, 1);
  const [first, second] = taking;
  return first && { quantity: sum(taking, ({ left }) => left), limit: second ? undefined : first.limit };
}

/** A round's contra order at a price. Once all are used up, the rest trades with the crowd alone. */
export function contraAt(cross: Cross, round: number, price: Price): CboeCase["contra"] {
  const { ticket } = cross;
  const { kind, firmIsDpm } = ticket.contra;
  const order = asOneOrder(ticket.side, openOrders(cross, ticket, round), price);
  return order ? { kind, ...order, firmIsDpm } : { kind: "none" };
}

/** The contra orders as a new ticket for the order's remainder would list them. */
export function contraLeftOver(cross: Cross): Ticket["contra"] {
  const { kind, firmIsDpm } = cross.ticket.contra;
  const open = openOrders(cross, cross.ticket, Number.POSITIVE_INFINITY).filter(({ left }) => left > 0);
  const [first, ...others] = open.map(({ account, limit, left }) => ({ account, limit, quantity: left }));
  if (!first) return NO_CONTRA;
  if (others.length > 0) return { kind, firmIsDpm, ...first, others };
  return { kind, firmIsDpm, ...first, quantity: first.quantity === remaining(cross) ? undefined : first.quantity };
}

/** The fills of an order on `side`, with the contra order's divided among `orders`. */
export function dividedAmong<Fill extends Line>(
  side: Side,
  orders: readonly OpenOrder[],
  fills: readonly Fill[],
): Fill[] {
  const open = orders.map((order) => ({ ...order }));
  return fills.flatMap((fill) =>
    fill.id === CONTRA_ID ? take(side, open, fill.quantity, fill.price).map((part) => ({ ...fill, ...part })) : fill,
  );
}

/**
 * One round's fills, with the contra order's divided among the ticket's contra orders. Theirs have the ids "contra",
 * "contra-2" and so on. It is for showing and exporting: the record holds them as one.
 */
export function byContraOrder<Fill extends Line>(cross: Cross, round: number, fills: readonly Fill[]): Fill[] {
  const ticket = tradeOf(cross, round)?.ticket ?? cross.ticket;
  return ticket.contra.others ? dividedAmong(ticket.side, openOrders(cross, ticket, round), fills) : [...fills];
}

/** What the crowd took from the contra orders, divided by the order that it came `from`. The original order is served first. */
export function takenFromContraOrders<Fill extends Line>(
  cross: Cross,
  trade: Trade,
  fills: readonly Fill[],
): (Fill & { from: string })[] {
  const { ticket, round } = trade;
  if (!ticket.contra.others) return fills.map((fill) => ({ ...fill, from: CONTRA_ID }));
  const orders = openOrders(cross, ticket, round.number);
  for (const { id, quantity, price } of fillsOf(trade))
    if (id === CONTRA_ID) take(ticket.side, orders, quantity, price);
  return fills.flatMap((fill) =>
    take(ticket.side, orders, fill.quantity, fill.price).map(({ id, quantity }) => ({ ...fill, quantity, from: id })),
  );
}

/** The contra order that an id from `byContraOrder` stands for, with what it is called beside the other parties. */
export function contraOrderFor(ticket: Ticket, id: string): (ContraOrder & { name: string }) | undefined {
  const orders = contraOrdersOf(ticket);
  const index = orders.findIndex((_, place) => contraIdAt(place) === id);
  const order = orders[index];
  const name = contraNameOf(ticket);
  return order && { ...order, name: orders.length > 1 ? order.account || `${name} ${index + 1}` : name };
}
