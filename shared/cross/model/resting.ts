import { sum } from "../../base/lists.ts";
import { ownerOf } from "./owners.ts";
import { type Cross, type RestingOrder, workedFills } from "./state.ts";

/** Public customers' orders outlast a round, less what they traded in it. */
export function restingCustomers({ round, trades, resting = [] }: Cross): RestingOrder[] {
  if (!round) return resting;
  const fills = trades.filter((trade) => trade.round.number === round.number).flatMap(workedFills);
  return round.customers
    .map(({ latePlace, ...order }) => {
      const traded = sum(fills, ({ id, quantity }) => (ownerOf(id) === order.id ? quantity : 0));
      return { ...order, size: order.size - traded };
    })
    .filter(({ size }) => size > 0);
}
