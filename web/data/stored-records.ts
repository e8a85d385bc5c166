import * as z from "zod/mini";
import { digest } from "../../shared/cross/canonical.ts";
import { byReceipt, type Listing } from "../../shared/cross/home.ts";
import { checkClass, type OptionClass } from "../../shared/cross/option-class.ts";
import { type CrossRecord, openRecord } from "../../shared/cross/record.ts";
import { NOT_FOUND } from "../../shared/cross/submit.ts";
import { type Summary, summarize, summarySchema } from "../../shared/cross/summary.ts";
import { type Result, refuse } from "../../shared/market/result.ts";
import { type Database, entriesOf } from "./database.ts";

// Reading from the device trusts nothing. These run inside a transaction, since finding damage is itself written down.

/** Opens a record, or takes it off the blotter and sets it aside. Its entries are never touched. */
export async function readRecord(database: Database, id: string, onSetAside: () => void): Promise<Result<CrossRecord>> {
  const [entries, stored, earlier] = await Promise.all([
    entriesOf(database, id).toArray(),
    database.summaries.get(id),
    database.setAside.get(id),
  ]);
  if (earlier) return refuse("damaged", `${earlier.name} is damaged. ${earlier.cause}`);
  if (entries.length === 0 && !stored) return NOT_FOUND;
  const summary = z.safeParse(summarySchema, stored).data;
  const record = openRecord(id, entries, summary);
  if (record.ok) {
    if (summary?.count !== entries.length) await database.summaries.put(summarize(record.value));
    return record;
  }
  const name = `Ticket ${summary?.number ?? id}`;
  await database.setAside.put({
    id,
    name,
    number: summary?.number,
    cause: record.refusal.message,
    content: { summary: stored, entries },
  });
  await database.summaries.delete(id);
  onSetAside();
  return refuse("damaged", `${name} is damaged. ${record.refusal.message}`);
}

/** In order of receipt. A summary that cannot be read is made again from its record. */
export async function readSummaries(database: Database, listing: Listing, onSetAside: () => void): Promise<Summary[]> {
  const rows = await database.summaries.where("day" in listing ? { day: listing.day } : { live: 1 }).toArray();
  const summaries: Summary[] = [];
  for (const row of rows) {
    const record = z.safeParse(summarySchema, row).success ? undefined : await readRecord(database, row.id, onSetAside);
    if (!record || record.ok) summaries.push(record ? summarize(record.value) : row);
  }
  return summaries.sort(byReceipt);
}

export async function soundClasses(
  database: Database,
  stored: OptionClass[],
  onSetAside: () => void,
): Promise<OptionClass[]> {
  const sound: OptionClass[] = [];
  for (const content of stored) {
    const checked = checkClass(content);
    if (checked.ok) sound.push(checked.value);
    else {
      await database.setAside.put({
        id: digest(content),
        name: `Class ${content.root}`,
        cause: checked.refusal.message,
        content,
      });
      await database.classes.delete(content.root);
      onSetAside();
    }
  }
  return sound;
}
