import * as z from "zod/mini";
import type { DeskRules } from "../../../shared/allocation/cboe/rule-set.ts";
import { digest } from "../../../shared/base/canonical.ts";
import type { Result } from "../../../shared/base/result.ts";
import type { OptionClass } from "../../../shared/cross/model/option-class.ts";
import { readClass } from "../../../shared/cross/record/formats/stored-class.ts";
import { RULE_SETS_KEY, readDeskRules } from "../../../shared/cross/record/formats/stored-rule-sets.ts";
import { type CrossRecord, openRecord, refusalNaming } from "../../../shared/cross/record/record.ts";
import { isOutdated, type Summary, summarize, summarySchema } from "../../../shared/cross/record/summary.ts";
import { byReceipt, type ListQuery } from "../../../shared/cross/store/cross-store.ts";
import { NOT_FOUND } from "../../../shared/cross/store/submit.ts";
import { deleteClass } from "./class-rows.ts";
import { type Database, entriesOf } from "./database.ts";

// Stored data is validated as it is read. Call these inside a transaction, since they set aside what is damaged.

/** The summary schema, but allowing flags that a newer build may have added. */
const listableSchema = z.extend(summarySchema, { flags: z.array(z.string()) });

/**
 * Verifies a record. A damaged one is set aside, with its entries intact. One in a newer format is refused untouched.
 */
export async function readRecord(database: Database, id: string, onSetAside: () => void): Promise<Result<CrossRecord>> {
  const [entries, stored, earlier] = await Promise.all([
    entriesOf(database, id).toArray(),
    database.summaries.get(id),
    database.setAside.get(id),
  ]);
  if (entries.length === 0 && !stored && !earlier) return NOT_FOUND;
  const summary = z.safeParse(listableSchema, stored).data;
  const record = openRecord(id, entries, summary);
  const name = earlier?.name ?? `Ticket ${summary?.number ?? stored?.number ?? id}`;
  if (!record.ok && record.refusal.code === "newer") return refusalNaming(name, record.refusal);
  if (earlier) return refusalNaming(name, { code: "damaged", message: earlier.cause });
  if (record.ok) {
    if (summary?.count !== entries.length || isOutdated(summary)) await database.summaries.put(summarize(record.value));
    return record;
  }
  await database.setAside.put({
    id,
    name,
    number: summary?.number,
    cause: record.refusal.message,
    content: { summary: stored, entries },
  });
  await database.summaries.delete(id);
  onSetAside();
  return refusalNaming(name, record.refusal);
}

/** The matching summaries, in order of receipt. An invalid summary is rebuilt from its record. */
export async function readSummaries(
  database: Database,
  listing: ListQuery,
  onSetAside: () => void,
): Promise<Summary[]> {
  const rows = await database.summaries.where("day" in listing ? { day: listing.day } : { live: 1 }).toArray();
  const summaries: Summary[] = [];
  for (const row of rows) {
    if (z.safeParse(listableSchema, row).success) summaries.push(row);
    else {
      const record = await readRecord(database, row.id, onSetAside);
      if (record.ok) summaries.push(summarize(record.value));
    }
  }
  return summaries.sort(byReceipt);
}

export async function readClasses(
  database: Database,
  stored: OptionClass[],
  onSetAside: () => void,
): Promise<OptionClass[]> {
  const sound: OptionClass[] = [];
  for (const content of stored) {
    const checked = readClass(content);
    if (checked.ok) sound.push(checked.value);
    else if (checked.refusal.code !== "newer") {
      await database.setAside.put({
        id: digest(content),
        name: `Class ${content.root}`,
        cause: checked.refusal.message,
        content,
      });
      await deleteClass(database, content.root);
      onSetAside();
    }
  }
  return sound;
}

/** The device's rule sets. Damaged ones are set aside, and the only refusal is `newer`. */
export async function readRuleSets(database: Database, onSetAside: () => void): Promise<Result<DeskRules>> {
  const content = (await database.settings.get(RULE_SETS_KEY))?.value;
  const read = readDeskRules(content);
  if (read.ok || read.refusal.code === "newer") return read;
  await database.setAside.put({ id: digest(content), name: "The rule sets", cause: read.refusal.message, content });
  await database.settings.delete(RULE_SETS_KEY);
  onSetAside();
  return readDeskRules(undefined);
}
