import { type Summary, summarize } from "../../../shared/cross/record/summary.ts";
import { byReviewOrder, matching, type Search, type SearchResult } from "../../../shared/review/search.ts";
import { device } from "../../data/device/device.ts";
import { reclaimNewerTickets } from "../../data/device/reclaim.ts";

/** Every summary on the device in review order, read once. Crosses that change afterwards are read again singly. */
let cachedSummaries: Promise<Summary[]> | undefined;
const changed = new Set<string>();

device.subscribe((change) => {
  if (change === "all") cachedSummaries = undefined;
  else if (cachedSummaries && typeof change === "object") changed.add(change.cross);
});

/** A full check of every summary would be slow. One that lacks its lists is rebuilt from its record, or set aside. */
async function repairSummaries(stored: (Summary | undefined)[]): Promise<Summary[]> {
  const summaries: Summary[] = [];
  for (const summary of stored) {
    if (!summary) continue;
    if ([summary.flags, summary.parties, summary.legs].every(Array.isArray)) summaries.push(summary);
    else {
      const record = await device.load(summary.id);
      if (record.ok) summaries.push(summarize(record.value));
    }
  }
  return summaries;
}

async function upToDate(before: Promise<Summary[]> | undefined): Promise<Summary[]> {
  const { summaries } = device.database;
  const ids = new Set(changed);
  changed.clear();
  await device.write(() => reclaimNewerTickets(device.database));
  const cached = await before?.catch(() => undefined);
  if (cached && ids.size === 0) return cached;
  const read = await repairSummaries(await (cached ? summaries.bulkGet([...ids]) : summaries.toArray()));
  return (cached ?? [])
    .filter(({ id }) => !ids.has(id))
    .concat(read)
    .sort(byReviewOrder);
}

export async function findOnDevice(search: Search): Promise<SearchResult> {
  cachedSummaries = upToDate(cachedSummaries);
  const summaries = matching(await cachedSummaries, search);
  return { summaries, total: summaries.length };
}
