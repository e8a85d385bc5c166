import { setTimeout as pause } from "node:timers/promises";
import type { QueryResult, SqliteStatement } from "kysely";
import Sqlite from "libsql";
import { LRUCache } from "lru-cache";
import { failureFrom, StoreFailure } from "../failure.ts";

const MAX_CACHED_STATEMENTS = 200;
const RETRY_MILLISECONDS = 5;

/** The codes that blame the database file or the disk. Any other code means that our statement was wrong. */
const FAILURE_CODES = /^SQLITE_(BUSY|LOCKED|NOMEM|READONLY|IOERR|CORRUPT|FULL|CANTOPEN|PROTOCOL|NOTADB|PERM|NOLFS)/;

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

function isBusy(error: unknown): boolean {
  return codeOf(error).startsWith("SQLITE_BUSY");
}

export function classified(error: unknown): unknown {
  const isFailure = FAILURE_CODES.test(codeOf(error)) || (error as Error).message.startsWith("no such table");
  return isFailure ? failureFrom(error) : error;
}

/** Retries while another process holds the lock. SQLite's own busy timeout is off, as it blocks the event loop. */
export async function whenUnlocked<Value>(limit: number, attempt: () => Value | Promise<Value>): Promise<Value> {
  const deadline = performance.now() + limit;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!isBusy(error) || performance.now() >= deadline) throw error;
    }
    await pause(RETRY_MILLISECONDS);
  }
}

/** This process's one SQLite connection, shared through a mutex. It is reopened whenever its state is unknown. */
export class Connection {
  /** How many times it has been opened. */
  generation = 0;
  private file: Sqlite.Database | undefined;
  private isClosed = false;
  private readonly statements = new LRUCache<string, SqliteStatement>({
    max: MAX_CACHED_STATEMENTS,
    memoMethod: (text) => this.open().prepare(text),
  });
  private lastRelease: Promise<void> = Promise.resolve();
  private readonly path: string;
  private readonly pragmas: string;

  constructor(path: string, pragmas: string) {
    this.path = path;
    this.pragmas = pragmas;
  }

  /** Waits for exclusive use of the connection, and resolves to the function that releases it. */
  acquire(): Promise<() => void> {
    const before = this.lastRelease;
    return new Promise((begin) => {
      this.lastRelease = new Promise((end) => void before.then(() => begin(end)));
    });
  }

  /** Runs a statement with no result. Unlike a prepared statement, it is not left unfinished if it meets a lock. */
  exec(text: string): void {
    this.open().exec(text);
  }

  async run<Row>(text: string, parameters: readonly unknown[], limit: number): Promise<QueryResult<Row>> {
    try {
      return await whenUnlocked(limit, () => {
        const statement = this.statements.memo(text);
        if (statement.reader) return { rows: statement.all(parameters) as Row[] };
        return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
      });
    } catch (error) {
      // libsql cannot reset a statement that met a lock, and until it is reset every read sees stale data.
      if (isBusy(error)) this.discard();
      throw classified(error);
    }
  }

  /** SQLite has already rolled back after some failures, such as a full disk. */
  rollBack(): void {
    try {
      if (this.file?.inTransaction) this.file.exec("rollback");
    } catch {
      // Closing rolls back too, and the caller has the error that matters.
      this.discard();
    }
  }

  async close(): Promise<void> {
    const release = await this.acquire();
    this.isClosed = true;
    this.discard();
    release();
  }

  private open(): Sqlite.Database {
    if (this.file) return this.file;
    if (this.isClosed) throw new StoreFailure("the store is closed");
    try {
      this.file = new Sqlite(this.path);
    } catch (cause) {
      throw new StoreFailure("the file cannot be opened", { cause });
    }
    try {
      this.file.exec(this.pragmas);
    } catch (error) {
      this.discard();
      throw error;
    }
    this.generation += 1;
    return this.file;
  }

  private discard(): void {
    this.statements.clear();
    this.file?.close();
    this.file = undefined;
  }
}
