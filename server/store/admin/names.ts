import type { ReadContext, WriteContext } from "../contexts.ts";
import type { Tables } from "../tables.ts";
import { recordChanges } from "./history.ts";

/** By badge. A name outlasts a revocation, since the badge stays in the records. */
export async function readNames({ database }: ReadContext): Promise<Map<string, string>> {
  const rows = await database.selectFrom("names").selectAll().execute();
  return new Map(rows.map(({ badge, name }) => [badge, name]));
}

/** By badge, at most a list's worth. An empty name removes one. */
export async function saveNames(writing: WriteContext, names: ReadonlyMap<string, string>): Promise<void> {
  const { database } = writing;
  const was = await readNames(writing);
  const changed = [...names].filter(([badge, name]) => (was.get(badge) ?? "") !== name);
  if (changed.length === 0) return;
  await database
    .deleteFrom("names")
    .where(
      "badge",
      "in",
      changed.map(([badge]) => badge),
    )
    .execute();
  const rows = changed.flatMap(([badge, name]) => (name ? { badge, name } : []));
  if (rows.length > 0) await database.insertInto("names").values(rows).execute();
  const changes = changed.map(([badge, name]) => ({
    type: "name" as const,
    badge,
    before: was.get(badge),
    after: name || undefined,
  }));
  await recordChanges(writing, ...changes);
}

/** A name that the floor has already is kept. */
export async function restoreName({ database }: WriteContext, { badge, name }: Tables["names"]): Promise<void> {
  await database
    .insertInto("names")
    .values({ badge, name })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
