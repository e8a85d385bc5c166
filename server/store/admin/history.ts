import { randomBytes } from "node:crypto";
import * as z from "zod/mini";
import { parseJson } from "../../../shared/base/json.ts";
import { actOnClasses } from "../../../shared/floor/history/acts.ts";
import {
  type Author,
  type Change,
  type HistoryEntry,
  type HistoryPage,
  historyEntrySchema,
  type Topic,
  topicOf,
} from "../../../shared/floor/history/entry.ts";
import { searchIndexOf, searchTerms } from "../../../shared/floor/history/search.ts";
import type { ReadContext, WriteContext } from "../contexts.ts";

const ORDER_DIGITS = 16;
const ROWS_PER_INSERT = 500;
const MAX_ACT_ENTRIES = 2000;

export type HistorySearch = { topics: readonly Topic[]; words?: string; before?: string };

export function asCommand(writing: WriteContext, command: string): WriteContext {
  const author: Author = { via: "command", command };
  return { ...writing, author };
}

/** An entry that is there already is left as it is. */
export async function putEntries({ database }: WriteContext, entries: readonly HistoryEntry[]): Promise<void> {
  const rows = entries.map((entry) => ({
    id: entry.id,
    topic: topicOf(entry.change),
    words: searchIndexOf(entry),
    entry: JSON.stringify(entry),
  }));
  for (let start = 0; start < rows.length; start += ROWS_PER_INSERT)
    await database
      .insertInto("history")
      .values(rows.slice(start, start + ROWS_PER_INSERT))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
}

/**
 * Whatever writes a class, a rule set, a name or a seat calls this in the same transaction. An id starts with the time,
 * or just after the last id if the clock has gone back, and ends at random, so that two floors' histories can be merged.
 */
export async function recordChanges(writing: WriteContext, ...changes: Change[]): Promise<void> {
  if (changes.length === 0) return;
  const at = writing.now();
  const last = await writing.database.selectFrom("history").select("id").orderBy("id", "desc").limit(1).execute();
  const first = Math.max(at * 1000, (Number(last[0]?.id.slice(0, ORDER_DIGITS)) || 0) + 1);
  const idOf = (order: number): string => String(order).padStart(ORDER_DIGITS, "0") + randomBytes(4).toString("hex");
  await putEntries(
    writing,
    changes.map((change, index) => ({ id: idOf(first + index), at, by: writing.author, act: writing.act, change })),
  );
}

export async function readHistory(
  { database, warn }: ReadContext,
  { topics, words = "", before }: HistorySearch,
  most: number,
): Promise<HistoryPage> {
  let query = database.selectFrom("history").select(["id", "entry"]).where("topic", "in", topics);
  if (before) query = query.where("id", "<", before);
  for (const texts of searchTerms(words))
    query = query.where((where) => where.or(texts.map((text) => where("words", "like", `%${text}%`))));
  const found = await query
    .orderBy("id", "desc")
    .limit(most + 1)
    .execute();
  const rows = found.slice(0, most);
  const entries = rows.flatMap(({ id, entry }) => {
    const read = z.safeParse(historyEntrySchema, parseJson(entry)).data;
    if (!read) warn(`Entry ${id} of the history is damaged.`);
    return read ?? [];
  });
  return { entries, unreadable: rows.length - entries.length, next: found.length > most ? rows.at(-1)?.id : undefined };
}

/** As `readHistory`, but a page that would end amid one act's changes to many classes goes on to the last of them. */
export async function readWholeActs(reading: ReadContext, search: HistorySearch, most: number): Promise<HistoryPage> {
  const page = await readHistory(reading, search, most);
  const last = page.entries.at(-1);
  const act = last && actOnClasses(last);
  if (!act || !page.next) return page;
  const more = await readHistory(reading, { ...search, before: page.next }, MAX_ACT_ENTRIES);
  const rest = more.entries.slice(0, more.entries.findLastIndex((entry) => actOnClasses(entry) === act) + 1);
  const entries = [...page.entries, ...rest];
  if (rest.length === more.entries.length) return { ...more, entries, unreadable: page.unreadable + more.unreadable };
  return { ...page, entries, next: rest.at(-1)?.id ?? page.next };
}
