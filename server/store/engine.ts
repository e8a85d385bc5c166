import type { Database } from "./tables.ts";

/** The little in which SQLite and PostgreSQL differ. All else is written once, over `database`. */
export type Engine = {
  database: Database;
  /** Where the floor is kept, with no password in it. */
  place: string;
  begin: { write: string; snapshot: string };
  /** Holds a name until the transaction ends, against every process. */
  lock(transaction: Database, name: string): Promise<void>;
  /** Tells the other processes, if the transaction commits. */
  tell(transaction: Database, news: string): Promise<void>;
  /** Called often. It passes on what other processes have told, and gives the clock that they all share. */
  poll(hear: (news: string) => void): Promise<number>;
  close(): Promise<void>;
};

/** The news that anything may have changed. */
export const ALL = "*";
