import { homedir } from "node:os";
import { join } from "node:path";
import { failureFrom, StoreFailure } from "../failure.ts";
import { type Engine, TIMEOUTS, type Timeouts } from "./engine.ts";

export type StoreLocation = { OUTCRY_DATA?: string; DATABASE_URL?: string; XDG_DATA_HOME?: string };

/** PostgreSQL if `DATABASE_URL` is set, and otherwise SQLite. */
export async function openEngine(
  { DATABASE_URL, OUTCRY_DATA, XDG_DATA_HOME }: StoreLocation,
  timeouts: Timeouts = TIMEOUTS,
  isReadOnly = false,
): Promise<Engine> {
  if (DATABASE_URL) {
    if (!/^postgres(ql)?:\/\//.test(DATABASE_URL)) throw new StoreFailure("DATABASE_URL must begin with postgres://");
    return (await import("./postgres.ts")).postgresEngine(DATABASE_URL, timeouts);
  }
  const folder = OUTCRY_DATA || join(XDG_DATA_HOME || join(homedir(), ".local", "share"), "outcry");
  return (await import("./sqlite.ts")).sqliteEngine(folder, timeouts, isReadOnly);
}

/** Runs `work` on an engine that is opened only to read, and so makes no floor. */
export async function withEngineForReading<Value>(
  location: StoreLocation,
  work: (engine: Engine) => Promise<Value>,
  timeouts?: Timeouts,
): Promise<Value> {
  const engine = await openEngine(location, timeouts, true);
  try {
    return await work(engine);
  } catch (error) {
    throw withPlace(engine, error);
  } finally {
    await engine.close();
  }
}

/** Prefixes a store failure with the database's location, in case the operator named the wrong one. */
export function withPlace({ place }: Engine, error: unknown): unknown {
  return error instanceof StoreFailure ? failureFrom(error, `${place}: `) : error;
}
