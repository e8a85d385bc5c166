import { once } from "node:events";
import { createReadStream } from "node:fs";
import { rename, rm, stat, writeFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { type BackupCounts, backUp } from "../../store/backup/backup.ts";
import type { StoreLocation } from "../../store/engine/open-engine.ts";
import { linesIn, userPath, whyUnreadable } from "../io/read-file.ts";
import { printable } from "../io/table.ts";
import { withStoreLocation } from "./with-store.ts";

const SQLITE_MARK = "SQLite format 3\0";

function summaryOf(
  { place, crosses, classes, devices, setAside }: BackupCounts & { place: string },
  to: string,
): string {
  const counts = {
    Crosses: crosses,
    Classes: classes,
    Devices: devices,
    ...(setAside > 0 && { "Entries set aside": setAside }),
  };
  const sentences = Object.entries(counts).map(([name, count]) => `${name}: ${formatQuantity(count)}.`);
  return `Backed up ${place} to ${to}. ${sentences.join(" ")}`;
}

async function isDatabase(path: string): Promise<boolean> {
  return (await text(createReadStream(path, { end: SQLITE_MARK.length - 1 }))) === SQLITE_MARK;
}

async function holdsCrosses(path: string): Promise<boolean> {
  let isFound = false;
  for await (const line of linesIn(createReadStream(path))) isFound ||= line.startsWith('{"kind":"cross"');
  return isFound;
}

/** Why an existing file at `path` must not be overwritten, if there is a reason. */
async function reasonToKeep(path: string, { crosses }: BackupCounts): Promise<string | undefined> {
  if (!(await stat(path).catch(() => undefined))?.isFile()) return undefined;
  if (await isDatabase(path)) return "it is a database. Name another file";
  if (crosses === 0 && (await holdsCrosses(path)))
    return "it holds crosses, and this floor has none. Check OUTCRY_DATA and DATABASE_URL, or name another file";
  return undefined;
}

/** Writes to a temporary file and then renames it, so that a failed backup never replaces a good one. */
async function backUpToFile(location: StoreLocation, file: string): Promise<Result<string[]>> {
  const unwritable = (cause: string): Result<string[]> => refuse("unwritable", `Cannot write ${file}: ${cause}`);
  const path = userPath(file);
  const part = `${path}.${process.pid}.part`;
  try {
    const made = await backUp(location, (parts) => writeFile(part, parts, { mode: 0o600, flush: true }));
    const reason = await reasonToKeep(path, made);
    if (reason) return unwritable(reason);
    await rename(part, path);
    return accept([summaryOf(made, file)]);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    return unwritable(code === "ENOENT" ? "there is no such folder" : whyUnreadable(error));
  } finally {
    await rm(part, { force: true }).catch(() => undefined);
  }
}

/** Avoids `stream.pipeline`, which would report a database failure as an error of standard output. */
async function backUpToOutput(location: StoreLocation): Promise<Result<string[]>> {
  const made = await backUp(location, async (parts) => {
    for await (const part of parts) if (!process.stdout.write(part)) await once(process.stdout, "drain");
  });
  console.error(printable(summaryOf(made, "standard output")));
  return accept([]);
}

export function runBackup(file: string): Promise<void> {
  return withStoreLocation((location) => (file === "-" ? backUpToOutput(location) : backUpToFile(location, file)));
}
