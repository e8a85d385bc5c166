import type { Kysely } from "kysely";

/** The floor's history of changes, and people's names. It rewrites no row. */
export async function addHistory({ schema }: Kysely<Record<string, Record<string, unknown>>>): Promise<void> {
  await schema
    .createTable("history")
    .addColumn("id", "text")
    .addColumn("topic", "text")
    .addColumn("words", "text")
    .addColumn("entry", "text")
    .addPrimaryKeyConstraint("history_key", ["id"])
    .execute();
  await schema
    .createTable("names")
    .addColumn("badge", "text")
    .addColumn("name", "text")
    .addPrimaryKeyConstraint("names_key", ["badge"])
    .execute();
}
