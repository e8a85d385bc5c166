import type { Kysely } from "kysely";

/** The feed's latest quote for each symbol. It rewrites no row. */
export async function addQuotes({ schema }: Kysely<Record<string, Record<string, unknown>>>): Promise<void> {
  await schema
    .createTable("quotes")
    .addColumn("symbol", "text")
    .addColumn("quote", "text")
    .addColumn("at", "bigint", (column) => column.notNull())
    .addPrimaryKeyConstraint("quotes_key", ["symbol"])
    .execute();
}
