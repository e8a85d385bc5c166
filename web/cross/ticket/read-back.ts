import type { Ticket } from "../../../shared/cross/model/ticket.ts";
import { formatPrice, payOrReceive } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { SIDE_NAMES } from "../labels.ts";

function limitIn({ side, legs, limit }: Ticket): string {
  if (limit === undefined) return "no limit";
  return legs.length > 1 ? `limit: ${payOrReceive(side, limit)}` : `limit ${formatPrice(limit)}`;
}

/** The order as the app has understood it, with each term that is not the usual one. */
export function readBack(ticket: Ticket): string {
  const { side, quantity, legs, position, capacity, allOrNone, contra } = ticket;
  return [
    `${SIDE_NAMES[side]} ${formatQuantity(quantity)} ${formatLegs(legs)}`,
    limitIn(ticket),
    position === "close" && "to close",
    allOrNone && "all or none",
    capacity === "broker-dealer" && "for a broker-dealer",
    contra.kind !== "facilitation" && `${contra.kind} contra`,
  ]
    .filter(Boolean)
    .join(", ");
}
