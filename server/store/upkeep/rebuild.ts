import { isOutdated, SUMMARY_VERSION, summarize } from "../../../shared/cross/record/summary.ts";
import type { WriteContext } from "../contexts.ts";
import { parseSummary } from "../lists.ts";
import { readRecordUncached, rowOf } from "../records.ts";
import type { Store } from "../store.ts";

/** After each cross the rebuild rests this many times as long as that cross took, so that trading comes first. */
const REST_FACTOR = 2;

/**
 * In review order. The version is read from the summary's own text, which it starts, and has no column: an earlier
 * build that rewrote the row would leave such a column as it was.
 */
async function crossesOfOtherVersions({ database }: Store): Promise<string[]> {
  const rows = await database
    .selectFrom("crosses")
    .select("id")
    .where("summary", "not like", `{"version":${SUMMARY_VERSION},%`)
    .orderBy("urgency")
    .orderBy("received_at", "desc")
    .execute();
  return rows.map(({ id }) => id);
}

/** Whether it changed the row. The row of a damaged record, or one that a newer build wrote, stays as it is. */
async function rebuildSummary(writing: WriteContext, id: string): Promise<boolean> {
  const { database } = writing;
  await writing.lock(id);
  const row = await database.selectFrom("crosses").select("summary").where("id", "=", id).executeTakeFirst();
  const stored = row && parseSummary(id, row.summary);
  if (stored && !isOutdated(stored)) return false;
  const record = await readRecordUncached(writing, id);
  if (record.ok)
    await database
      .updateTable("crosses")
      .set(rowOf(summarize(record.value)))
      .where("id", "=", id)
      .execute();
  return record.ok;
}

/** Gives the crosses of earlier builds today's summary, words and flags. It stops early if `rest` resolves to false. */
export async function rebuildSummaries(store: Store, rest: (milliseconds: number) => Promise<boolean>): Promise<void> {
  const ids = await crossesOfOtherVersions(store);
  let hasChanged = false;
  store.outdated = ids.length;
  for (const id of ids) {
    const start = performance.now();
    if (await store.write((writing) => rebuildSummary(writing, id))) hasChanged = true;
    store.outdated -= 1;
    if (!(await rest((performance.now() - start) * REST_FACTOR))) return;
  }
  if (hasChanged) await store.write(async ({ announce }) => announce("all"));
}
