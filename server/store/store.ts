import { randomUUID } from "node:crypto";
import { Listeners, type StoreChange } from "../../shared/cross/store/cross-store.ts";
import { FIRST_CLASS, writeClass } from "./classes.ts";
import type { ReadContext, WriteContext } from "./contexts.ts";
import { databaseOver, inTransaction } from "./engine/database.ts";
import { ALL, type Timeouts } from "./engine/engine.ts";
import { openEngine, type StoreLocation, withPlace } from "./engine/open-engine.ts";
import { StoreFailure } from "./failure.ts";
import { Health, PROBE_INTERVALS, type ProbeIntervals } from "./health.ts";
import { migrate } from "./migrations/migrate.ts";
import { newRecordCache } from "./records.ts";

const CLASSES = "#classes";

/** A step in the shared clock that is smaller than this is the network's jitter. */
const CLOCK_JITTER_MILLISECONDS = 50;

/** When the database is at fault, whatever uses it rejects with a `StoreFailure`. */
export type Store = ReadContext & {
  place: string;
  /** Whether other server processes may be using it. */
  isShared: boolean;
  /** There was no floor here until this store was opened. */
  isNew: boolean;
  /** How many crosses this process has yet to give today's summary. */
  outdated: number;
  health: Pick<Health, "check" | "report">;
  now(): number;
  subscribe(listener: (change: StoreChange) => void): () => void;
  write<Value>(work: (writing: WriteContext) => Promise<Value>, kind?: "write" | "maintenance"): Promise<Value>;
  /** Runs reads on one consistent snapshot. */
  snapshot<Value>(work: (reading: ReadContext) => Promise<Value>): Promise<Value>;
  /** Picks up other processes' changes, and synchronizes `now` with the database's clock. */
  poll(): Promise<void>;
  close(): Promise<void>;
};

export type StoreOptions = {
  warn?(text: string): void;
  /** Told when the migration of an existing floor begins, and when it has been committed. */
  inform?(text: string, fields: { migrations: string; milliseconds?: number }): void;
  /** False for a one-off command, which needs no notifications from other processes. */
  listens?: boolean;
  timeouts?: Timeouts;
  probeIntervals?: ProbeIntervals;
};

function payloadOf(change: StoreChange): string {
  if (change === "all") return ALL;
  return change === "classes" ? CLASSES : change.cross;
}

/** The floor's storage, made or migrated if need be. Unless given one, its clock is the database's. */
export async function openStore(
  location: StoreLocation,
  clock?: () => number,
  { warn = console.error, inform, listens = true, timeouts, probeIntervals = PROBE_INTERVALS }: StoreOptions = {},
): Promise<Store> {
  const engine = await openEngine(location, timeouts);
  const listeners = new Listeners();
  const records = newRecordCache();
  const health = new Health((work) => inTransaction(engine, "write", work), probeIntervals);
  let clockOffset = 0;
  const now = clock ?? ((): number => Date.now() + clockOffset);

  async function setClock(read: () => Promise<number>): Promise<void> {
    const asked = Date.now();
    const shared = await read();
    // The shared clock was read somewhere between the question and the answer.
    const [least, most] = [shared - Date.now(), shared - asked];
    if (clockOffset < least - CLOCK_JITTER_MILLISECONDS || clockOffset > most + CLOCK_JITTER_MILLISECONDS)
      clockOffset = least;
  }

  function onNotification(payload: string): void {
    if (payload === ALL) listeners.emit("all");
    else listeners.emit(payload === CLASSES ? "classes" : { cross: payload });
  }

  const store: Store = {
    database: databaseOver(engine, engine.query),
    place: engine.place,
    isShared: engine.isShared,
    isNew: false,
    outdated: 0,
    records,
    health,
    warn,
    now,
    subscribe: listeners.subscribe,
    close: engine.close,
    poll: () => setClock(() => engine.poll(onNotification)),
    snapshot: (work) => inTransaction(engine, "snapshot", (database) => work({ database, records, warn })),
    async write(work, kind = "write") {
      const changes: StoreChange[] = [];
      const warnings: string[] = [];
      const value = await inTransaction(engine, kind, async (database) => {
        const done = await work({
          database,
          records,
          act: randomUUID(),
          author: { via: "command" },
          now,
          lock: (name) => engine.lock(database, name),
          announce: (change) => changes.push(change),
          warn: (text) => warnings.push(text),
        });
        for (const change of changes) await engine.notify(database, payloadOf(change));
        return done;
      }).catch((error) => {
        if (error instanceof StoreFailure) health.noteFailure();
        throw error;
      });
      // Only a transaction that changed something proves that the database accepts writes.
      if (changes.length > 0) health.noteCommit();
      for (const text of warnings) warn(text);
      for (const change of changes) listeners.emit(change);
      return value;
    },
  };
  let upgrade: { migrations: string; started: number } | undefined;
  function onUpgrade(names: string[]): void {
    upgrade = { migrations: names.join(", "), started: performance.now() };
    inform?.(`Migrating the floor in ${engine.place}`, { migrations: upgrade.migrations });
  }
  try {
    await store.write(async (writing) => {
      await writing.lock("#migrations");
      store.isNew = (await migrate(engine, writing.database, onUpgrade)).isNewFloor;
      if (store.isNew) await writeClass(writing, FIRST_CLASS);
    }, "maintenance");
    if (upgrade)
      inform?.("The floor was migrated. An older Outcry can no longer open it", {
        migrations: upgrade.migrations,
        milliseconds: Math.round(performance.now() - upgrade.started),
      });
    await (listens ? store.poll() : setClock(engine.readClock));
  } catch (error) {
    await engine.close();
    throw withPlace(engine, error);
  }
  return store;
}
