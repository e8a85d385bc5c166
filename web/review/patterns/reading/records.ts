import { accept } from "../../../../shared/base/result.ts";
import type { CrossStore } from "../../../../shared/cross/store/cross-store.ts";
import type { Dates } from "../../../../shared/review/export/dates.ts";
import { tooMany } from "../../../../shared/review/patterns/facts.ts";
import { type Listed, readFacts } from "../../../../shared/review/patterns/from-record.ts";
import { device } from "../../../data/device/device.ts";
import type { FloorSession } from "../../../data/membership.ts";
import { breathing } from "./breathing.ts";
import type { Reader } from "./reader.ts";

const PAGE_MILLISECONDS = 200;
const TICKETS_PER_PAGE = 1000;

export function floorReader(floor: FloorSession): Reader {
  return async ({ dates, signal, onPage }) => {
    let read = 0;
    let before: number | undefined;
    do {
      signal.throwIfAborted();
      const page = await floor.patterns(dates, before);
      const total = read + page.total;
      const overLimit = tooMany(total);
      if (overLimit) return overLimit;
      read += page.read;
      onPage(page, total);
      before = page.next;
    } while (before !== undefined);
    return accept([]);
  };
}

/** The device's tickets. Their summaries are read in parts, since a year's at once would hold the tab still. */
export async function listOnDevice({ from, to }: Dates): Promise<Listed[]> {
  const { summaries } = device.database;
  const ids = await device.write(() =>
    summaries
      .where("day")
      .between(from, to || "9999-12-31", true, true)
      .primaryKeys(),
  );
  const tickets: Listed[] = [];
  for (let start = 0; start < ids.length && !tooMany(tickets.length); start += TICKETS_PER_PAGE) {
    const part = await device.write(() => summaries.bulkGet(ids.slice(start, start + TICKETS_PER_PAGE)));
    for (const summary of part) if (summary) tickets.push({ id: summary.id, lastHash: summary.lastHash });
  }
  return tickets;
}

export function storeReader(store: CrossStore, list: (dates: Dates) => Promise<Listed[]>): Reader {
  return async ({ dates, signal, onPage }) => {
    const tickets = await list(dates);
    const overLimit = tooMany(tickets.length);
    if (overLimit) return overLimit;
    const breathe = breathing(signal);
    for (let read = 0; read < tickets.length; ) {
      const deadline = performance.now() + PAGE_MILLISECONDS;
      const page = await readFacts(
        tickets.slice(read, read + TICKETS_PER_PAGE),
        (id) => breathe().then(() => store.load(id)),
        () => performance.now() > deadline,
      );
      read += page.read;
      onPage(page, tickets.length);
    }
    return accept([]);
  };
}
