import { parseJson } from "../../../shared/base/json.ts";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { check } from "../../../shared/base/schema.ts";
import { type CompIds, compIdsSchema, DEFAULT_COMP_IDS } from "../../../shared/review/fix/comp-ids.ts";
import type { ReadContext } from "../contexts.ts";

const KEY = "fix-ids";

type Context = Pick<ReadContext, "database">;

/** The ids as they are stored, if the floor has ever set them. */
export async function rawCompIds({ database }: Context): Promise<unknown> {
  const row = await database.selectFrom("settings").select("value").where("name", "=", KEY).executeTakeFirst();
  return row && (parseJson(row.value) ?? row.value);
}

/** Damaged ids are refused, since the default ones would address a file to someone else. */
export async function readCompIds(reading: Context): Promise<Result<CompIds>> {
  const ids = check(compIdsSchema, (await rawCompIds(reading)) ?? DEFAULT_COMP_IDS, "The setting");
  return ids.ok ? ids : refuse("damaged", "The floor's FIX ids are damaged. The administrator can set them again.");
}

export async function saveCompIds({ database }: Context, ids: CompIds): Promise<Result<CompIds>> {
  const value = JSON.stringify(ids);
  await database
    .insertInto("settings")
    .values({ name: KEY, value })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ value }))
    .execute();
  return accept(ids);
}
