import { setImmediate as nextTurn } from "node:timers/promises";
import * as z from "zod/mini";
import { parseJson } from "../../../shared/base/json.ts";
import type { Result } from "../../../shared/base/result.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { mayHaveEntryIn } from "../../../shared/review/export/dates.ts";
import type { Search } from "../../../shared/review/search.ts";
import type { HasDatabase } from "../contexts.ts";
import { crossesMatching } from "../lists.ts";
import { readRecordUncached } from "../records.ts";

const PAGE = 200;

const stampSchema = z.object({ at: z.number(), clock: z.optional(z.number()) });

/** `broker` keeps to one broker's tickets. `beforePage` may throw, to stop the reading. */
type Scope = { broker?: string; beforePage?(): Promise<void> };

/**
 * The records that an export may hold, in order of ticket number. They are read a page at a time with no transaction,
 * so a slow reader holds up nobody. Each record is whole in itself, as of the moment that it is read.
 */
export async function* recordsToExport(
  reading: HasDatabase,
  search: Search,
  { broker, beforePage }: Scope = {},
): AsyncGenerator<Result<CrossRecord>> {
  const isCandidate = mayHaveEntryIn(search);
  const pages = crossesMatching(reading, { ...search, from: "", to: "" }, broker)
    .select(["id", "number", "day"])
    .select(({ selectFrom }) =>
      selectFrom("entries")
        .select("entry")
        .whereRef("cross_id", "=", "crosses.id")
        .whereRef("sequence", "=", "crosses.count")
        .as("last"),
    )
    .orderBy("number")
    .orderBy("id")
    .limit(PAGE);
  let after = { number: 0, id: "" };
  for (let isFull = true; isFull; ) {
    // SQLite answers without waiting, so the server's other work needs its turns given to it.
    await nextTurn();
    await beforePage?.();
    const page = await pages
      .where("number", ">=", after.number)
      .where(({ eb, or }) => or([eb("number", ">", after.number), eb("id", ">", after.id)]))
      .execute();
    for (const { id, day, last } of page) {
      if (!isCandidate(day, z.safeParse(stampSchema, parseJson(last ?? "")).data)) continue;
      yield await readRecordUncached(reading, id);
      await nextTurn();
    }
    isFull = page.length === PAGE;
    after = page.at(-1) ?? after;
  }
}
