import type { Kysely } from "kysely";

/** When a cross that has traded last changed. It rewrites no row: the rebuild of summaries fills it in. */
export async function addChangedAt({ schema }: Kysely<Record<string, Record<string, unknown>>>): Promise<void> {
  await schema.alterTable("crosses").addColumn("changed_at", "bigint").execute();
  await schema.createIndex("crosses_by_changed_at").on("crosses").column("changed_at").execute();
}
