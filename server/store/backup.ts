import { sql } from "kysely";
import { groupBy } from "../../shared/allocation/case.ts";
import { FLOOR_BACKUP_FORMAT } from "../../shared/cross/backup.ts";
import { parseJson } from "../../shared/market/json.ts";
import type { Reading } from "./store.ts";

export const FLOOR_BACKUP = { format: FLOOR_BACKUP_FORMAT, version: 1 } as const;

const PAGE = 200;

async function* pagesOf<Row extends { id: string }>(read: (after: string) => Promise<Row[]>): AsyncGenerator<Row[]> {
  for (let page = await read(""); page.length > 0; page = await read(page.at(-1)?.id ?? "")) yield page;
}

/** Everything is copied as it is stored, a damaged record too. Feed prices are left out: they are stale in seconds. */
async function* itemsOf({ database }: Reading): AsyncGenerator<object[]> {
  const classes = await database.selectFrom("classes").select("settings").execute();
  yield classes.map(({ settings }) => ({ kind: "class", optionClass: parseJson(settings) }));
  yield (await database.selectFrom("seats").selectAll().execute()).map((seat) => ({ kind: "seat", seat }));

  const crosses = database
    .selectFrom("crosses")
    .select(["id", "number", "count", sql<string>`last_hash`.as("lastHash")]);
  for await (const page of pagesOf((after) => crosses.where("id", ">", after).orderBy("id").limit(PAGE).execute())) {
    const rows = await database
      .selectFrom("entries")
      .selectAll()
      .where(
        "cross_id",
        "in",
        page.map(({ id }) => id),
      )
      .orderBy("sequence")
      .execute();
    const entries = groupBy(rows, ({ cross_id }) => cross_id);
    yield page.map((seal) => ({
      kind: "cross",
      ...seal,
      entries: (entries.get(seal.id) ?? []).map(({ entry }) => parseJson(entry) ?? entry),
    }));
  }

  const answers = database.selectFrom("answers").selectAll();
  for await (const page of pagesOf((after) =>
    answers
      .where("id", ">", after)
      .orderBy("id")
      .limit(10 * PAGE)
      .execute(),
  ))
    yield page.map(({ answer }) => ({ kind: "answer", answer: parseJson(answer) }));
}

/** The floor as JSON Lines: a header, one item to a line, and a last line that counts them. Read it from one snapshot. */
export async function* backupOf(reading: Reading, madeAt: number): AsyncGenerator<string> {
  let count = 0;
  yield `${JSON.stringify({ ...FLOOR_BACKUP, madeAt })}\n`;
  for await (const items of itemsOf(reading)) {
    count += items.length;
    yield items.map((item) => `${JSON.stringify(item)}\n`).join("");
  }
  yield `${JSON.stringify({ kind: "end", count })}\n`;
}
