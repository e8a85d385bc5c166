import * as z from "zod/mini";
import { describeJsonError, parseJson } from "../../base/json.ts";
import { type Result, refuse } from "../../base/result.ts";
import { check } from "../../base/schema.ts";
import { LATEST_FORMAT } from "./formats/entry.ts";
import { type CrossRecord, newestFormatIn, openRecord, sealOf } from "./record.ts";

const CASE_FORMAT = "outcry-case";
export const MAX_CASE_FILE_BYTES = 20_000_000;

const fileSchema = z.object({
  format: z.literal(CASE_FORMAT),
  version: z.int(),
  id: z.string(),
  count: z.int(),
  lastHash: z.string(),
  entries: z.array(z.unknown()),
});

/** One cross's whole record, to carry to an official and back. */
export function writeCaseFile({ id, entries }: CrossRecord): string {
  return `${JSON.stringify({ format: CASE_FORMAT, version: newestFormatIn(entries), id, ...sealOf(entries), entries }, null, 1)}\n`;
}

function whyUnreadable(text: string, cause: string): string {
  if (text.trim() === "") return "This file is empty.";
  if (text.includes("outcry-backup")) return "This is a backup, not a case file. Restore it in Settings.";
  return text.includes(CASE_FORMAT)
    ? `This case file is cut short or garbled. ${cause}`
    : "This is not an Outcry case file.";
}

/** Reads a case file and verifies its hash chain. A broken chain is refused as `damaged`, naming the event. */
export function readCaseFile(text: string): Result<CrossRecord> {
  const json = parseJson(text);
  const checked = check(fileSchema, json, "It");
  if (!checked.ok)
    return refuse(
      "unreadable",
      whyUnreadable(text, json === undefined ? describeJsonError(text) : checked.refusal.message),
    );
  const file = checked.value;
  if (file.version > LATEST_FORMAT)
    return refuse("unreadable", "This case file is from a newer Outcry. Update this one to open it.");
  const record = openRecord(file.id, file.entries, file);
  return record.ok && file.entries.length > file.count
    ? refuse("damaged", `Event ${file.count + 1} was added after the file was made.`)
    : record;
}
