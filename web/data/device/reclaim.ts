import * as z from "zod/mini";
import { entriesToAdd, openRecord } from "../../../shared/cross/record/record.ts";
import { summarize } from "../../../shared/cross/record/summary.ts";
import { type Database, entriesOf, type SetAsideRow } from "./database.ts";

/** Part of the cause that the first release stores when it sets aside a ticket in a later format. */
const AS_NEWER = "was written by a newer Outcry";

const contentSchema = z.object({ entries: z.array(z.looseObject({ cross: z.string() })) });

async function reclaim(database: Database, row: SetAsideRow): Promise<void> {
  const entries = z.safeParse(contentSchema, row.content).data?.entries ?? [];
  const id = entries[0]?.cross;
  const record = id === undefined ? undefined : openRecord(id, entries);
  if (!record?.ok) return;
  const stored = await entriesOf(database, record.value.id).toArray();
  const missing = entriesToAdd(stored, record.value.entries);
  const whole = missing.ok ? openRecord(record.value.id, [...stored, ...missing.value]) : undefined;
  if (!whole?.ok) return;
  await database.entries.bulkAdd(whole.value.entries.slice(stored.length));
  await database.summaries.put(summarize(whole.value));
  await database.setAside.delete(row.id);
}

/**
 * A tab that still runs the first release sets aside any ticket with an entry in a later format. The entries survive,
 * so this restores each such ticket. No change is announced, or that tab would set the ticket aside again.
 */
export async function reclaimNewerTickets(database: Database): Promise<void> {
  for (const row of await database.setAside.toArray()) if (row.cause.includes(AS_NEWER)) await reclaim(database, row);
}
