import type { Dialect, QueryResult } from "kysely";
import type { Database } from "../tables.ts";

export type Query = <Row>(text: string, parameters?: readonly unknown[]) => Promise<QueryResult<Row>>;

/** `maintenance` is a write that may take minutes, such as a migration. A `snapshot` may stay open as long as it likes. */
export type TransactionKind = "write" | "maintenance" | "snapshot";

/** A transaction holds its connection until `commit` or `rollback`. Either releases it, even on failure. */
export type OpenTransaction = { query: Query; commit(): Promise<void>; rollback(): Promise<void> };

/** In milliseconds. All but `connect` are read at each use, so a test can shorten them for one step. */
export type Timeouts = {
  connect: number;
  /** For a new listener to hear the notification that tests it. */
  notification: number;
  /** For one statement or one lock. The database then cancels it. */
  statement: number;
  /** The extra wait after `statement`, for a database that does not respond at all. */
  silence: number;
  /** The longest pause between a write's statements. It frees the locks of a process that froze. */
  idleWrite: number;
  /** For one statement of maintenance or of a snapshot, which may read a whole table. */
  maintenance: number;
};

export const TIMEOUTS: Timeouts = {
  connect: 3000,
  notification: 3000,
  statement: 5000,
  silence: 5000,
  idleWrite: 30_000,
  maintenance: 600_000,
};

/**
 * All that differs between SQLite and PostgreSQL. When the database is at fault, each method rejects with a
 * `StoreFailure`, and a connection whose state is unknown is never used again.
 */
export type Engine = {
  /** The database's location, for messages. It never includes a password. */
  place: string;
  /** Whether several server processes may use it at once. */
  isShared: boolean;
  dialect: Omit<Dialect, "createDriver">;
  /** One statement, outside any transaction. */
  query: Query;
  begin(kind: TransactionKind): Promise<OpenTransaction>;
  hasTable(database: Database, name: string): Promise<boolean>;
  /** Takes a named lock, shared by all of this floor's processes, until the transaction ends. */
  lock(transaction: Database, name: string): Promise<void>;
  /** Tells the other processes, if the transaction commits. */
  notify(transaction: Database, payload: string): Promise<void>;
  /** The clock that all processes share. */
  readClock(): Promise<number>;
  /** Called often. Passes on other processes' notifications, and returns the shared clock's time. */
  poll(onNotification: (payload: string) => void): Promise<number>;
  close(): Promise<void>;
};

/** The notification payload that means that anything may have changed. */
export const ALL = "*";
