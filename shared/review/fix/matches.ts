import { mergeFills, type Party } from "../../allocation/outcome.ts";
import { ADDED } from "../../cross/split.ts";
import { fillsOf, type Trade } from "../../cross/state.ts";
import { type Price, priceOf } from "../../market/decimal.ts";

type Taken = { id: string; party: Party; quantity: number; price: Price };

/** All that one counterparty took at one price, from one of the broker's two orders. */
export type Match = Taken & { from: "order" | "contra" };

/** Size added late has a row of its own in the split, but the same owner. */
function ownerOf(trade: Trade, id: string): string {
  const isAdded = id.endsWith(ADDED) && trade.due?.situation.interest?.some((row) => row.id === id);
  return isAdded ? id.slice(0, -ADDED.length) : id;
}

function merged(trade: Trade, from: Match["from"], fills: readonly Taken[]): Match[] {
  const lines = fills
    .filter(({ quantity }) => quantity > 0)
    .map(({ id, party, quantity, price }) => ({
      from,
      id: ownerOf(trade, id),
      party,
      quantity,
      price: priceOf(price),
    }));
  return mergeFills(lines);
}

export function matchesOf(trade: Trade): Match[] {
  const fills = fillsOf(trade);
  // A broker's report replaces the split that was due, and a trade left with no fills does not stand.
  const contraFills = trade.report || fills.length === 0 ? [] : (trade.due?.outcome.contraFills ?? []);
  return [...merged(trade, "order", fills), ...merged(trade, "contra", contraFills)];
}
