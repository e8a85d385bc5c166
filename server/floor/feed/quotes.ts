import * as z from "zod/mini";
import { validateLegMarket } from "../../../shared/allocation/complex/case.ts";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { shortText, wholeNumber } from "../../../shared/base/schema.ts";
import type { FedQuote } from "../../../shared/cross/model/events.ts";
import { applyTime } from "../../../shared/cross/store/apply.ts";
import { symbolsOf, withSampledQuotes } from "../../../shared/floor/feed/sampling.ts";
import { FEED_STALE_MILLISECONDS } from "../../../shared/floor/protocol.ts";
import { priceOf } from "../../../shared/market/decimal.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { priceSchema } from "../../../shared/market/schemas.ts";
import { OPTION_SYMBOL } from "../../../shared/market/series.ts";
import { listedCalendar, parseLegSymbol } from "../../../shared/notation/parse-order.ts";
import { ticketsInHand } from "../../store/lists.ts";
import { dropQuotesBefore, freshQuotes, hasQuotes, putQuotes } from "../../store/prices.ts";
import { appendEntries, readRecord } from "../../store/records.ts";
import type { Store } from "../../store/store.ts";
import type { Tables } from "../../store/tables.ts";
import { eachInTurn } from "../each-in-turn.ts";
import { logFailureSparingly } from "../log.ts";

const KEPT_MILLISECONDS = 86_400_000;
/** How far a feed's clock may run ahead of the floor's. */
const CLOCK_LEAD_MILLISECONDS = 60_000;

export const postedQuoteSchema = z.strictObject({
  symbol: shortText(64),
  bid: priceSchema,
  offer: priceSchema,
  customerBidSize: z.optional(wholeNumber(0)),
  customerOfferSize: z.optional(wholeNumber(0)),
  /** When the quote was true, in milliseconds. Absent, it is now. Any number is taken, so that one wrong time spoils no other quote. */
  at: z.optional(z.number()),
});

export const takenQuotesSchema = z.object({ unusable: z.array(z.object({ index: z.int(), cause: z.string() })) });
type Taken = z.infer<typeof takenQuotesSchema>;

/** Why a quote's time cannot be a true one, if it cannot. */
function whyTimeUnusable(at: number, now: number): string | undefined {
  const isNearNow = (instant: number): boolean => Math.abs(instant - now) < KEPT_MILLISECONDS;
  const advice = "Give it in milliseconds since 1970.";
  if (isNearNow(at * 1000)) return `Its time, ${at}, seems to be in seconds. ${advice}`;
  if (isNearNow(at / 1e3) || isNearNow(at / 1e6)) return `Its time, ${at}, seems to be in too fine a unit. ${advice}`;
  const seconds = formatQuantity(Math.round(Math.abs(at - now) / 1000));
  if (at - now > CLOCK_LEAD_MILLISECONDS) return `Its time is ${seconds} seconds ahead of the floor's clock.`;
  if (now - at >= FEED_STALE_MILLISECONDS)
    return `Its time is ${seconds} seconds behind the floor's clock, so it is stale.`;
  return undefined;
}

/** Stores a feed's quotes. One that is crossed or has no offer withdraws its symbol's last, and spoils no other. */
export async function takeQuotes(store: Store, posted: z.infer<typeof postedQuoteSchema>[]): Promise<Result<Taken>> {
  const now = store.now();
  const calendar = listedCalendar(exchangeDay(now));
  const rows = new Map<string, Tables["quotes"]>();
  const unusable: Taken["unusable"] = [];
  for (const [index, { symbol: typed, at: stated = now, ...figures }] of posted.entries()) {
    const read = OPTION_SYMBOL.test(typed) ? accept(typed) : parseLegSymbol(typed, calendar);
    const field = `quotes[${index}].symbol`;
    if (!read.ok) return refuse("invalid", `${field} cannot be read. ${read.refusal.message}`, field);
    const cause = whyTimeUnusable(stated, now);
    if (cause) {
      unusable.push({ index, cause });
      continue;
    }
    const quote: FedQuote = {
      symbol: read.value,
      bid: priceOf(figures.bid),
      offer: priceOf(figures.offer),
      customerBidSize: figures.customerBidSize || undefined,
      customerOfferSize: figures.customerOfferSize || undefined,
    };
    const fault = validateLegMarket(quote, 0);
    if (fault) unusable.push({ index, cause: fault.refusal.message.replace(/^Leg 1 \((.*?)\)/, "$1") });
    const at = Math.min(Math.floor(stated), now);
    if (at >= (rows.get(quote.symbol)?.at ?? 0))
      rows.set(quote.symbol, { symbol: quote.symbol, quote: fault ? null : JSON.stringify(quote), at });
  }
  if (rows.size > 0) await store.write((writing) => putQuotes(writing, [...rows.values()]));
  return accept({ unusable });
}

async function sample(store: Store, id: string): Promise<void> {
  const seen = await readRecord(store, id);
  if (!seen.ok) return;
  const quotes = await freshQuotes(store, symbolsOf(seen.value), store.now());
  if (withSampledQuotes(seen.value, quotes, store.now()) === seen.value) return;
  await store.write(async (writing) => {
    await writing.lock(id);
    const stored = await readRecord(writing, id);
    if (!stored.ok) return;
    const now = store.now();
    const fresh = await freshQuotes(writing, symbolsOf(stored.value), now);
    const record = withSampledQuotes(applyTime(stored.value, now), fresh, now);
    if (record !== stored.value)
      await appendEntries(writing, record.entries.slice(stored.value.entries.length), record);
  });
}

/** Brings the feed's quotes up to date on the tickets in hand, and takes off those that have gone stale. */
export async function sampleQuotes(store: Store): Promise<void> {
  if (!(await hasQuotes(store))) return;
  await eachInTurn(await ticketsInHand(store), (id) =>
    sample(store, id).catch((error) => logFailureSparingly(`Noting quotes on cross ${id}`, error)),
  );
}

export async function dropOldQuotes(store: Store): Promise<void> {
  if (await hasQuotes(store))
    await store.write((writing) => dropQuotesBefore(writing, store.now() - KEPT_MILLISECONDS));
}
