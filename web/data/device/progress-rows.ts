import { isFurther, type StoredProgress } from "../../../shared/cross/record/formats/stored-progress.ts";
import type { Database } from "./database.ts";

// The first release sets aside any row of `progress` that it cannot read, whatever its format. Later formats are
// therefore kept in `settings`, which it never opens.
const PREFIX = "progress/";

/** A row is in both tables once it has outgrown format 1. A tab of the first release may still advance its own copy. */
function current(first: StoredProgress | undefined, later: StoredProgress): StoredProgress {
  return first && isFurther(first, later) ? first : later;
}

/** Every row once, exactly as it is stored, and unchecked. */
export async function allProgress(database: Database): Promise<StoredProgress[]> {
  const rows = new Map((await database.progress.toArray()).map((row) => [row.id, row]));
  for (const { value } of await database.settings.where("name").startsWith(PREFIX).toArray()) {
    const later = value as StoredProgress;
    rows.set(later.id, current(rows.get(later.id), later));
  }
  return [...rows.values()];
}

export async function getProgress(database: Database, id: string): Promise<StoredProgress | undefined> {
  const [first, later] = await Promise.all([database.progress.get(id), database.settings.get(PREFIX + id)]);
  return later ? current(first, later.value as StoredProgress) : first;
}

export async function putProgress(database: Database, row: StoredProgress): Promise<void> {
  if (row.format > 1) await database.settings.put({ name: PREFIX + row.id, value: row });
  else await Promise.all([database.progress.put(row), database.settings.delete(PREFIX + row.id)]);
}

/** Deletes a row that `allProgress` gave, from the table that it came from. */
export async function deleteProgress(database: Database, { id, format }: StoredProgress): Promise<void> {
  const isLater = format !== 1 && (await database.settings.get(PREFIX + id)) !== undefined;
  await (isLater ? database.settings.delete(PREFIX + id) : database.progress.delete(id));
}
