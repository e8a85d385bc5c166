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
    /** Since when the ticket has been closed, and without its working answers. */
    closed_at: Generated<number | null>;
  };
  /** `cross_id` is set on an answer that goes when that ticket is closed. Without it, an answer stays. */
  answers: { id: string; answer: string; cross_id: string | null };
  /** Entries that were found beyond their record's seal, as they were stored. `id` is a hash of the other three. */
  set_aside: { id: string; cross_id: string; sequence: number; entry: string };
  /** One row, written to learn whether the database takes writes. */
  probes: { id: string; filler: string };
  classes: { root: string; settings: string };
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
  prices: { root: string; price: string; at: number };
};

export type Database = Kysely<Tables>;
