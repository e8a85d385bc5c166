import { type DeskRules, relabelled } from "../../../shared/allocation/cboe/rule-set.ts";
import { digest, isSame } from "../../../shared/base/canonical.ts";
import { groupBy } from "../../../shared/base/lists.ts";
import { check } from "../../../shared/base/schema.ts";
import { type OptionClass, SAMPLE_CLASS } from "../../../shared/cross/model/option-class.ts";
import { type Backup, type BackupItem, type SetAside, writeBackup } from "../../../shared/cross/record/backup.ts";
import {
  isFurther,
  LATEST_PROGRESS_FORMAT,
  storedProgressSchema,
} from "../../../shared/cross/record/formats/stored-progress.ts";
import { orShippedOnly, RULE_SETS_KEY } from "../../../shared/cross/record/formats/stored-rule-sets.ts";
import { type CrossRecord, sealOf } from "../../../shared/cross/record/record.ts";
import { restoreRuleSets } from "../../../shared/cross/store/restore-rule-sets.ts";
import { allClasses, getClass, putClass } from "./class-rows.ts";
import type { Database } from "./database.ts";
import type { DeviceStore } from "./device-store.ts";
import { mergeRecord } from "./import-record.ts";
import { allProgress, getProgress, putProgress } from "./progress-rows.ts";
import { reclaimNewerTickets } from "./reclaim.ts";
import { readRuleSets } from "./stored-records.ts";

export type Restored = {
  added: number;
  alreadyHere: number;
  classes: number;
  progress: number;
  ruleSets: number;
  keptRuleSets: string[];
  keptClasses: string[];
  setAside: SetAside[];
  missing: number;
};

/** A consistent snapshot of everything on the device, exactly as it is stored. */
export async function backUp({ database, write, now }: DeviceStore): Promise<string[]> {
  const [classes, summaries, entries, setAside, progress, rules] = await write(async () => {
    await reclaimNewerTickets(database);
    return Promise.all([
      allClasses(database),
      database.summaries.toArray(),
      database.entries.toArray(),
      database.setAside.toArray(),
      allProgress(database),
      database.settings.get(RULE_SETS_KEY),
    ]);
  });
  const summaryOf = new Map(summaries.map((summary) => [summary.id, summary]));
  const crosses = groupBy(entries, (entry) => entry.cross);
  for (const { id } of setAside) crosses.delete(id);
  const items: BackupItem[] = [
    ...(rules ? [{ kind: "rule-sets", rules: rules.value } as const] : []),
    ...classes.map((optionClass) => ({ kind: "class", optionClass }) as const),
    ...[...crosses].map(([id, entries]) => {
      const { number = 0, count, lastHash } = { ...sealOf(entries), ...summaryOf.get(id) };
      return { kind: "cross", id, number, count, lastHash, entries } as const;
    }),
    ...progress.map((row) => ({ kind: "progress", row }) as const),
    ...setAside.map(({ name, cause, content }) => ({ kind: "set-aside", name, cause, content }) as const),
  ];
  return writeBackup(items, now());
}

async function restoreRecord(database: Database, theirs: CrossRecord, report: Restored): Promise<void> {
  const { id, entries, cross } = theirs;
  const added = await mergeRecord(database, theirs);
  if (added.ok) report[added.value > 0 ? "added" : "alreadyHere"] += 1;
  else {
    const content: BackupItem = { kind: "cross", id, number: cross.number, ...sealOf(entries), entries };
    report.setAside.push({ name: `Ticket ${cross.number} in the backup`, cause: added.refusal.message, content });
  }
}

/** Returns the device's rule sets as they then are. */
async function restoreRules(database: Database, theirs: DeskRules | undefined, report: Restored): Promise<DeskRules> {
  const ours = await readRuleSets(database, () => undefined);
  if (theirs && !ours.ok)
    report.setAside.push({ name: "The backup's rule sets", cause: ours.refusal.message, content: theirs });
  if (!theirs || !ours.ok) return orShippedOnly(ours);
  const { rules, leftOut } = restoreRuleSets(ours.value, theirs);
  await database.settings.put({ name: RULE_SETS_KEY, value: rules });
  report.ruleSets = rules.own.length - ours.value.own.length;
  report.keptRuleSets = leftOut;
  return rules;
}

async function restoreClass(database: Database, theirs: OptionClass, report: Restored): Promise<void> {
  const ours = await getClass(database, theirs.root);
  if (isSame(ours, theirs)) return;
  if (ours && !isSame(ours, SAMPLE_CLASS)) report.keptClasses.push(theirs.root);
  else {
    await putClass(database, theirs);
    report.classes += 1;
  }
}

async function restoreProgress(database: Database, content: unknown, report: Restored): Promise<void> {
  const theirs = check(storedProgressSchema, content, "It");
  if (!theirs.ok)
    return void report.setAside.push({ name: "A training result", cause: theirs.refusal.message, content });
  const ours = await getProgress(database, theirs.value.id);
  if (ours && (ours.format > LATEST_PROGRESS_FORMAT || !isFurther(theirs.value, ours))) return;
  await putProgress(database, theirs.value);
  report.progress += 1;
}

/** Adds what the device lacks and overwrites nothing, in one transaction: a restore that fails changes nothing. */
export function restore({ database, write }: DeviceStore, backup: Backup): Promise<Restored> {
  return write(async (announce) => {
    const report: Restored = {
      added: 0,
      alreadyHere: 0,
      classes: 0,
      progress: 0,
      ruleSets: 0,
      keptRuleSets: [],
      keptClasses: [],
      setAside: [...backup.setAside],
      missing: backup.missing,
    };
    await reclaimNewerTickets(database);
    const rules = await restoreRules(database, backup.rules, report);
    for (const each of backup.classes)
      await restoreClass(database, { ...each, settings: relabelled(each.settings, rules) }, report);
    for (const record of backup.records) await restoreRecord(database, record, report);
    for (const row of backup.progress) await restoreProgress(database, row, report);
    await database.setAside.bulkPut(report.setAside.map((item) => ({ ...item, id: digest(item.content) })));
    announce("all");
    return report;
  });
}
