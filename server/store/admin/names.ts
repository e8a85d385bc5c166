import type { ReadContext, WriteContext } from "../contexts.ts";
import type { Tables } from "../tables.ts";
import { recordChanges } from "./history.ts";

/** By badge. A name outlasts a revocation, since the badge stays in the records. */
export async function readNames({ database }: ReadContext): Promise<Map<string, string>> {
  const rows = await database.selectFrom("names").selectAll().execute();
  return new Map(rows.map(({ badge, name }) => [badge, name]));
}

/** An empty name removes it. */
export async function saveName(writing: WriteContext, badge: string, name: string): Promise<void> {
  const { database } = writing;
  const was = await database.selectFrom("names").select("name").where("badge", "=", badge).executeTakeFirst();
  if ((was?.name ?? "") === name) return;
  await database.deleteFrom("names").where("badge", "=", badge).execute();
  if (name) await database.insertInto("names").values({ badge, name }).execute();
  await recordChanges(writing, { type: "name", badge, before: was?.name, after: name || undefined });
}

/** A name that the floor has already is kept. */
export async function restoreName({ database }: WriteContext, { badge, name }: Tables["names"]): Promise<void> {
  await database
    .insertInto("names")
    .values({ badge, name })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
