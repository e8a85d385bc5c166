import { Dexie, type Table } from "dexie";
import { type OptionClass, SAMPLE_CLASS } from "../../../shared/cross/model/option-class.ts";
import type { SetAside } from "../../../shared/cross/record/backup.ts";
import type { StoredProgress } from "../../../shared/cross/record/formats/stored-progress.ts";
import type { Entry } from "../../../shared/cross/record/record.ts";
import type { Summary } from "../../../shared/cross/record/summary.ts";
import type { StoredAnswer } from "../../../shared/cross/store/submit.ts";
import { isStorageError, StorageFailure } from "../failure.ts";

/** For a damaged record, `id` is the cross's id, and its entries stay in their table. Otherwise `id` is a digest. */
export type SetAsideRow = SetAside & { id: string; number?: number };

export type Database = Dexie & {
  entries: Table<Entry, [string, number]>;
  summaries: Table<Summary, string>;
  answers: Table<StoredAnswer, string>;
  classes: Table<OptionClass, string>;
  setAside: Table<SetAsideRow, string>;
  progress: Table<StoredProgress, string>;
  settings: Table<{ name: string; value: unknown }, string>;
};

/** An index of summaries. It leaves out those with no `urgency`, which an earlier build wrote. */
export const REVIEW_ORDER = "[urgency+receivedAt+number+id]";

export function openDatabase(name: string): Database {
  // Strict durability: a write is reported only once it is on the disk.
  const database = new Dexie(name, { chromeTransactionDurability: "strict", cache: "disabled" }) as Database;
  database.version(1).stores({
    entries: "[cross+sequence]",
    summaries: "id, day, live, number, owed",
    answers: "id",
    classes: "root",
    setAside: "id",
    progress: "id",
  });
  database.version(2).stores({ settings: "name" });
  database.version(3).stores({ summaries: `id, day, live, number, owed, ${REVIEW_ORDER}` });
  database.on("populate", () => database.classes.add(SAMPLE_CLASS));
  return database;
}

export function entriesOf(database: Database, cross: string): ReturnType<Database["entries"]["toCollection"]> {
  return database.entries.where("[cross+sequence]").between([cross, Dexie.minKey], [cross, Dexie.maxKey]);
}

/**
 * One transaction. If storage fails it is tried once more on a fresh connection, since iOS can drop the old one while
 * the app is in the background, and then rejects with `StorageFailure`. Any other error is a bug, and passes untouched.
 */
export async function transact<Value>(database: Database, work: () => Promise<Value>): Promise<Value> {
  const attempt = (): Promise<Value> => database.transaction("rw", database.tables, work);
  try {
    return await attempt();
  } catch (error) {
    if (!isStorageError(error)) throw error;
    console.warn("Storage failed, and is being opened again.", error);
  }
  try {
    database.close({ disableAutoOpen: false });
    await database.open();
    return await attempt();
  } catch (cause) {
    throw isStorageError(cause) ? new StorageFailure(String(cause), { cause }) : cause;
  }
}
