import { advantage, quoteSide, SIDES } from "../../market/side.ts";
import type { BookLevel, FedQuote } from "./events.ts";
import type { Cross, RestingOrder } from "./state.ts";

/** The public customers in a quote's book: those who bid, and those who offer. */
export function bookIn(quote: FedQuote | undefined): (BookLevel & { size: number })[] {
  return SIDES.flatMap((side) => {
    const size = quote?.[side === "buy" ? "customerBidSize" : "customerOfferSize"];
    return size ? { side, price: quote[quoteSide(side)], size } : [];
  });
}

export function isAt(level: BookLevel): (other: BookLevel) => boolean {
  return ({ side, price }) => side === level.side && price === level.price;
}

/**
 * The size that the feed shows now at a book order's price, where it has shown customers before. It cannot tell while
 * it has no fresh quote, nor behind a better price.
 */
export function fedSizeAt({ fed }: Cross, order: RestingOrder): number | undefined {
  const quote = fed?.quotes[0];
  if (!quote || order.standing !== "book" || !fed.booked.some(isAt(order))) return undefined;
  if (advantage(order.side, order.price, quote[quoteSide(order.side)]) > 0) return undefined;
  return bookIn(quote).find(isAt(order))?.size ?? 0;
}
