import type { LRUCache } from "lru-cache";
import type { CrossRecord } from "../../shared/cross/record/record.ts";
import type { StoreChange } from "../../shared/cross/store/cross-store.ts";
import type { Author } from "../../shared/floor/history/entry.ts";
import type { Database } from "./tables.ts";

export type HasDatabase = { database: Database };

/**
 * What reads need. `records` caches verified records, each checked against its stored seal before use. `warn` tells the
 * operator of damaged data that was skipped or set aside.
 */
export type ReadContext = HasDatabase & { records: LRUCache<string, CrossRecord>; warn(text: string): void };

/** One write transaction. `announce` and `warn` take effect only on commit, and `announce` reaches every process. */
export type WriteContext = ReadContext & {
  /** In whose name changes go into the history. */
  author: Author;
  /** This transaction's own id, which the history's entries from it share. */
  act: string;
  now(): number;
  lock(name: string): Promise<void>;
  announce(change: StoreChange): void;
};
