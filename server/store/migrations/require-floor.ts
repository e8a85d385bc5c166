import { databaseOver } from "../engine/database.ts";
import { TIMEOUTS } from "../engine/engine.ts";
import { openEngine, type StoreLocation, withPlace } from "../engine/open-engine.ts";
import { NO_FLOOR, StoreFailure } from "../failure.ts";
import { migrationsRun } from "./migrate.ts";

/** Rejects where there is no floor. It only reads, whereas opening a store there would make one. */
export async function requireFloor(location: StoreLocation): Promise<void> {
  const engine = await openEngine(location, TIMEOUTS, true);
  try {
    const migrations = await migrationsRun(engine, databaseOver(engine, engine.query));
    if (migrations.length === 0) throw new StoreFailure(NO_FLOOR);
  } catch (error) {
    throw withPlace(engine, error);
  } finally {
    await engine.close();
  }
}
