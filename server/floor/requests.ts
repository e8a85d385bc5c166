import { concernsDay, type FillsPage, type FillsQuery } from "../../shared/floor/fills/day.ts";
import { type CrowdRequest, requestFor } from "../../shared/floor/request.ts";
import { exchangeDay, exchangeInstant } from "../../shared/market/exchange-time.ts";
import { listClasses } from "../store/classes.ts";
import { listBrokers } from "../store/crowd/attendance.ts";
import { StoreFailure } from "../store/failure.ts";
import { crossesAround, crossesChanged, latestTrades } from "../store/lists.ts";
import { readRecord } from "../store/records.ts";
import type { Store } from "../store/store.ts";
import { logFailureSparingly } from "./log.ts";

const WEEK_MILLISECONDS = 7 * 86_400_000;
const MAX_PAST_CROSSES = 50;
const MAX_MISSED_CROSSES = 20;
const CROSSES_PER_PAGE = 100;

type Found = { request: CrowdRequest; count: number };

/** A cross that cannot be read or shown is left out and counted, so that it never hides the others. */
async function shownTo(
  store: Store,
  badge: string,
  ids: Iterable<string>,
): Promise<{ found: Found[]; unreadable: number }> {
  const found = [];
  let unreadable = 0;
  const { revoked } = await listBrokers(store);
  for (const id of ids) {
    try {
      const record = await readRecord(store, id);
      if (!record.ok) unreadable++;
      const request = record.ok && requestFor(record.value, badge, revoked);
      if (request) found.push({ request, count: record.value.entries.length });
    } catch (error) {
      if (error instanceof StoreFailure) throw error;
      unreadable++;
      logFailureSparingly(`Showing cross ${id} to the crowd`, error);
    }
  }
  return { found, unreadable };
}

/** A crowd member's open requests and recent trades, each with the length of the record that it was made from. */
export async function requestsOf(store: Store, badge: string): Promise<Found[]> {
  const since = exchangeDay(store.now() - WEEK_MILLISECONDS);
  const roots = (await listClasses(store)).flatMap(({ root, roster }) =>
    roster.some((member) => member.badge === badge) ? root : [],
  );
  const theirs = await crossesAround(store, badge, since, MAX_PAST_CROSSES);
  const heard = await latestTrades(store, roots, exchangeDay(store.now()), MAX_MISSED_CROSSES);
  return (await shownTo(store, badge, new Set([...theirs, ...heard]))).found;
}

/** A page of the crosses in which a member had a part on a day, or that have changed since an instant. */
export async function fillsPage(store: Store, badge: string, query: FillsQuery, before = Infinity): Promise<FillsPage> {
  const scope = "day" in query ? { ...query, since: exchangeInstant(query.day, "00:00:00") } : query;
  const rest = (await crossesChanged(store, badge, scope)).filter(({ number }) => number < before);
  // Tickets can share a number after a restore, so a page ends only where the number changes.
  const last = rest[CROSSES_PER_PAGE - 1]?.number ?? 0;
  const ids = rest.filter(({ number }) => number >= last).map(({ id }) => id);
  const { found, unreadable } = await shownTo(store, badge, ids);
  const crosses = found.flatMap(({ request: { asked, missed, ...cross } }) => {
    const isWanted = cross.trades.some((trade) => !("day" in query) || concernsDay(trade, query.day));
    return isWanted ? cross : [];
  });
  return { crosses, unreadable, next: ids.length < rest.length ? last : undefined };
}
