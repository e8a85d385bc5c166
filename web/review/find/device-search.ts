import { isOutdated, type Summary } from "../../../shared/cross/record/summary.ts";
import { matching, type Search, type SearchResult } from "../../../shared/review/search.ts";
import { device } from "../../data/device/device.ts";
import { readRecord } from "../../data/device/stored-records.ts";
import { SummaryCache } from "./summary-cache.ts";

/** Between two slices of this many crosses, the page can take a keystroke. */
const MATCHED_AT_A_TIME = 5000;
/** A transaction holds back a broker's taps in any other tab, so each is kept short. */
const REBUILT_AT_A_TIME = 10;

let cache: SummaryCache | undefined;
/** The crosses whose records could not be read, so that their summaries stay outdated. */
const unreadable = new Set<string>();

device.subscribe((change) => {
  if (typeof change === "object") cache?.noteChange(change.cross);
  if (change !== "all") return;
  cache?.abandon();
  cache = undefined;
});

function currentCache(): SummaryCache {
  if (!cache || cache.hasFailed) cache = new SummaryCache(device);
  return cache;
}

async function finishedCache(): Promise<SummaryCache> {
  const reading = currentCache();
  await reading.finished;
  return reading.isPartial ? finishedCache() : reading;
}

function awaitsRebuild(summary: Summary): boolean {
  return isOutdated(summary) && !unreadable.has(summary.id);
}

async function findIn(reading: SummaryCache, search: Search, signal?: AbortSignal): Promise<SearchResult> {
  const { isPartial } = reading;
  const all = await reading.summaries();
  const summaries: Summary[] = [];
  let outdated = 0;
  for (let from = 0; from < all.length; from += MATCHED_AT_A_TIME) {
    if (from > 0) await new Promise((resolve) => setTimeout(resolve));
    signal?.throwIfAborted();
    const slice = all.slice(from, from + MATCHED_AT_A_TIME);
    summaries.push(...matching(slice, search));
    outdated += slice.filter(awaitsRebuild).length;
  }
  return { summaries, total: summaries.length, isPartial, outdated };
}

/** Every cross on this device that matches. */
export async function findOnDevice(search: Search): Promise<SearchResult> {
  return findIn(await finishedCache(), search);
}

/** The matches among the crosses that have been read so far, which are the first in review order. */
export async function findSoFar(search: Search, signal: AbortSignal): Promise<SearchResult> {
  const reading = currentCache();
  await reading.started;
  return findIn(reading, search, signal);
}

/** Gives the crosses of earlier builds today's words and flags, in review order, until `signal` is aborted. */
export async function rebuildOnDevice(signal: AbortSignal): Promise<void> {
  let hasSetAside = false;
  const onSetAside = (): void => {
    hasSetAside = true;
  };
  let waiting: Summary[] = [];
  while (!signal.aborted) {
    if (waiting.length === 0) waiting = (await (await finishedCache()).summaries()).filter(awaitsRebuild).reverse();
    const ids = waiting.splice(-REBUILT_AT_A_TIME).map(({ id }) => id);
    if (ids.length === 0) break;
    // Reading a record stores its summary anew. No tab is told, or each would read its lists again after every batch.
    await device.write(async () => {
      for (const id of ids) if (!(await readRecord(device.database, id, onSetAside)).ok) unreadable.add(id);
    });
    for (const id of ids) cache?.noteChange(id);
  }
  if (hasSetAside) await device.write(async (announce) => announce("all"));
}
