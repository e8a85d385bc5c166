import { parseJson } from "../../../shared/base/json.ts";
import { groupBy } from "../../../shared/base/lists.ts";
import { FLOOR_BACKUP_FORMAT, VERSION_WITH_RULE_SETS } from "../../../shared/cross/record/backup.ts";
import { rawRuleSets } from "../classes.ts";
import { inTransaction } from "../engine/database.ts";
import type { Engine, Timeouts } from "../engine/engine.ts";
import { type StoreLocation, withEngineForReading } from "../engine/open-engine.ts";
import { rawCompIds } from "../export/comp-ids.ts";
import { migrationsOfFloor } from "../migrations/require-floor.ts";
import type { Database } from "../tables.ts";
import type { EntryRow } from "../upkeep/set-aside.ts";

/** The newest version. A floor with no rule sets or FIX ids of its own is still written as version 1. */
export const FLOOR_BACKUP = { format: FLOOR_BACKUP_FORMAT, version: VERSION_WITH_RULE_SETS } as const;

const PAGE = 200;

/** A consistent view of the database. A backup never migrates, so it may lack the tables of later migrations. */
export type Snapshot = {
  database: Database;
  isFirstRelease?: boolean;
  lacksSettings?: boolean;
  lacksHistory?: boolean;
};

export type BackupCounts = { crosses: number; classes: number; devices: number; setAside: number };
export type BackedUp = BackupCounts & { place: string };

function noCounts(): BackupCounts {
  return { crosses: 0, classes: 0, devices: 0, setAside: 0 };
}

async function* pagesOf<Row extends { id: string }>(read: (after: string) => Promise<Row[]>): AsyncGenerator<Row[]> {
  for (let page = await read(""); page.length > 0; page = await read(page.at(-1)?.id ?? "")) yield page;
}

function asSetAside(rows: EntryRow[], counts: BackupCounts): object[] {
  counts.setAside += rows.length;
  return rows.map(({ cross_id, sequence, entry }) => ({ kind: "set-aside", cross: cross_id, sequence, entry }));
}

async function* crossesOf({ database }: Snapshot, counts: BackupCounts): AsyncGenerator<object[]> {
  const crosses = database.selectFrom("crosses").selectAll();
  const entries = database.selectFrom("entries").selectAll().orderBy("sequence");
  for await (const page of pagesOf((after) => crosses.where("id", ">", after).orderBy("id").limit(PAGE).execute())) {
    const ids = page.map(({ id }) => id);
    const rowsOf = groupBy(await entries.where("cross_id", "in", ids).execute(), ({ cross_id }) => cross_id);
    counts.crosses += page.length;
    yield page.flatMap(({ id, number, count, last_hash, closed_at }) => {
      const rows = rowsOf.get(id) ?? [];
      const sealed = rows.filter(({ sequence }) => sequence <= count).map(({ entry }) => parseJson(entry) ?? entry);
      const strays = rows.filter(({ sequence }) => sequence > count);
      return [
        { kind: "cross", id, number, count, lastHash: last_hash, closedAt: closed_at ?? undefined, entries: sealed },
        ...asSetAside(strays, counts),
      ];
    });
  }
}

async function* setAsideOf({ database, isFirstRelease }: Snapshot, counts: BackupCounts): AsyncGenerator<object[]> {
  const unsealed = await database
    .selectFrom("entries")
    .selectAll()
    .where("cross_id", "in", ({ selectFrom }) =>
      selectFrom("entries").select("cross_id").except(selectFrom("crosses").select("id as cross_id")),
    )
    .execute();
  yield asSetAside(unsealed, counts);
  if (!isFirstRelease) yield asSetAside(await database.selectFrom("set_aside").selectAll().execute(), counts);
}

/** Everything is copied as it is stored, a damaged record too. Feed prices are left out: they are stale in seconds. */
async function* itemsOf(snapshot: Snapshot, counts: BackupCounts): AsyncGenerator<object[]> {
  const { database } = snapshot;
  const classes = await database.selectFrom("classes").select("settings").execute();
  counts.classes = classes.length;
  yield classes.map(({ settings }) => ({ kind: "class", optionClass: parseJson(settings) }));

  const seats = await database.selectFrom("seats").selectAll().execute();
  counts.devices = seats.filter(({ joined_at, revoked_at }) => joined_at !== null && revoked_at === null).length;
  yield seats.map((seat) => ({ kind: "seat", seat }));

  yield* crossesOf(snapshot, counts);
  yield* setAsideOf(snapshot, counts);

  const answers = database
    .selectFrom("answers")
    .selectAll()
    .orderBy("id")
    .limit(10 * PAGE);
  for await (const page of pagesOf((after) => answers.where("id", ">", after).execute()))
    yield page.map(({ answer, cross_id }) => ({
      kind: "answer",
      answer: parseJson(answer),
      cross: cross_id ?? undefined,
    }));

  if (snapshot.lacksHistory) return;
  yield (await database.selectFrom("names").selectAll().execute()).map((row) => ({ kind: "name", ...row }));
  const history = database.selectFrom("history").select(["id", "entry"]).orderBy("id").limit(PAGE);
  for await (const page of pagesOf((after) => history.where("id", ">", after).execute()))
    yield page.map(({ entry }) => ({ kind: "history", entry: parseJson(entry) ?? entry }));
}

/** The floor as JSON Lines: a header, one item to a line, and a last line that counts them. `counts` is filled in on the way. */
export async function* backupOf(
  snapshot: Snapshot,
  madeAt: number,
  counts: BackupCounts = noCounts(),
): AsyncGenerator<string> {
  const rules = snapshot.lacksSettings ? undefined : await rawRuleSets(snapshot);
  const ids = snapshot.lacksSettings ? undefined : await rawCompIds(snapshot);
  const settings = [...(rules ? [{ kind: "rule-sets", rules }] : []), ...(ids ? [{ kind: "fix-ids", ids }] : [])];
  let count = settings.length;
  yield `${JSON.stringify({ ...FLOOR_BACKUP, version: count > 0 ? FLOOR_BACKUP.version : 1, madeAt })}\n`;
  // The rule sets come before the classes, which a restore checks against them.
  for (const item of settings) yield `${JSON.stringify(item)}\n`;
  for await (const items of itemsOf(snapshot, counts)) {
    count += items.length;
    yield items.map((item) => `${JSON.stringify(item)}\n`).join("");
  }
  yield `${JSON.stringify({ kind: "end", count })}\n`;
}

/** Streams a backup of an existing floor to `save`. It only reads, so it works on a full or read-only database. */
export function backUp(
  location: StoreLocation,
  save: (parts: AsyncIterable<string>) => Promise<void>,
  timeouts?: Timeouts,
): Promise<BackedUp> {
  async function copy(engine: Engine): Promise<BackedUp> {
    const counts = noCounts();
    const madeAt = await engine.readClock();
    await inTransaction(engine, "snapshot", async (database) => {
      const migrations = await migrationsOfFloor(engine, database);
      const lacksSettings = !migrations.includes("3-settings");
      const lacksHistory = !migrations.includes("6-history");
      const snapshot = { database, isFirstRelease: migrations.length === 1, lacksSettings, lacksHistory };
      await save(backupOf(snapshot, madeAt, counts));
    });
    return { ...counts, place: engine.place };
  }
  return withEngineForReading(location, copy, timeouts);
}
