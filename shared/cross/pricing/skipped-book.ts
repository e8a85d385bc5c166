import type { CboeCase } from "../../allocation/cboe/case.ts";
import { allocateCboe } from "../../allocation/cboe/rulebook.ts";
import { sum } from "../../base/lists.ts";
import type { BookLevel, FedQuote } from "../model/events.ts";
import { isAt } from "../model/fed-book.ts";
import { priceOfTrade, type Round, type Trade, totalsOfTrade } from "../model/state.ts";
import { bookFor } from "./fed-market.ts";

/** `size` is what the feed shows, and `noted` how much of that the broker has entered. */
export type SkippedBook = BookLevel & { size: number; noted: number };

/**
 * Customers whom the feed shows in the book and the broker has not noted, if they would have got contracts or barred the
 * price. `toCustomers` is what customers get without them.
 */
export function skippedBook(
  quotes: readonly FedQuote[] | undefined,
  round: Round,
  situation: CboeCase,
  toCustomers: number,
): SkippedBook | undefined {
  if (situation.order.legRatios) return undefined;
  const book = round.customers.filter(({ standing }) => standing === "book");
  return bookFor(quotes?.[0], round)
    .map((level) => ({ ...level, noted: sum(book.filter(isAt(level)), ({ size }) => size) }))
    .find(({ side, price, size, noted }) => {
      if (size <= noted) return false;
      const row = { id: "fed", role: "customer", standing: "book", side, price, size: size - noted, sequence: 0 };
      const outcome = allocateCboe({ ...situation, interest: [...(situation.interest ?? []), row] });
      if (outcome.ok) return outcome.totals.customer > toCustomers;
      return ["customer-ahead", "outside-market"].includes(outcome.refusal.code) && allocateCboe(situation).ok;
    });
}

export function bookSkippedBy(trade: Trade): SkippedBook | undefined {
  const { fedQuotes, round, due } = trade;
  if (!fedQuotes || !due) return undefined;
  // Noted customers who were reported short are another finding.
  const toCustomers = Math.max(totalsOfTrade(trade).customer, due.outcome.totals.customer);
  const price = priceOfTrade(trade) ?? due.situation.price;
  return skippedBook(fedQuotes, round, { ...due.situation, price }, toCustomers);
}
