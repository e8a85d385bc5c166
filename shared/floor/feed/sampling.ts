import type { FedQuote } from "../../cross/model/events.ts";
import { isMarketInEffect } from "../../cross/model/state.ts";
import { append, type CrossRecord } from "../../cross/record/record.ts";
import { FEED } from "../../cross/store/submit.ts";
import { feedEvent } from "./feed-event.ts";

/** Between commands, quotes are sampled, so that a fast feed cannot swamp a record. */
const SAMPLE_MILLISECONDS = 2000;
const SAMPLES_PER_MARKET = 30;
/** With no market in effect, a ticket that nobody has touched for this long stops following the feed. */
const IDLE_MILLISECONDS = 60_000;

export function symbolsOf({ cross }: CrossRecord): string[] {
  return cross.ticket.legs.map(({ symbol }) => symbol);
}

export function withQuotes(record: CrossRecord, fresh: readonly FedQuote[], now: number): CrossRecord {
  const event = feedEvent(record.cross, fresh);
  return event ? append(record.id, record, event, FEED, now) : record;
}

/** The record with the feed's quotes brought up to date between commands, if it is time to. A stale one goes at once. */
export function withSampledQuotes(record: CrossRecord, fresh: readonly FedQuote[], now: number): CrossRecord {
  const { cross, entries } = record;
  const { phase, round, fed } = cross;
  const isInEffect = isMarketInEffect(phase);
  if (!isInEffect && phase !== "staged" && phase !== "requested") return record;
  const touched = entries.findLast(({ actor }) => actor.role !== "feed")?.at ?? 0;
  const quotes = isInEffect || now - touched < IDLE_MILLISECONDS ? fresh : [];
  const life = isInEffect ? (round?.optionClass.marketLifeSeconds ?? 0) * 1000 : 0;
  const sampled = entries.findLast(({ event }) => event.type === "FeedQuoted")?.at ?? 0;
  const isDue = now - sampled >= Math.max(SAMPLE_MILLISECONDS, life / SAMPLES_PER_MARKET);
  const hasStale = fed?.quotes.some(({ symbol }) => !quotes.some((quote) => quote.symbol === symbol));
  return isDue || hasStale ? withQuotes(record, quotes, now) : record;
}
