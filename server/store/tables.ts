import { type CreateTableBuilder, type Kysely, type Migration, Migrator } from "kysely";
import { SAMPLE_CLASS } from "../../shared/cross/option-class.ts";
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
  };
  answers: { id: string; answer: string };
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

const INDEXES: [table: keyof Tables, columns: string[]][] = [
  ["crosses", ["number"]],
  ["crosses", ["day"]],
  ["crosses", ["live"]],
  ["crosses", ["deadline"]],
  ["crosses", ["urgency", "received_at desc", "number desc"]],
  ["seats", ["token_hash"]],
  ["seats", ["invitation_hash"]],
];

/** Append only: a released migration is never changed. */
const MIGRATIONS: Record<string, Migration> = {
  "1-floor": {
    async up(database: Database) {
      const table = (name: keyof Tables, key: string[], columns: Record<string, "text" | "bigint">): Promise<void> =>
        Object.entries(columns)
          .reduce(
            (builder, [column, type]) => builder.addColumn(column, type),
            database.schema.createTable(name) as CreateTableBuilder<string, string>,
          )
          .addPrimaryKeyConstraint(`${name}_key`, key)
          .execute();
      const [text, bigint] = ["text", "bigint"] as const;
      await table("entries", ["cross_id", "sequence"], { cross_id: text, sequence: bigint, entry: text });
      await table("crosses", ["id"], {
        id: text,
        number: bigint,
        day: text,
        received_at: bigint,
        root: text,
        broker: text,
        live: bigint,
        urgency: bigint,
        deadline: bigint,
        phase: text,
        flags: text,
        words: text,
        count: bigint,
        last_hash: text,
        summary: text,
      });
      await table("answers", ["id"], { id: text, answer: text });
      await table("classes", ["root"], { root: text, settings: text });
      await table("seats", ["id"], {
        id: text,
        badge: text,
        role: text,
        invitation_hash: text,
        expires_at: bigint,
        token_hash: text,
        joined_at: bigint,
        revoked_at: bigint,
      });
      await table("prices", ["root"], { root: text, price: text, at: bigint });
      for (const [name, columns] of INDEXES)
        await database.schema.createIndex(`${name}_by_${columns[0]}`).on(name).columns(columns).execute();
      await database
        .insertInto("classes")
        .values({ root: SAMPLE_CLASS.root, settings: JSON.stringify(SAMPLE_CLASS) })
        .execute();
    },
  },
};

/** Run it inside a transaction that holds a lock, since several processes may start at once. */
export async function migrate(database: Database): Promise<{ isNewFloor: boolean }> {
  const provider = { getMigrations: async (): Promise<typeof MIGRATIONS> => MIGRATIONS };
  const { error, results = [] } = await new Migrator({
    db: database,
    provider,
    disableTransactions: true,
  }).migrateToLatest();
  if (String(error).includes("corrupted migrations")) throw new Error("a newer Outcry has used it. Update this one");
  if (error) throw error;
  return { isNewFloor: results.some(({ migrationName }) => migrationName === "1-floor") };
}
