import * as z from "zod/mini";
import type { DeskRules } from "../../allocation/cboe/rule-set.ts";
import { describeJsonError, parseJson } from "../../base/json.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { check } from "../../base/schema.ts";
import type { OptionClass } from "../model/option-class.ts";
import { formatOf, LATEST_FORMAT } from "./formats/entry.ts";
import { readClass } from "./formats/stored-class.ts";
import { LATEST_PROGRESS_FORMAT } from "./formats/stored-progress.ts";
import { readDeskRules } from "./formats/stored-rule-sets.ts";
import { type CrossRecord, newestFormatIn, openRecord, type Seal } from "./record.ts";

const BACKUP_FORMAT = "outcry-backup";
export const FLOOR_BACKUP_FORMAT = "outcry-floor-backup";
/**
 * The least version of a device's or a floor's backup that holds rule sets. At version 1, the first release would call
 * them garbled. At this one, it asks for an update.
 */
export const VERSION_WITH_RULE_SETS = 2;
export const MAX_BACKUP_BYTES = 400_000_000;

const NEWER_BACKUP = refuse("unreadable", "This backup is from a newer Outcry. Update this one, then restore it.");

/** A damaged or unreadable item, preserved exactly as it was found. */
export type SetAside = { name: string; cause: string; content: unknown };

export type BackupItem =
  | { kind: "rule-sets"; rules: unknown }
  | { kind: "class"; optionClass: unknown }
  | ({ kind: "cross"; id: string; number: number; entries: unknown[] } & Seal)
  | { kind: "progress"; row: unknown }
  | ({ kind: "set-aside" } & SetAside);

/** A backup's contents. `progress` is unchecked here, since the trainer validates its own rows. */
export type Backup = {
  progress: unknown[];
  rules?: DeskRules;
  classes: OptionClass[];
  records: CrossRecord[];
  setAside: SetAside[];
  missing: number;
};

const headerSchema = z.object({
  format: z.literal(BACKUP_FORMAT),
  version: z.int(),
  count: z.optional(z.int()),
  items: z.array(z.unknown()),
});
export const storedCrossSchema = z.object({
  kind: z.literal("cross"),
  id: z.string(),
  number: z.int(),
  count: z.int(),
  lastHash: z.string(),
  entries: z.array(z.unknown()),
});
const itemSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("class"), optionClass: z.unknown() }),
  z.object({ kind: z.literal("rule-sets"), rules: z.unknown() }),
  storedCrossSchema,
  z.object({ kind: z.literal("progress"), row: z.unknown() }),
  z.object({ kind: z.literal("set-aside"), name: z.string(), cause: z.string(), content: z.unknown() }),
]);

/** One JSON document with one item to a line, so that damage to a line costs only that item. */
export function writeBackup(items: readonly BackupItem[], madeAt: number): string[] {
  const version = Math.max(
    newestFormatIn(items.flatMap((item) => (item.kind === "cross" ? item.entries : []))),
    items.some(({ kind }) => kind === "rule-sets") ? VERSION_WITH_RULE_SETS : 1,
    newestFormatIn(items.flatMap((item) => (item.kind === "progress" ? [item.row] : []))),
  );
  const header = JSON.stringify({ format: BACKUP_FORMAT, version, madeAt, count: items.length });
  return [
    `${header.slice(0, -1)},"items":[\n`,
    ...items.map((item, index) => `${JSON.stringify(item)}${index < items.length - 1 ? "," : ""}\n`),
    "]}\n",
  ];
}

/** Reads a file that is no longer whole JSON, line by line. A line that cannot be read stays as its text. */
function salvage(text: string): unknown {
  const [first = "", ...lines] = text
    .split(/\r\n|\r|\n/)
    .map((line) => line.trim())
    .filter((line) => line !== "" && line !== "]}");
  // A floor's backup has lines of the same kinds, and would otherwise be half read.
  if (first.includes(FLOOR_BACKUP_FORMAT)) return undefined;
  const items = lines.map((line) => parseJson(line.replace(/,$/, "")) ?? line);
  const header = parseJson(`${first}]}`);
  if (typeof header === "object") return { ...header, items };
  const hasItems = items.some((item) => z.safeParse(itemSchema, item).success);
  return hasItems ? { format: BACKUP_FORMAT, version: 1, items: [first, ...items] } : undefined;
}

function nameOf(item: unknown, index: number): string {
  const text = typeof item === "string" ? item : JSON.stringify(item);
  const [, number] = /"number":(\d+)/.exec(text) ?? [];
  const [, root] = /"root":"(\w+)"/.exec(text) ?? [];
  if (text.includes('"rule-sets"')) return "The rule sets";
  if (number) return `Ticket ${number}`;
  return root ? `Class ${root}` : `Item ${index + 1} of the backup`;
}

function whyUnreadable(text: string, cause: string): string {
  if (text.includes(BACKUP_FORMAT)) return `This backup is cut short or garbled. ${cause}`;
  if (text.includes(FLOOR_BACKUP_FORMAT)) return "This is a floor's backup. Restore it with outcry restore.";
  if (text.includes("outcry-rule-set")) return "This is a rule set, not a backup. Import it under Rule sets.";
  if (text.includes("outcry-case")) return "This is a case file, not a backup. Open it in Review.";
  return "This is not an Outcry backup, or too little of it is left to read.";
}

/** All that can be read from a backup. Whatever cannot is named and set aside. */
export function readBackup(text: string): Result<Backup> {
  if (text.trim() === "") return refuse("unreadable", "This file is empty.");
  const json = parseJson(text) ?? salvage(text);
  const file = check(headerSchema, json, "It");
  if (!file.ok)
    return refuse(
      "unreadable",
      whyUnreadable(text, json === undefined ? describeJsonError(text) : file.refusal.message),
    );
  const { version, items, count = 0 } = file.value;
  if (version > LATEST_FORMAT) return NEWER_BACKUP;

  const backup: Backup = {
    progress: [],
    classes: [],
    records: [],
    setAside: [],
    missing: Math.max(0, count - items.length),
  };
  for (const [index, content] of items.entries()) {
    const setAside = (cause: string): number => backup.setAside.push({ name: nameOf(content, index), cause, content });
    const item = z.safeParse(itemSchema, content).data;
    if (item?.kind === "cross") {
      const record = openRecord(item.id, item.entries, item);
      if (record.ok) backup.records.push(record.value);
      else if (record.refusal.code === "newer") return NEWER_BACKUP;
      else setAside(record.refusal.message);
    } else if (item?.kind === "class") {
      const optionClass = readClass(item.optionClass);
      if (optionClass.ok) backup.classes.push(optionClass.value);
      else if (optionClass.refusal.code === "newer") return NEWER_BACKUP;
      else setAside(optionClass.refusal.message);
    } else if (item?.kind === "rule-sets") {
      const rules = readDeskRules(item.rules);
      if (rules.ok) backup.rules = rules.value;
      else if (rules.refusal.code === "newer") return NEWER_BACKUP;
      else setAside(rules.refusal.message);
    } else if (item?.kind === "progress") {
      if ((formatOf(item.row) ?? 1) > LATEST_PROGRESS_FORMAT) return NEWER_BACKUP;
      backup.progress.push(item.row);
    } else if (item) backup.setAside.push({ name: item.name, cause: item.cause, content: item.content });
    else setAside("Its part of the file is cut short or garbled.");
  }
  return accept(backup);
}
