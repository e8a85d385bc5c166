import { parseJson } from "../../shared/base/json.ts";
import type { HasDatabase } from "./contexts.ts";

/** A setting as it is stored, if the floor has ever made it. One that is not JSON is given as its text. */
export async function rawSetting({ database }: HasDatabase, name: string): Promise<unknown> {
  const row = await database.selectFrom("settings").select("value").where("name", "=", name).executeTakeFirst();
  return row && (parseJson(row.value) ?? row.value);
}

export async function putSetting({ database }: HasDatabase, name: string, setting: unknown): Promise<void> {
  const value = JSON.stringify(setting);
  await database
    .insertInto("settings")
    .values({ name, value })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ value }))
    .execute();
}
