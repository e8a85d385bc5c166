import type { LRUCache } from "lru-cache";
import type { CrossRecord } from "../../shared/cross/record/record.ts";
import type { StoreChange } from "../../shared/cross/store/cross-store.ts";
import type { Database } from "./tables.ts";

/**
 * What reads need. `records` caches those recently verified, and each is checked against its seal before use. `warn`
 * tells whoever runs the floor of damage that was worked round.
 */
export type ReadContext = { database: Database; records: LRUCache<string, CrossRecord>; warn(text: string): void };

/** One transaction. What it announces is told to every process, and what it warns of is said, once it has committed. */
export type WriteContext = ReadContext & {
  now(): number;
  lock(name: string): Promise<void>;
  announce(change: StoreChange): void;
};
