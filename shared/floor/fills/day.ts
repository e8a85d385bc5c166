import * as z from "zod/mini";
import { memoize } from "../../base/memoize.ts";
import type { Day } from "../../market/calendar.ts";
import { exchangeDay } from "../../market/exchange-time.ts";
import type { CrowdTrade } from "../crowd-trade.ts";
import { type CrowdRequest, requestSchema } from "../request.ts";

/** A day's trades with those that changed on it, or all that have changed since an instant. */
export type FillsQuery = { day: Day } | { since: number };

export const fillsPageSchema = z.object({
  crosses: z.array(z.omit(requestSchema, { asked: true, missed: true })),
  /** How many tickets that name the member were left out, because their records cannot be read. */
  unreadable: z.int(),
  next: z.optional(z.int()),
});
export type FillsPage = z.infer<typeof fillsPageSchema>;

export type OwnTrade = { request: CrowdRequest; trade: CrowdTrade };

export function tradeKey({ request, trade }: OwnTrade): string {
  return `${request.id}/${trade.round}`;
}

export const dayOfTrade = memoize(({ at }: CrowdTrade): Day => exchangeDay(at));
const dayOfChange = memoize(({ at, changedAt = at }: CrowdTrade): Day => exchangeDay(changedAt));

export function concernsDay(trade: CrowdTrade, day: Day): boolean {
  return dayOfTrade(trade) === day || dayOfChange(trade) === day;
}

/** The socket's version of a cross is never older than a fetched one, since each change is pushed. */
export function withPushed(fetched: readonly CrowdRequest[], pushed: readonly CrowdRequest[]): CrowdRequest[] {
  return [...new Map([...fetched, ...pushed].map((request) => [request.id, request])).values()];
}

export function ownTrades(requests: readonly CrowdRequest[]): OwnTrade[] {
  return requests.flatMap((request) => request.trades.map((trade) => ({ request, trade })));
}

/**
 * A day's trades, newest first, and those of other days that changed on it. Today also has any that the floor doubts,
 * since a device's clock can date one on any day.
 */
export function tradesOn(
  requests: readonly CrowdRequest[],
  day: Day,
  today: Day,
): { traded: OwnTrade[]; changed: OwnTrade[] } {
  const all = ownTrades(requests).sort((a, b) => b.trade.at - a.trade.at || b.request.number - a.request.number);
  const isInDoubt = ({ offFloor }: CrowdTrade): boolean => day === today && offFloor?.isInReview === true;
  return {
    traded: all.filter(({ trade }) => dayOfTrade(trade) === day),
    changed: all.filter(({ trade }) => dayOfTrade(trade) !== day && (concernsDay(trade, day) || isInDoubt(trade))),
  };
}
