import type { Kysely } from "kysely";

/** Settings of the whole floor, such as its rule sets. It rewrites no row. */
export async function addSettings({ schema }: Kysely<Record<string, Record<string, unknown>>>): Promise<void> {
  await schema
    .createTable("settings")
    .addColumn("name", "text")
    .addColumn("value", "text")
    .addPrimaryKeyConstraint("settings_key", ["name"])
    .execute();
}
