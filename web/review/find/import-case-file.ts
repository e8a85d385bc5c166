import { decodeText } from "../../../shared/base/decode.ts";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { MAX_CASE_FILE_BYTES, readCaseFile } from "../../../shared/cross/record/case-file.ts";
import { isSampleId } from "../../../shared/review/sample/ids.ts";
import { device } from "../../data/device/device.ts";
import { importRecord } from "../../data/device/import-record.ts";
import { readFile } from "../../ui/read-file.ts";

export type Opened = { id: string; added: number };

export async function importCaseFile(file: File): Promise<Result<Opened>> {
  if (file.size > MAX_CASE_FILE_BYTES)
    return refuse("unreadable", `A case file is at most ${MAX_CASE_FILE_BYTES / 1e6} MB.`);
  const bytes = await readFile(file);
  if (!bytes.ok) return bytes;
  const record = readCaseFile(decodeText(bytes.value));
  if (!record.ok) return record;
  if (isSampleId(record.value.id))
    return refuse("invalid", "It was saved from the sample day, whose crosses are kept out of real records.");
  const added = await importRecord(device, record.value);
  return added.ok ? accept({ id: record.value.id, added: added.value }) : added;
}
