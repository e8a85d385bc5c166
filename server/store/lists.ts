import { type SelectQueryBuilder, sql } from "kysely";
import { type Summary, summarize, URGENCY } from "../../shared/cross/record/summary.ts";
import { byReceipt, type ListQuery, type NeighbourDays } from "../../shared/cross/store/cross-store.ts";
import type { Day } from "../../shared/market/calendar.ts";
import type { Search, SearchResult } from "../../shared/review/search.ts";
import { searchTerms } from "../../shared/review/search-terms.ts";
import type { HasDatabase, ReadContext } from "./contexts.ts";
import { readRecord } from "./records.ts";
import type { Tables } from "./tables.ts";

// With a `broker`, each of these holds only that broker's tickets.

type Crosses = SelectQueryBuilder<Tables, "crosses", object>;

function crosses({ database }: HasDatabase, broker?: string): Crosses {
  const all = database.selectFrom("crosses");
  return broker === undefined ? all : all.where("broker", "=", broker);
}

/** Parses a stored summary. A full schema check would slow long lists, so this only checks its basic shape. */
export function parseSummary(id: string, text: string): Summary | undefined {
  try {
    const summary: Summary = JSON.parse(text);
    const hasLists = [summary.legs, summary.flags, summary.parties, summary.adjusted].every(Array.isArray);
    return hasLists && summary.id === id && typeof summary.legs[0]?.symbol === "string" ? summary : undefined;
  } catch {
    return undefined;
  }
}

/** A summary is only derived, so a garbled one is made again. If its record is damaged too, the list goes without it. */
async function summariesIn(reading: ReadContext, query: Crosses): Promise<Summary[]> {
  const summaries: Summary[] = [];
  for (const { id, summary } of await query.select(["id", "summary"]).execute()) {
    const stored = parseSummary(id, summary);
    if (stored) {
      summaries.push(stored);
      continue;
    }
    const record = await readRecord(reading, id);
    if (record.ok) summaries.push(summarize(record.value));
    else reading.warn(`A ticket is left out of lists. ${record.refusal.message}`);
  }
  return summaries;
}

/** A substring match, in which a user's % or _ is not a wildcard. */
function contains(column: "words" | "flags", text: string): ReturnType<typeof sql<boolean>> {
  return sql<boolean>`${sql.ref(column)} like ${`%${text.replace(/[!%_]/g, "!$&")}%`} escape '!'`;
}

export async function listCrosses(reading: ReadContext, listing: ListQuery, broker?: string): Promise<Summary[]> {
  const all = crosses(reading, broker);
  const listed = "day" in listing ? all.where("day", "=", listing.day) : all.where("live", "=", 1);
  return (await summariesIn(reading, listed)).sort(byReceipt);
}

export async function neighbourDays(reading: ReadContext, day: Day, broker?: string): Promise<NeighbourDays> {
  const nearest = async (relation: "<" | ">" | "="): Promise<Day | undefined> => {
    const query = crosses(reading, broker).select("day").where("day", relation, day);
    const order = relation === "<" ? "desc" : "asc";
    const row = await query.orderBy("day", order).limit(1).executeTakeFirst();
    return row?.day;
  };
  const [earlier, later, same] = [await nearest("<"), await nearest(">"), await nearest("=")];
  return { earlier, later, isEmpty: !earlier && !later && !same };
}

export function crossesMatching(reading: HasDatabase, search: Search, broker?: string): Crosses {
  const { words, from, to, phase, flag } = search;
  let query = crosses(reading, broker);
  if (from) query = query.where("day", ">=", from);
  if (to) query = query.where("day", "<=", to);
  if (phase) query = query.where("phase", "=", phase);
  if (flag)
    query =
      flag === "open-dispute"
        ? query.where("urgency", "=", URGENCY.openDispute)
        : query.where(contains("flags", ` ${flag} `));
  for (const term of searchTerms(words))
    query = query.where(({ or }) => or(term.map((text) => contains("words", text))));
  return query;
}

export async function findCrosses(
  reading: ReadContext,
  search: Search,
  most: number,
  broker?: string,
): Promise<SearchResult> {
  const query = crossesMatching(reading, search, broker);
  const summaries = await summariesIn(
    reading,
    query.orderBy("urgency").orderBy("received_at", "desc").orderBy("number", "desc").limit(most),
  );
  if (summaries.length < most) return { summaries, total: summaries.length };
  const { total } = await query.select(({ fn }) => fn.countAll<number>().as("total")).executeTakeFirstOrThrow();
  return { summaries, total };
}

/** The markets in effect. With `endingBy`, only those whose deadline is at or before it. */
export function marketsInEffect(
  reading: ReadContext,
  endingBy = Number.MAX_SAFE_INTEGER,
): Promise<{ id: string; root: string }[]> {
  return crosses(reading).select(["id", "root"]).where("deadline", "<=", endingBy).execute();
}

/** The crosses that a crowd member might see: every open request, and the latest that name them since a day. */
export async function crossesAround(reading: ReadContext, badge: string, since: Day, most: number): Promise<string[]> {
  const all = crosses(reading).select("id");
  const open = await all.where("live", "=", 1).where("phase", "in", ["requested", "in-effect", "proposed"]).execute();
  const theirs = all.where("day", ">=", since).where(contains("words", ` ${badge} `));
  const past = await theirs.orderBy("day", "desc").orderBy("number", "desc").limit(most).execute();
  // A device's clock can date a ticket on any day, so one that the floor doubts stays in view until it is ruled on.
  const doubted = await all
    .where("urgency", "<", URGENCY.none)
    .where(contains("flags", " doubtful-handover "))
    .where(contains("words", ` ${badge} `))
    .orderBy("number", "desc")
    .limit(most)
    .execute();
  return [...new Set([...open, ...doubted, ...past].map(({ id }) => id))];
}

/** The crosses that name a member and changed since an instant, newest first. With a `day`, those that may have traded then. */
export async function crossesChanged(
  reading: ReadContext,
  badge: string,
  { since, day }: { since: number; day?: Day },
): Promise<{ id: string; number: number }[]> {
  const theirs = crosses(reading)
    .select(["id", "number"])
    .where(contains("words", ` ${badge} `));
  const changed = theirs.where("changed_at", ">=", since);
  // A ticket can trade or be ruled on after the day of its receipt. Two queries let each use its own index.
  const queries = day ? [theirs.where("day", "=", day), changed.where("day", "<", day)] : [changed];
  const rows = [];
  for (const query of queries) rows.push(...(await query.execute()));
  return rows.sort((a, b) => b.number - a.number);
}

/** The latest of a day's crosses that traded in some classes. */
export async function latestTrades(reading: ReadContext, roots: string[], day: Day, most: number): Promise<string[]> {
  if (roots.length === 0) return [];
  const traded = crosses(reading).where("phase", "in", ["executed", "traded-otherwise"]).where("root", "in", roots);
  const rows = await traded.select("id").where("day", "=", day).orderBy("number", "desc").limit(most).execute();
  return rows.map(({ id }) => id);
}

/** The tickets that are staged, being quoted or waiting for leg prices, and so may follow the feed. */
export async function ticketsInHand(reading: ReadContext): Promise<string[]> {
  const live = crosses(reading).select("id").where("live", "=", 1);
  const rows = await live
    .where(({ eb, or }) =>
      or([eb("phase", "in", ["staged", "requested", "in-effect", "proposed"]), contains("flags", " legs-unpriced ")]),
    )
    .execute();
  return rows.map(({ id }) => id);
}
