import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Kysely, SqliteDialect, type SqliteStatement, sql } from "kysely";
import Sqlite from "libsql";
import { ALL, type Engine } from "./engine.ts";
import type { Tables } from "./tables.ts";

const MOST_STATEMENTS_KEPT = 200;

export function sqliteEngine(folder: string): Engine {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const place = join(folder, "floor.sqlite");
  const file = new Sqlite(place);
  // FULL flushes the log to the disk at each commit, before anything is acknowledged.
  file.exec("pragma busy_timeout = 5000; pragma journal_mode = wal; pragma synchronous = full");
  const statements = new Map<string, SqliteStatement>();
  function prepare(text: string): SqliteStatement {
    if (statements.size >= MOST_STATEMENTS_KEPT) statements.clear();
    const statement = statements.get(text) ?? file.prepare(text);
    statements.set(text, statement);
    return statement;
  }
  const database = new Kysely<Tables>({
    dialect: new SqliteDialect({ database: { prepare, close: () => void file.close() } }),
  });
  let lastVersion: number | undefined;
  return {
    database,
    place,
    // There is one writer at a time, so no name needs a lock.
    begin: { write: "begin immediate", snapshot: "begin" },
    lock: async () => undefined,
    tell: async () => undefined,
    async poll(hear) {
      // It changes when another process, such as a restore, has written.
      const { rows } = await sql<{ data_version: number }>`pragma data_version`.execute(database);
      const version = rows[0]?.data_version;
      if (lastVersion !== undefined && version !== lastVersion) hear(ALL);
      lastVersion = version;
      return Date.now();
    },
    close: () => database.destroy(),
  };
}
