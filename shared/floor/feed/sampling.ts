import { isSame } from "../../base/canonical.ts";
import type { FedQuote } from "../../cross/model/events.ts";
import { bookIn } from "../../cross/model/fed-book.ts";
import { isMarketInEffect, lacksLegPrices, type Phase, tradedAtOf } from "../../cross/model/state.ts";
import { isNet } from "../../cross/model/ticket.ts";
import { legsWithoutMarket } from "../../cross/pricing/leg-pricing.ts";
import { append, type CrossRecord } from "../../cross/record/record.ts";
import { FEED } from "../../cross/store/submit.ts";
import { exchangeDay } from "../../market/exchange-time.ts";
import { feedEvent } from "./feed-event.ts";

/** Between commands, quotes are sampled, so that a fast feed cannot swamp a record. */
const SAMPLE_MILLISECONDS = 2000;
const SAMPLES_PER_MARKET = 30;
/** A ticket that nobody has touched for this long is sampled slowly, though still before its quotes would go stale. */
const QUIET_MILLISECONDS = 60_000;
const QUIET_SAMPLE_MILLISECONDS = 8000;
/** How long an untouched ticket with no market in effect follows the feed. A forgotten one must not grow all day. */
const FOLLOWING_MILLISECONDS: Partial<Record<Phase, number>> = { staged: 60_000, requested: 15 * 60_000 };

export function symbolsOf({ cross }: CrossRecord): string[] {
  return cross.ticket.legs.map(({ symbol }) => symbol);
}

export function withQuotes(record: CrossRecord, fresh: readonly FedQuote[], now: number): CrossRecord {
  const event = feedEvent(record.cross, fresh);
  return event ? append(record.id, record, event, FEED, now) : record;
}

function idleFor({ entries }: CrossRecord, now: number): number {
  return now - (entries.findLast(({ actor }) => actor.role !== "feed")?.at ?? 0);
}

function hasStoppedFollowing(record: CrossRecord, now: number): boolean {
  return idleFor(record, now) >= (FOLLOWING_MILLISECONDS[record.cross.phase] ?? Number.POSITIVE_INFINITY);
}

/** Whether a ticket has dropped its quotes for being idle, rather than because the feed fell silent. */
export function isPaused(record: CrossRecord): boolean {
  const { fed, last } = record.cross;
  return fed?.quotes.length === 0 && hasStoppedFollowing(record, last.at);
}

/**
 * Gives a package that traded today without leg prices the markets that it lacks. They are not followed afterwards: the
 * first are the nearest to the trade, and the prices that the broker sees must be the ones recorded.
 */
function withMissingLegs(record: CrossRecord, fresh: readonly FedQuote[], now: number): CrossRecord {
  const { cross } = record;
  const trade = cross.trades.find(lacksLegPrices);
  if (!trade || exchangeDay(tradedAtOf(trade)) !== exchangeDay(now)) return record;
  const symbols = symbolsOf(record);
  const quotes = symbols.flatMap((symbol) => fresh.find((quote) => quote.symbol === symbol) ?? []);
  const missing = legsWithoutMarket(cross).map((leg) => symbols[leg]);
  const sets = quotes.map(({ symbol }) => symbol).filter((symbol) => missing.includes(symbol));
  return sets.length > 0 ? append(record.id, record, { type: "FeedQuoted", quotes, sets }, FEED, now) : record;
}

function sampleInterval(record: CrossRecord, fresh: readonly FedQuote[], now: number): number {
  const { phase, round, fed, ticket } = record.cross;
  if (!round || !isMarketInEffect(phase))
    return idleFor(record, now) < QUIET_MILLISECONDS ? SAMPLE_MILLISECONDS : QUIET_SAMPLE_MILLISECONDS;
  const usual = Math.max(SAMPLE_MILLISECONDS, (round.optionClass.marketLifeSeconds * 1000) / SAMPLES_PER_MARKET);
  // Even in a long-lived market, the broker must hear of the book's customers before executing.
  const hasBookChanged = !isNet(ticket) && !isSame(bookIn(fresh[0]), bookIn(fed?.quotes[0]));
  return hasBookChanged ? Math.min(usual, QUIET_SAMPLE_MILLISECONDS) : usual;
}

/** The record with the feed's quotes brought up to date between commands, if it is time to. A stale one goes at once. */
export function withSampledQuotes(record: CrossRecord, fresh: readonly FedQuote[], now: number): CrossRecord {
  const { phase, fed } = record.cross;
  if (!isMarketInEffect(phase) && !(phase in FOLLOWING_MILLISECONDS)) return withMissingLegs(record, fresh, now);
  const quotes = hasStoppedFollowing(record, now) ? [] : fresh;
  const sampled = record.entries.findLast(({ event }) => event.type === "FeedQuoted")?.at ?? 0;
  const hasStale = fed?.quotes.some(({ symbol }) => !quotes.some((quote) => quote.symbol === symbol));
  return hasStale || now - sampled >= sampleInterval(record, quotes, now) ? withQuotes(record, quotes, now) : record;
}
