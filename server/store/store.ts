import { homedir } from "node:os";
import { join } from "node:path";
import { CompiledQuery } from "kysely";
import { type Change, Listeners } from "../../shared/cross/home.ts";
import type { CrossRecord } from "../../shared/cross/record.ts";
import { FIRST_CLASS, putClass } from "./classes.ts";
import { ALL, type Engine } from "./engine.ts";
import { type Database, migrate } from "./tables.ts";

const CLASSES = "#classes";

/** A step in the shared clock that is smaller than this is the network's jitter. */
const CLOCK_JITTER_MILLISECONDS = 50;

/** What reads need. `records` keeps those recently verified, and each is checked against its seal before use. */
export type Reading = { database: Database; records: Map<string, CrossRecord> };

/** One transaction. What it announces is told to every process once it has committed. */
export type Writing = Reading & { now(): number; lock(name: string): Promise<void>; announce(change: Change): void };

export type Store = Reading & {
  place: string;
  now(): number;
  subscribe(listener: (change: Change) => void): () => void;
  write<Value>(work: (writing: Writing) => Promise<Value>): Promise<Value>;
  /** Reads that all see one moment. */
  snapshot<Value>(work: (reading: Reading) => Promise<Value>): Promise<Value>;
  /** Hears from other processes, and sets the clock by theirs. It rejects if the database does not answer. */
  poll(): Promise<void>;
  close(): Promise<void>;
};

export type Whereabouts = { OUTCRY_DATA?: string; DATABASE_URL?: string; XDG_DATA_HOME?: string };

async function engineFor({ DATABASE_URL, OUTCRY_DATA, XDG_DATA_HOME }: Whereabouts): Promise<Engine> {
  if (DATABASE_URL) {
    if (!/^postgres(ql)?:\/\//.test(DATABASE_URL)) throw new Error("DATABASE_URL must begin with postgres://");
    return (await import("./postgres.ts")).postgresEngine(DATABASE_URL);
  }
  const folder = OUTCRY_DATA || join(XDG_DATA_HOME || join(homedir(), ".local", "share"), "outcry");
  return (await import("./sqlite.ts")).sqliteEngine(folder);
}

function inTransaction<Value>(
  { database }: Engine,
  begin: string,
  work: (transaction: Database) => Promise<Value>,
): Promise<Value> {
  return database.connection().execute(async (transaction) => {
    await transaction.executeQuery(CompiledQuery.raw(begin));
    try {
      const value = await work(transaction);
      await transaction.executeQuery(CompiledQuery.raw("commit"));
      return value;
    } catch (error) {
      await transaction.executeQuery(CompiledQuery.raw("rollback")).catch(() => undefined);
      throw error;
    }
  });
}

/** The floor's storage: PostgreSQL if `DATABASE_URL` is set, and otherwise SQLite. Unless given one, its clock is the database's. */
export async function openStore(whereabouts: Whereabouts, clock?: () => number): Promise<Store> {
  const engine = await engineFor(whereabouts);
  const listeners = new Listeners();
  const records = new Map<string, CrossRecord>();
  let lead = 0;
  const now = clock ?? ((): number => Date.now() + lead);
  const store: Store = {
    database: engine.database,
    place: engine.place,
    records,
    now,
    subscribe: listeners.subscribe,
    close: engine.close,
    snapshot: (work) => inTransaction(engine, engine.begin.snapshot, (database) => work({ database, records })),
    async write(work) {
      const changes: Change[] = [];
      const value = await inTransaction(engine, engine.begin.write, async (database) => {
        const lock = (name: string): Promise<void> => engine.lock(database, name);
        const done = await work({ database, records, now, lock, announce: (change) => changes.push(change) });
        for (const change of changes)
          await engine.tell(database, change === "all" ? ALL : change === "classes" ? CLASSES : change.cross);
        return done;
      });
      for (const change of changes) listeners.tell(change);
      return value;
    },
    async poll() {
      const asked = Date.now();
      const shared = await engine.poll((news) =>
        listeners.tell(news === ALL ? "all" : news === CLASSES ? "classes" : { cross: news }),
      );
      // The shared clock was read somewhere between the question and the answer.
      const [least, most] = [shared - Date.now(), shared - asked];
      if (lead < least - CLOCK_JITTER_MILLISECONDS || lead > most + CLOCK_JITTER_MILLISECONDS) lead = least;
    },
  };
  try {
    await store.write(async (writing) => {
      await writing.lock("#migrations");
      if ((await migrate(writing.database)).isNewFloor) await putClass(writing, FIRST_CLASS);
    });
    await store.poll();
  } catch (error) {
    await engine.close();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new Error(`${engine.place}: ${message || code}`);
  }
  return store;
}
