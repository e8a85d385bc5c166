import { setTimeout as pause } from "node:timers/promises";
import * as z from "zod/mini";
import { parseJson } from "../../../shared/base/json.ts";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { instantSchema } from "../../../shared/base/schema.ts";
import type { Store } from "../store.ts";
import { FLOOR_BACKUP } from "./backup.ts";
import { type Item, itemSchema, type Restored, type RestoreState, restoreBatch } from "./restore-items.ts";
import { accessWarnings, numberWarnings } from "./restore-warnings.ts";

/** Each batch is one short transaction, so that a running floor is never held up for long. */
const CHARACTERS_PER_BATCH = 200_000;
/** Enough of a file to tell what it is. */
const OPENING_CHARACTERS = 1000;

const headerSchema = z.object({
  format: z.literal(FLOOR_BACKUP.format),
  version: z.int(),
  madeAt: z.optional(z.unknown()),
});

function locksClasses(item: Item | undefined): boolean {
  return item?.kind === "class" || item?.kind === "rule-sets";
}

/** `opening` is the start of a file whose first line is no header. */
function whyUnreadable(opening: string): string {
  if (opening.includes(FLOOR_BACKUP.format))
    return "its first line is not the header as outcry backup wrote it. Use a copy that was not edited or reformatted";
  return opening.includes("outcry-backup")
    ? "it is a device's backup. Restore it in that device's Settings"
    : "it is not a floor's backup, as made by outcry backup";
}

/** Adds what the floor lacks and overwrites nothing, so a restore that was cut short can simply be run again. */
export async function restore(
  store: Store,
  lines: AsyncIterable<string> | Iterable<string>,
): Promise<Result<Restored>> {
  const report: Restored = { crosses: 0, classes: 0, seats: 0, faults: [], warnings: [] };
  const progress: RestoreState = { report, admitted: [], numbers: new Set() };
  let madeAt: number | undefined;
  let hasHeader = false;
  let lineNumber = 0;
  let itemsRead = 0;
  let batchSize = 0;
  let opening = "";
  let promised: number | undefined;
  const batch: Item[] = [];
  async function flush(): Promise<void> {
    await store.write((writing) => restoreBatch(writing, batch.splice(0), progress));
    batchSize = 0;
  }
  for await (const raw of lines) {
    const line = raw.trim();
    lineNumber += 1;
    if (line === "") continue;
    if (!hasHeader) {
      const header = opening === "" ? z.safeParse(headerSchema, parseJson(line)).data : undefined;
      if (header && header.version > FLOOR_BACKUP.version)
        return refuse("unreadable", "it is from a newer Outcry. Update this one");
      hasHeader = header !== undefined;
      if (header) madeAt = z.safeParse(instantSchema, header.madeAt).data;
      else opening += line;
      if (opening.length > OPENING_CHARACTERS) break;
      continue;
    }

    const item = z.safeParse(itemSchema, parseJson(line)).data;
    if (item?.kind !== "end") itemsRead += 1;
    // Commands lock a cross and then the classes. A batch that held the classes and then took a cross could deadlock.
    if (item && !locksClasses(item) && locksClasses(batch.at(-1))) await flush();
    if (!item) report.faults.push(`Line ${lineNumber} is cut short or garbled, and was left out.`);
    else if (item.kind === "end") promised = item.count;
    else batch.push(item);
    batchSize += line.length;
    if (batchSize < CHARACTERS_PER_BATCH) continue;
    await flush();
    // SQLite has no queue of writers. A running server gets its turn only if there is a gap.
    await pause(20);
  }
  if (!hasHeader) return refuse("unreadable", opening === "" ? "it is empty" : whyUnreadable(opening));
  await store.write(async (writing) => {
    await restoreBatch(writing, batch, progress);
    writing.announce("all");
  });
  if (promised === undefined) report.faults.push("The file's end is missing, so there may have been more.");
  else if (promised > itemsRead) report.faults.push(`${promised - itemsRead} of its ${promised} items are missing.`);
  report.warnings.push(
    ...(await accessWarnings(store, progress.admitted, madeAt)),
    ...(await numberWarnings(store, progress.numbers)),
  );
  return accept(report);
}
