import { databaseOver } from "../engine/database.ts";
import type { Engine } from "../engine/engine.ts";
import { type StoreLocation, withEngineForReading } from "../engine/open-engine.ts";
import { NO_FLOOR, StoreFailure } from "../failure.ts";
import type { Database } from "../tables.ts";
import { migrationsRun } from "./migrate.ts";

/** The migrations that an existing floor has had. Rejects where there is no floor. */
export async function migrationsOfFloor(engine: Engine, database: Database): Promise<string[]> {
  const migrations = await migrationsRun(engine, database);
  if (migrations.length === 0) throw new StoreFailure(NO_FLOOR);
  return migrations;
}

/** Rejects where there is no floor. It only reads, whereas opening a store there would make one. */
export async function requireFloor(location: StoreLocation): Promise<void> {
  await withEngineForReading(location, (engine) => migrationsOfFloor(engine, databaseOver(engine, engine.query)));
}
