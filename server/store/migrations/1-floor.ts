import type { CreateTableBuilder, Kysely } from "kysely";

// Released, and so frozen. It imports nothing of Outcry's, so that no later change can alter what it makes.

/** The class that this migration stores. */
export const SEEDED_CLASS = {
  root: "XYZ",
  settings: {
    eligibleSize: 500,
    firmAtMarket: 20,
    firmImproved: 40,
    dpmRate: 30,
    combinedCap: 40,
    product: "equity",
    crowdSharing: "sequence",
    increments: "fractions",
    bookAtMarket: "untouched",
    solicitedGuarantee: false,
  },
  multiplier: 100,
  marketLifeSeconds: 60,
  moveThresholdPercent: "0.5",
  roster: [
    { badge: "DPM", role: "dpm", usualSize: 500 },
    { badge: "ABC", role: "market-maker", usualSize: 300 },
    { badge: "JKL", role: "market-maker", usualSize: 300 },
    { badge: "MNO", role: "market-maker", usualSize: 200 },
    { badge: "PQR", role: "market-maker", usualSize: 100 },
  ],
} as const;

const INDEXES: [table: string, columns: string[]][] = [
  ["crosses", ["number"]],
  ["crosses", ["day"]],
  ["crosses", ["live"]],
  ["crosses", ["deadline"]],
  ["crosses", ["urgency", "received_at desc", "number desc"]],
  ["seats", ["token_hash"]],
  ["seats", ["invitation_hash"]],
];

export async function createFloor(database: Kysely<Record<string, Record<string, unknown>>>): Promise<void> {
  const table = (name: string, key: string[], columns: Record<string, "text" | "bigint">): Promise<void> =>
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
    .values({ root: SEEDED_CLASS.root, settings: JSON.stringify(SEEDED_CLASS) })
    .execute();
}
