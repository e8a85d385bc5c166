import type { Kysely } from "kysely";
import type { Engine } from "../engine/engine.ts";
import { StoreFailure } from "../failure.ts";
import type { Database } from "../tables.ts";
import { createFloor } from "./1-floor.ts";
import { addUpkeep } from "./2-upkeep.ts";
import { addSettings } from "./3-settings.ts";
import { addQuotes } from "./4-quotes.ts";
import { addChangedAt } from "./5-changed-at.ts";
import { addHistory } from "./6-history.ts";
import { addPresence } from "./7-presence.ts";

/** Untyped, because a migration works on the tables as they were when it was written. */
type AnyDatabase = Kysely<Record<string, Record<string, unknown>>>;

/** Append only: a released migration is never changed, and imports nothing live. */
const MIGRATIONS: Record<string, (database: AnyDatabase) => Promise<void>> = {
  "1-floor": createFloor,
  "2-upkeep": addUpkeep,
  "3-settings": addSettings,
  "4-quotes": addQuotes,
  "5-changed-at": addChangedAt,
  "6-history": addHistory,
  "7-presence": addPresence,
};

/** The table of migrations run. Kysely's migrator made it, but is no longer used: it confuses tables across schemas. */
const LEDGER = "kysely_migration";

/** The migrations already run, which is none for an empty database. Rejects if a newer build has migrated it. */
export async function migrationsRun(engine: Engine, database: Database): Promise<string[]> {
  if (!(await engine.hasTable(database, LEDGER))) return [];
  const rows = await (database as unknown as AnyDatabase).selectFrom(LEDGER).select("name").execute();
  const names = rows.map(({ name }) => String(name));
  if (names.some((name) => !Object.hasOwn(MIGRATIONS, name)))
    throw new StoreFailure("a newer Outcry has used it. Update this one");
  return names;
}

/**
 * Run it inside a transaction that holds a lock, since several processes may start at once. `onUpgrade` is told which
 * migrations an existing floor lacks, before they are run.
 */
export async function migrate(
  engine: Engine,
  transaction: Database,
  onUpgrade: (names: string[]) => void,
): Promise<{ isNewFloor: boolean }> {
  const database = transaction as unknown as AnyDatabase;
  const done = await migrationsRun(engine, transaction);
  const isNewFloor = done.length === 0;
  const due = Object.entries(MIGRATIONS).filter(([name]) => !done.includes(name));
  if (!isNewFloor && due.length > 0) onUpgrade(due.map(([name]) => name));
  if (isNewFloor)
    await database.schema
      .createTable(LEDGER)
      .ifNotExists()
      .addColumn("name", "varchar(255)", (column) => column.notNull().primaryKey())
      .addColumn("timestamp", "varchar(255)", (column) => column.notNull())
      .execute();
  for (const [name, run] of due) {
    await run(database);
    await database.insertInto(LEDGER).values({ name, timestamp: new Date().toISOString() }).execute();
  }
  return { isNewFloor };
}
