import { digest } from "../../../shared/base/canonical.ts";
import { mapResult, type Result } from "../../../shared/base/result.ts";
import { type CrossRecord, entriesToAdd } from "../../../shared/cross/record/record.ts";
import { summarize } from "../../../shared/cross/record/summary.ts";
import { type Database, entriesOf } from "./database.ts";
import type { DeviceStore } from "./device-store.ts";
import { reclaimNewerTickets } from "./reclaim.ts";
import { readRecord } from "./stored-records.ts";

/** Stores an imported record. Call it inside a transaction. Returns how many of the record's events were new. */
export async function mergeRecord(database: Database, theirs: CrossRecord): Promise<Result<number>> {
  const { id, entries } = theirs;
  const ours = await readRecord(database, id, () => undefined);
  if (!ours.ok && ours.refusal.code === "newer") return ours;
  const damaged = await database.setAside.get(id);
  if (damaged) {
    // The imported record replaces the damaged one, which stays set aside under another key.
    await database.setAside.delete(id);
    await database.setAside.put({
      ...damaged,
      id: digest(damaged.content),
      name: `${damaged.name}, since restored from a backup`,
    });
    await entriesOf(database, id).delete();
  }
  const added = entriesToAdd(ours.ok ? ours.value.entries : [], entries);
  if (added.ok && added.value.length > 0)
    await Promise.all([database.entries.bulkAdd(added.value), database.summaries.put(summarize(theirs))]);
  return mapResult(added, ({ length }) => length);
}

/** Imports a record in its own transaction, if it extends this device's copy. Returns how many events were new. */
export function importRecord({ database, write }: DeviceStore, theirs: CrossRecord): Promise<Result<number>> {
  return write(async (announce) => {
    await reclaimNewerTickets(database);
    const added = await mergeRecord(database, theirs);
    announce("all");
    return added;
  });
}
