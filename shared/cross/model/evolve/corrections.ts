import type { CrossEvent, EventOf, Stamped } from "../events.ts";
import { fedSizeAt } from "../fed-book.ts";
import { type Correction, type Cross, endsInVoid, isMarketInEffect } from "../state.ts";

// The Undos and edits that could favour someone. Each is flagged for an official.

const INTEREST: CrossEvent["type"][] = ["QuoteEntered", "CustomerOrderNoted", "ResponseEntered"];

/** Whether the crowd has been told the side and the price in this round. Undo cannot take that back. */
function wasAnnounced({ round, announced }: Cross): boolean {
  return round !== undefined && round.number === announced?.round;
}

function kindOfUndo({ changedSplit }: EventOf<"EntryReversed">, was: Cross, is: Cross): Correction["kind"] | undefined {
  const undone = was.undo?.event.type;
  if (undone === "TradedOtherwise") return "report-withdrawn";
  if (undone === "MarketEstablished") return "reopened";
  if (!isMarketInEffect(was.phase) && isMarketInEffect(is.phase)) return "revived";
  if (changedSplit) return "changed-split";
  const isInterest = undone !== undefined && INTEREST.includes(undone);
  return isInterest && was.phase !== "proposed" && wasAnnounced(was) ? "after-proposal" : undefined;
}

/**
 * Whether a customer's order is cut or moved after the side was announced, in this round or in an earlier one.
 * A cut that only follows the feed favours nobody.
 */
function cutsCustomer(was: Cross, { id, side, price, size }: EventOf<"CustomerOrderNoted">): boolean {
  if (!wasAnnounced(was) && !was.announced?.customers.includes(id)) return false;
  const earlier = was.round?.customers.find((order) => order.id === id);
  if (!earlier) return false;
  const least = Math.min(earlier.size, fedSizeAt(was, earlier) ?? earlier.size);
  return size < least || price !== earlier.price || side !== earlier.side;
}

/** What an entry that took a cross from `was` to `is` adds to its corrections. */
export function correctionsBy({ event, sequence }: Stamped, was: Cross, is: Cross): Correction[] {
  if (event.type === "CustomerOrderNoted" && cutsCustomer(was, event)) return [{ sequence, kind: "customer-cut" }];
  if (event.type === "TradedOtherwise" && endsInVoid(was)) return [{ sequence, kind: "void-withdrawn" }];
  const kind = event.type === "EntryReversed" && kindOfUndo(event, was, is);
  return kind ? [{ sequence, reversed: event.sequence, kind }] : [];
}
