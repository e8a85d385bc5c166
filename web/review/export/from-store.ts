import type { Summary } from "../../../shared/cross/record/summary.ts";
import { byReceipt, type CrossStore, type LoadResult } from "../../../shared/cross/store/cross-store.ts";
import { type Dates, isWithin, mayHaveEntryIn } from "../../../shared/review/export/dates.ts";
import { type ExportOptions, exportParts } from "../../../shared/review/export/export-file.ts";
import { emptyTally } from "../../../shared/review/export/tally.ts";
import { device } from "../../data/device/device.ts";
import type { ExportedFile } from "./from-floor.ts";

/** A transaction holds back a broker's taps in any other tab, so each is kept short. */
const LOOKED_UP_AT_A_TIME = 500;

/** Those of this device's tickets that were received on the dates, or may have changed on them. */
export async function candidatesOnDevice(summaries: readonly Summary[], dates: Dates): Promise<Summary[]> {
  const isCandidate = mayHaveEntryIn(dates);
  const candidates = summaries.filter(({ day }) => isWithin(dates, day));
  const others = summaries.filter(({ day }) => !isWithin(dates, day));
  for (let from = 0; from < others.length; from += LOOKED_UP_AT_A_TIME) {
    const some = others.slice(from, from + LOOKED_UP_AT_A_TIME);
    const last = await device.write(() => device.database.entries.bulkGet(some.map(({ id, count }) => [id, count])));
    candidates.push(...some.filter(({ day }, index) => isCandidate(day, last[index])));
  }
  return candidates;
}

/** Makes an export in the browser, one record at a time. */
export async function exportFromStore(
  store: CrossStore,
  summaries: readonly Summary[],
  options: ExportOptions,
  signal: AbortSignal,
): Promise<ExportedFile> {
  async function* records(): AsyncGenerator<LoadResult> {
    for (const { id } of summaries.toSorted((a, b) => a.number - b.number || byReceipt(a, b))) {
      signal.throwIfAborted();
      yield await store.load(id);
    }
  }
  const tally = emptyTally();
  const parts: string[] = [];
  for await (const part of exportParts(records(), options, tally)) parts.push(part);
  return { content: new Blob(parts), tally };
}
