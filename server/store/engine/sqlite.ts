import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler, sql } from "kysely";
import { COMMIT_IN_DOUBT, failureFrom, NO_FLOOR, StoreFailure } from "../failure.ts";
import { ALL, type Engine, type OpenTransaction, type Query, type Timeouts, type TransactionKind } from "./engine.ts";
import { Connection, classified, whenUnlocked } from "./sqlite-connection.ts";

// FULL flushes the log to the disk at each commit, before anything is acknowledged.
const FOR_WRITING = "pragma busy_timeout = 0; pragma journal_mode = wal; pragma synchronous = full";
const FOR_READING = "pragma busy_timeout = 0; pragma query_only = on";

export function sqliteEngine(folder: string, timeouts: Timeouts, isReadOnly: boolean): Engine {
  const place = join(folder, "floor.sqlite");
  if (isReadOnly && !existsSync(place)) throw new StoreFailure(`${place}: ${NO_FLOOR}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw failureFrom(error);
  }
  const connection = new Connection(place, isReadOnly ? FOR_READING : FOR_WRITING);
  const run: Query = (text, parameters = []) => connection.run(text, parameters, timeouts.statement);

  const query: Query = async (text, parameters) => {
    const release = await connection.acquire();
    try {
      return await run(text, parameters);
    } finally {
      release();
    }
  };

  /** A failed attempt releases the connection, so that reads go on while a write waits for another process. */
  async function tryToBegin(kind: TransactionKind): Promise<() => void> {
    const release = await connection.acquire();
    try {
      connection.exec(kind === "snapshot" ? "begin" : "begin immediate");
      return release;
    } catch (error) {
      release();
      throw error;
    }
  }

  async function begin(kind: TransactionKind): Promise<OpenTransaction> {
    const release = await whenUnlocked(timeouts.statement, () => tryToBegin(kind)).catch((error) =>
      Promise.reject(classified(error)),
    );
    return {
      query: run,
      async commit() {
        try {
          connection.exec("commit");
        } catch (error) {
          connection.rollBack();
          throw failureFrom(error, COMMIT_IN_DOUBT);
        } finally {
          release();
        }
      },
      async rollback() {
        connection.rollBack();
        release();
      },
    };
  }

  let lastVersion: string | undefined;
  return {
    place,
    isShared: false,
    dialect: {
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (database) => new SqliteIntrospector(database),
    },
    query,
    begin,
    async hasTable(database, name) {
      const found = sql`select 1 from sqlite_master where type = 'table' and name = ${name}`;
      return (await found.execute(database)).rows.length > 0;
    },
    // There is one writer at a time, so no name needs a lock.
    lock: async () => undefined,
    notify: async () => undefined,
    readClock: async () => Date.now(),
    async poll(onNotification) {
      // `data_version` changes when another process, such as a restore, has written. It restarts with each connection.
      const { rows } = await query<{ data_version: number }>("pragma data_version");
      const version = `${connection.generation} ${rows[0]?.data_version}`;
      if (lastVersion !== undefined && version !== lastVersion) onNotification(ALL);
      lastVersion = version;
      return Date.now();
    },
    close: () => connection.close(),
  };
}
