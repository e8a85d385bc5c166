import type { Insertable } from "kysely";
import { LRUCache } from "lru-cache";
import { parseJson } from "../../shared/base/json.ts";
import { accept, type Result } from "../../shared/base/result.ts";
import { type CrossRecord, type Entry, openRecord, refusalNaming } from "../../shared/cross/record/record.ts";
import { type Summary, summarize } from "../../shared/cross/record/summary.ts";
import { NOT_FOUND } from "../../shared/cross/store/submit.ts";
import { rootOf } from "../../shared/market/legs.ts";
import { urgency } from "../../shared/review/search.ts";
import { wordsOf } from "../../shared/review/search-words.ts";
import type { HasDatabase, ReadContext, WriteContext } from "./contexts.ts";
import type { Tables } from "./tables.ts";
import { setStraysAside } from "./upkeep/set-aside.ts";

const MAX_CACHED_RECORDS = 300;
const ENTRIES_PER_STATEMENT = 1000;

export function newRecordCache(): ReadContext["records"] {
  return new LRUCache({ max: MAX_CACHED_RECORDS });
}

/** For a pass over old records, which would push those being worked out of the cache. */
export function readRecordUncached({ database }: HasDatabase, id: string): Promise<Result<CrossRecord>> {
  return readRecord({ database }, id);
}

export async function readRecord(
  { database, records }: HasDatabase & Partial<ReadContext>,
  id: string,
): Promise<Result<CrossRecord>> {
  const row = await database
    .selectFrom("crosses")
    .select(["number", "count", "last_hash"])
    .where("id", "=", id)
    .executeTakeFirst();
  if (!row) return NOT_FOUND;
  const seal = { count: row.count, lastHash: row.last_hash };
  const cached = records?.get(id);
  if (cached?.entries.at(-1)?.hash === seal.lastHash) return accept(cached);
  const readAfter = async (known?: CrossRecord): Promise<Result<CrossRecord>> => {
    const rows = await database
      .selectFrom("entries")
      .select("entry")
      .where("cross_id", "=", id)
      .where("sequence", ">", known?.entries.length ?? 0)
      .where("sequence", "<=", seal.count)
      .orderBy("sequence")
      .execute();
    return openRecord(
      id,
      rows.map(({ entry }) => parseJson(entry)),
      seal,
      known,
    );
  };
  // The cached record may be from a transaction that never committed. It then fails the seal, and is read in full.
  const extended = cached && cached.entries.length < seal.count ? await readAfter(cached) : undefined;
  const record = extended?.ok ? extended : await readAfter();
  if (!record.ok) return refusalNaming(`Ticket ${row.number}`, record.refusal);
  records?.set(id, record.value);
  return record;
}

export function rowOf(summary: Summary): Insertable<Tables["crosses"]> {
  return {
    id: summary.id,
    number: summary.number,
    day: summary.day,
    received_at: summary.receivedAt,
    root: rootOf(summary.legs),
    broker: summary.broker,
    live: summary.live,
    urgency: urgency(summary),
    deadline: summary.timer?.deadline ?? null,
    phase: summary.phase,
    flags: ` ${summary.flags.join(" ")} `,
    words: wordsOf(summary),
    count: summary.count,
    last_hash: summary.lastHash,
    summary: JSON.stringify(summary),
    changed_at: summary.changedAt ?? null,
  };
}

/** The `crosses` row that this process wrote with each entry, so that the next write can update only what changed. */
const rowAfter = new WeakMap<object, Record<string, unknown>>();

/**
 * Appends entries and updates the cross's row. Even if locking fails, the primary key stops a sequence being reused.
 */
export async function appendEntries(
  writing: WriteContext,
  added: readonly Entry[],
  record: CrossRecord,
): Promise<void> {
  const { database } = writing;
  const summary = summarize(record);
  const rows = added.map((entry) => ({ cross_id: record.id, sequence: entry.sequence, entry: JSON.stringify(entry) }));
  await setStraysAside(writing, record.id);
  for (let from = 0; from < rows.length; from += ENTRIES_PER_STATEMENT)
    await database
      .insertInto("entries")
      .values(rows.slice(from, from + ENTRIES_PER_STATEMENT))
      .execute();
  const row = rowOf(summary);
  const [first] = added;
  const previous = first && record.entries[first.sequence - 2];
  const was = previous && rowAfter.get(previous);
  // SQLite rewrites an index whenever its column is set, even to the same value.
  const changes = Object.fromEntries(Object.entries(row).filter(([column, value]) => was?.[column] !== value));
  if (first?.sequence === 1) await database.insertInto("crosses").values(row).execute();
  else await database.updateTable("crosses").set(changes).where("id", "=", record.id).execute();
  rowAfter.set(added.at(-1) ?? {}, row);
  writing.records.set(record.id, record);
  writing.announce({ cross: record.id, record, summary });
}

export async function lastNumber({ database, lock }: WriteContext): Promise<number> {
  await lock("#numbers");
  const row = await database
    .selectFrom("crosses")
    .select("number")
    .orderBy("number", "desc")
    .limit(1)
    .executeTakeFirst();
  return row?.number ?? 0;
}

/**
 * Take this before the first cross, in any transaction that may lock several of a broker's. Two of them then take
 * turns, rather than each hold a cross that the other needs.
 */
export function lockBroker({ lock }: WriteContext, broker: string): Promise<void> {
  return lock(`#broker ${JSON.stringify(broker)}`);
}
