import { otherReading } from "../allocation/cboe/readings.ts";
import { styleOfClass } from "../cross/model/option-class.ts";
import { byOwner } from "../cross/model/owners.ts";
import type { Trade } from "../cross/model/state.ts";
import { type SkippedBook, skippedBook } from "../cross/pricing/skipped-book.ts";
import type { CrossRecord } from "../cross/record/record.ts";
import type { Price } from "../market/decimal.ts";
import { formatPrice } from "../market/price.ts";
import { formatQuantity as count } from "../market/quantity.ts";

/** As in "customers offering 200 at 5 1/4 in the book, not noted". */
export function skippedInWords({ side, size, price, noted }: SkippedBook, show: (price: Price) => string): string {
  const terms = `${side === "buy" ? "bidding for" : "offering"} ${count(size)} at ${show(price)}`;
  return `customers ${terms} in the book, ${noted ? `only ${count(noted)} of them` : "not"} noted`;
}

/** The skipped customers on the screen at Execute. The quotes that Execute itself brought in were never on it. */
export function bookWarnedOf({ entries }: CrossRecord, { round, due, executedAt }: Trade): SkippedBook | undefined {
  if (!due || executedAt === undefined) return undefined;
  const shown = entries.findLast(({ event, at }) => event.type === "FeedQuoted" && at < executedAt)?.event;
  const quotes = shown?.type === "FeedQuoted" ? shown.quotes : [];
  return skippedBook(quotes, round, due.situation, due.outcome.totals.customer);
}

/** What the broker's screen warned of, from the last proposal to the trade. */
export function warningsSeen(record: CrossRecord, trade: Trade): string[] {
  const { entries } = record;
  const { round, due } = trade;
  const show = (price: Price): string => formatPrice(price, styleOfClass(round.optionClass));
  const proposed = entries.findLast(({ event, at }) => event.type === "CrossProposed" && at === round.proposedAt);
  const executed = entries.find(({ event, at }) => event.type === "CrossExecuted" && at === trade.executedAt);
  const away = trade.throughAway ?? (proposed?.event.type === "CrossProposed" ? proposed.event.throughAway : undefined);
  const reading = proposed && due && otherReading(due.situation);
  const hadLegs = executed?.event.type === "CrossExecuted" && executed.event.legPricing !== undefined;
  const counterparties = new Set(byOwner(due?.outcome.fills ?? []).map(({ id }) => id)).size;
  const skipped = bookWarnedOf(record, trade);
  return [
    skipped && `The feed showed ${skippedInWords(skipped, show)}.`,
    away && `${show(round.proposal ?? away)} was through ${show(away)} on another exchange.`,
    reading &&
      `The circular reads two ways here. The other reading gives customers ${count(reading.totals.customer)} and the firm ${count(reading.totals.firm)}.`,
    hadLegs &&
      counterparties > 1 &&
      `A package's priority holds only against one other member, and this split had ${counterparties}.`,
  ].flatMap((warning) => warning || []);
}
