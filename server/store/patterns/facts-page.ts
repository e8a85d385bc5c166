import { setImmediate } from "node:timers/promises";
import type { Dates } from "../../../shared/review/export/dates.ts";
import type { FloorFactsPage } from "../../../shared/review/patterns/facts.ts";
import { readFacts } from "../../../shared/review/patterns/from-record.ts";
import type { ReadContext } from "../contexts.ts";
import { readRecordUncached } from "../records.ts";

const TICKETS_PER_PAGE = 1000;
/** A page is cut short after this long, so that no request times out and the device can show its progress. */
const PAGE_MILLISECONDS = 1000;

/** The trades of the tickets received on these dates, the highest number first. */
export async function readFactsPage(
  reading: ReadContext,
  { from, to }: Dates,
  before?: number,
  most: number = TICKETS_PER_PAGE,
): Promise<FloorFactsPage> {
  let query = reading.database.selectFrom("crosses");
  if (from) query = query.where("day", ">=", from);
  if (to) query = query.where("day", "<=", to);
  if (before !== undefined) query = query.where("number", "<", before);
  const { total } = await query.select(({ fn }) => fn.countAll<number>().as("total")).executeTakeFirstOrThrow();
  const latestFirst = query.select(["id", "number", "last_hash as lastHash"]).orderBy("number", "desc");
  // Tickets can share a number after a restore, so a page ends only where the number changes.
  const last = await latestFirst
    .limit(1)
    .offset(most - 1)
    .executeTakeFirst();
  const tickets = await latestFirst.where("number", ">=", last?.number ?? 0).execute();
  const deadline = performance.now() + PAGE_MILLISECONDS;
  const page = await readFacts(
    tickets,
    // SQLite answers without leaving the event loop, where a broker's command may be waiting.
    (id) => setImmediate().then(() => readRecordUncached(reading, id)),
    (read) => performance.now() > deadline && tickets[read]?.number !== tickets[read - 1]?.number,
  );
  return { ...page, total, next: page.read < total ? tickets[page.read - 1]?.number : undefined };
}
