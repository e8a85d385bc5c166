import { setTimeout as pause } from "node:timers/promises";
import { accept, type Result } from "../../../shared/base/result.ts";
import type { Store } from "../store.ts";
import { type Lines, readFloorBackup } from "./read-backup.ts";
import { type Item, type Restored, type RestoreState, restoreBatch } from "./restore-items.ts";
import { accessWarnings, numberWarnings } from "./restore-warnings.ts";

/** Each batch is one short transaction, so that a running floor is never held up for long. */
const CHARACTERS_PER_BATCH = 200_000;

function locksClasses(item: Item | undefined): boolean {
  return item?.kind === "class" || item?.kind === "rule-sets";
}

/** Adds what the floor lacks and overwrites nothing, so a restore that was cut short can simply be run again. */
export async function restore(store: Store, lines: Lines): Promise<Result<Restored>> {
  const report: Restored = { crosses: 0, classes: 0, seats: 0, faults: [], warnings: [] };
  const progress: RestoreState = { report, admitted: [], numbers: new Set() };
  let batchSize = 0;
  const batch: Item[] = [];
  async function flush(): Promise<void> {
    await store.write((writing) => restoreBatch(writing, batch.splice(0), progress));
    batchSize = 0;
  }
  const read = await readFloorBackup(lines, {
    garbled: (lineNumber) => report.faults.push(`Line ${lineNumber} is cut short or garbled, and was left out.`),
    async take(item, characters) {
      // Commands lock a cross and then the classes. A batch that held the classes and then took a cross could deadlock.
      if (!locksClasses(item) && locksClasses(batch.at(-1))) await flush();
      batch.push(item);
      batchSize += characters;
      if (batchSize < CHARACTERS_PER_BATCH) return;
      await flush();
      // SQLite has no queue of writers. A running server gets its turn only if there is a gap.
      await pause(20);
    },
  });
  if (!read.ok) return read;
  await store.write(async (writing) => {
    await restoreBatch(writing, batch, progress);
    writing.announce("all");
  });
  if (read.value.shortfall) report.faults.push(read.value.shortfall);
  report.warnings.push(
    ...(await accessWarnings(store, progress.admitted, read.value.madeAt)),
    ...(await numberWarnings(store, progress.numbers)),
  );
  return accept(report);
}
