import { mergeFills, type Party } from "../../allocation/outcome.ts";
import { ownerOf } from "../../cross/model/owners.ts";
import { fillsOf, standingContraFills, type Trade } from "../../cross/model/state.ts";
import { type Price, priceOf } from "../../market/decimal.ts";

type Taken = { id: string; party: Party; quantity: number; price: Price };

/** All that one counterparty took at one price, from one of the broker's two orders. */
export type Match = Taken & { from: "order" | "contra" };

function merged(from: Match["from"], fills: readonly Taken[]): Match[] {
  const lines = fills
    .filter(({ quantity }) => quantity > 0)
    .map(({ id, party, quantity, price }) => ({
      from,
      id: ownerOf(id),
      party,
      quantity,
      price: priceOf(price),
    }));
  return mergeFills(lines);
}

export function matchesOf(trade: Trade): Match[] {
  return [...merged("order", fillsOf(trade)), ...merged("contra", standingContraFills(trade))];
}
