import { parseJson } from "../../../shared/base/json.ts";
import { openRecord } from "../../../shared/cross/record/record.ts";
import { NOT_FOUND } from "../../../shared/cross/store/submit.ts";
import type { ReadContext, WriteContext } from "../contexts.ts";
import { describeFailure } from "../failure.ts";
import { readRecord } from "../records.ts";
import type { Store } from "../store.ts";
import { setStraysAside } from "./set-aside.ts";

/** The crosses that have entries beyond their seal, or entries and no seal. It reads only the indexes of `entries`. */
async function crossesWithStrays({ database }: ReadContext): Promise<string[]> {
  const lasts = database
    .selectFrom("entries")
    .select(({ fn }) => ["cross_id", fn.max("sequence").as("last")])
    .groupBy("cross_id");
  const rows = await database
    .selectFrom(lasts.as("lasts"))
    .leftJoin("crosses", "crosses.id", "lasts.cross_id")
    .select("cross_id")
    .where("last", ">", ({ fn, lit }) => fn.coalesce("count", lit(0)))
    .execute();
  return rows.map(({ cross_id }) => cross_id);
}

/** False for a damaged record, which is evidence, and for one that a newer build wrote. Both must stay unchanged. */
async function mayTouch(writing: WriteContext, id: string): Promise<boolean> {
  const sealed = await readRecord(writing, id);
  if (!sealed.ok && sealed.refusal.code !== NOT_FOUND.refusal.code) return false;
  const rows = await writing.database
    .selectFrom("entries")
    .select("entry")
    .where("cross_id", "=", id)
    .orderBy("sequence")
    .execute();
  const whole = openRecord(
    id,
    rows.map(({ entry }) => parseJson(entry)),
  );
  return whole.ok || whole.refusal.code !== "newer";
}

/** Sets aside and reports every entry beyond a seal, including those on tickets that will never be written again. */
export async function sweepStrays(store: Store): Promise<void> {
  for (const id of await store.snapshot(crossesWithStrays)) {
    try {
      await store.write(async (writing) => {
        await writing.lock(id);
        if (await mayTouch(writing, id)) await setStraysAside(writing, id);
      });
    } catch (error) {
      // The floor can start all the same, and the cross's next write tries again.
      store.warn(describeFailure(`Setting aside entries of cross ${id}`, error));
    }
  }
}
