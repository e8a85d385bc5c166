import { accept } from "../../../../shared/base/result.ts";
import type { Dates } from "../../../../shared/review/export/dates.ts";
import { type FactsPage, tooMany } from "../../../../shared/review/patterns/facts.ts";
import { type Listed, readFacts } from "../../../../shared/review/patterns/from-record.ts";
import { EMPTY_SEARCH } from "../../../../shared/review/search.ts";
import { device } from "../../../data/device/device.ts";
import { readRecord } from "../../../data/device/stored-records.ts";
import type { FloorSession } from "../../../data/membership.ts";
import { pauser } from "../../pauser.ts";
import type { SampleDay } from "../../sample/sample-context.ts";
import type { Reader } from "./reader.ts";

const PAGE_MILLISECONDS = 50;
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
async function listOnDevice({ from, to }: Dates): Promise<Listed[]> {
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

type ReadSome = (tickets: Listed[], shouldStop: () => boolean) => Promise<FactsPage>;

function inSlices(list: (dates: Dates) => Promise<Listed[]>, readSome: ReadSome): Reader {
  return async ({ dates, signal, onPage }) => {
    const tickets = await list(dates);
    const overLimit = tooMany(tickets.length);
    if (overLimit) return overLimit;
    const pause = pauser(signal);
    for (let read = 0; read < tickets.length; ) {
      await pause();
      const deadline = performance.now() + PAGE_MILLISECONDS;
      const page = await readSome(tickets.slice(read, read + TICKETS_PER_PAGE), () => performance.now() > deadline);
      read += page.read;
      onPage(page, tickets.length);
    }
    return accept([]);
  };
}

/** Each page is one transaction, which is short so that a broker's write in another tab does not wait. */
export const deviceReader: Reader = inSlices(listOnDevice, (tickets, shouldStop) =>
  device.write((announce) =>
    readFacts(tickets, (id) => readRecord(device.database, id, () => announce("all")), shouldStop),
  ),
);

export function sampleReader({ store, find }: SampleDay): Reader {
  return inSlices(
    async (dates) => (await find({ ...EMPTY_SEARCH, ...dates })).summaries,
    (tickets, shouldStop) => readFacts(tickets, store.load, shouldStop),
  );
}
