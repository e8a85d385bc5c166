import { extname } from "node:path";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { FLOOR_BACKUP_FORMAT } from "../../../shared/cross/record/backup.ts";
import { addDays, type Day } from "../../../shared/market/calendar.ts";
import type { Dates } from "../../../shared/review/export/dates.ts";
import { type ExportFormat, exportedInWords, leftOutInWords } from "../../../shared/review/export/tally.ts";
import type { CompIds } from "../../../shared/review/fix/comp-ids.ts";
import type { StoreLocation } from "../../store/engine/open-engine.ts";
import { type Exported, type ExportRequest, exportFloor } from "../../store/export/export-floor.ts";
import { EXIT } from "../io/exit-codes.ts";
import { printable } from "../io/table.ts";
import { withStoreLocation } from "./with-store.ts";
import { openingOf, replaceFile, saveToOutput } from "./write-out.ts";

/** A date is a day, `today` or `yesterday`. */
export type ExportFlags = Partial<CompIds & Dates> & { format?: ExportFormat };

const OPENING_BYTES = 100;

function dayMeant(text: string | undefined, today: Day): string {
  if (text === "today") return today;
  return text === "yesterday" ? addDays(today, -1) : (text ?? "");
}

function datesInWords({ from, to }: Dates): string {
  if (from === to) return from ? `for ${from}` : "for all dates";
  return [from && `from ${from}`, to && `to ${to}`].filter(Boolean).join(" ");
}

async function reasonToKeep(path: string): Promise<string | undefined> {
  const isBackup = (await openingOf(path, OPENING_BYTES)).includes(`"format":"${FLOOR_BACKUP_FORMAT}"`);
  return isBackup ? "it is a floor's backup. Name another file" : undefined;
}

async function exportTo(file: string, location: StoreLocation, request: ExportRequest): Promise<Result<string[]>> {
  const made: Result<Exported> =
    file === "-"
      ? await exportFloor(location, request, saveToOutput)
      : await replaceFile(file, (save) => exportFloor(location, request, save), reasonToKeep);
  if (!made.ok) return made.refusal.code === "invalid" ? refuse("unreadable", made.refusal.message) : made;
  const { place, dates, unreadable } = made.value;
  const where = file === "-" ? "standard output" : file;
  const summary = `Exported ${place} to ${where}, ${datesInWords(dates)}: ${exportedInWords(made.value)}.`;
  if (unreadable > 0) return refuse("damaged", `${summary} ${leftOutInWords(made.value)}`);
  if (file !== "-") return accept([summary]);
  console.error(printable(summary));
  return accept([]);
}

function misuseOf(file: string, flags: ExportFlags, { format, sender, target }: ExportRequest): string | undefined {
  if (!flags.format && /^\.(xlsx?|ods|json|pdf|xml)$/i.test(extname(file)))
    return "An export is CSV or FIX. End the file's name in .csv or .fix.";
  if (format === "csv" && (sender || target)) return "--sender and --target are for FIX. Add --format fix.";
  return undefined;
}

export async function runExport(file: string, flags: ExportFlags): Promise<void> {
  const { format, from, to, sender, target } = flags;
  const request: ExportRequest = {
    format: format ?? (extname(file).toLowerCase() === ".fix" ? "fix" : "csv"),
    datesOn: (today) => ({ from: dayMeant(from, today), to: dayMeant(to, today) }),
    sender,
    target,
  };
  const misuse = misuseOf(file, flags, request);
  if (misuse) {
    console.error(misuse);
    process.exitCode = EXIT.unreadable;
    return;
  }
  // Other commands end quietly when their reader leaves. An export that was cut short must not pass for whole.
  process.exitCode = EXIT.refused;
  await withStoreLocation(async (location) => {
    const result = await exportTo(file, location, request);
    if (result.ok) process.exitCode = EXIT.answered;
    return result;
  });
}
