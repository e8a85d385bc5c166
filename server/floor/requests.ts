import { type CrowdRequest, requestFor } from "../../shared/floor/request.ts";
import { exchangeDay } from "../../shared/market/exchange-time.ts";
import { listClasses } from "../store/classes.ts";
import { StoreFailure } from "../store/failure.ts";
import { crossesAround, latestTrades } from "../store/lists.ts";
import { readRecord } from "../store/records.ts";
import type { Store } from "../store/store.ts";
import { logFailureSparingly } from "./log.ts";

const WEEK_MILLISECONDS = 7 * 86_400_000;
const MAX_PAST_CROSSES = 50;
const MAX_MISSED_CROSSES = 20;

/** A crowd member's open requests and recent trades, each with the length of the record that it was made from. */
export async function requestsOf(store: Store, badge: string): Promise<{ request: CrowdRequest; count: number }[]> {
  const since = exchangeDay(store.now() - WEEK_MILLISECONDS);
  const found = [];
  const roots = (await listClasses(store)).flatMap(({ root, roster }) =>
    roster.some((member) => member.badge === badge) ? root : [],
  );
  const theirs = await crossesAround(store, badge, since, MAX_PAST_CROSSES);
  const heard = await latestTrades(store, roots, exchangeDay(store.now()), MAX_MISSED_CROSSES);
  for (const id of new Set([...theirs, ...heard])) {
    try {
      const record = await readRecord(store, id);
      const request = record.ok && requestFor(record.value, badge);
      if (request) found.push({ request, count: record.value.entries.length });
    } catch (error) {
      if (error instanceof StoreFailure) throw error;
      logFailureSparingly(`Showing cross ${id} to the crowd`, error);
    }
  }
  return found;
}
