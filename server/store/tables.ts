import type { Generated, Kysely } from "kysely";
import type { FloorRole } from "../../shared/floor/roles.ts";

/** Documents are stored as JSON text, so that both databases give back the same bytes. Times are milliseconds. */
export type Tables = {
  entries: { cross_id: string; sequence: number; entry: string };
  /** Derived from the entries, for lists and searches. `count` and `last_hash` seal the record. */
  crosses: {
    id: string;
    number: number;
    day: string;
    received_at: number;
    root: string;
    broker: string;
    live: number;
    urgency: number;
    deadline: number | null;
    phase: string;
    flags: string;
    words: string;
    count: number;
    last_hash: string;
    summary: string;
    /** When it last changed. Null until it has traded. */
    changed_at: number | null;
    /** When the ticket was closed and the answers to its working commands were deleted. */
    closed_at: Generated<number | null>;
  };
  /** An answer with a `cross_id` is deleted when that ticket is closed. The others are permanent. */
  answers: { id: string; answer: string; cross_id: string | null };
  /** Entries that were found beyond their record's seal, as they were stored. `id` is a hash of the other three. */
  set_aside: { id: string; cross_id: string; sequence: number; entry: string };
  /** One row, written to learn whether the database takes writes. */
  probes: { id: string; filler: string };
  classes: { root: string; settings: string };
  /** Settings of the whole floor: its rule sets, its FIX ids and the id in its scheduled backups' names. */
  settings: { name: string; value: string };
  /** Who changed what, never edited. `topic` and `words` are derived from the entry, for searches. */
  history: { id: string; topic: string; words: string; entry: string };
  names: { badge: string; name: string };
  /** One row for each device. It is an invitation until `joined_at` is set. Secrets are kept only as SHA-256. */
  seats: {
    id: string;
    badge: string;
    role: FloorRole;
    invitation_hash: string | null;
    expires_at: number | null;
    token_hash: string | null;
    joined_at: number | null;
    revoked_at: number | null;
  };
  /** `quote` is null if the feed's last word on the symbol could not be used. */
  quotes: { symbol: string; quote: string | null; at: number };
  /** `root` is the underlying's ticker. */
  prices: { root: string; price: string; at: number };
  /** The crowd members connected to each server process, as it last said. No backup holds it. */
  presence: { process: string; badges: string; at: number };
};

export type Database = Kysely<Tables>;
