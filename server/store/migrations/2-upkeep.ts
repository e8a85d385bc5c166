import type { Kysely } from "kysely";

/** Entries set aside, the write probe, and closed tickets. It rewrites no row. */
export async function addUpkeep({ schema }: Kysely<Record<string, Record<string, unknown>>>): Promise<void> {
  await schema
    .createTable("set_aside")
    .addColumn("id", "text")
    .addColumn("cross_id", "text")
    .addColumn("sequence", "bigint")
    .addColumn("entry", "text")
    .addPrimaryKeyConstraint("set_aside_key", ["id"])
    .execute();
  await schema
    .createTable("probes")
    .addColumn("id", "text")
    .addColumn("filler", "text")
    .addPrimaryKeyConstraint("probes_key", ["id"])
    .execute();
  await schema.alterTable("answers").addColumn("cross_id", "text").execute();
  await schema.createIndex("answers_by_cross_id").on("answers").column("cross_id").execute();
  await schema.alterTable("crosses").addColumn("closed_at", "bigint").execute();
  await schema.createIndex("crosses_by_closed_at").on("crosses").columns(["closed_at", "received_at"]).execute();
}
