import type { Kysely } from "kysely";

/** Who is connected to each process, and an index for counting revocations. It rewrites no row. */
export async function addPresence({ schema }: Kysely<Record<string, Record<string, unknown>>>): Promise<void> {
  await schema
    .createTable("presence")
    .addColumn("process", "text")
    .addColumn("badges", "text", (column) => column.notNull())
    .addColumn("at", "bigint", (column) => column.notNull())
    .addPrimaryKeyConstraint("presence_key", ["process"])
    .execute();
  await schema.createIndex("seats_by_revocation").on("seats").column("revoked_at").execute();
}
