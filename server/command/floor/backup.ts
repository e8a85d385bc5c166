import { createReadStream } from "node:fs";
import { accept, mapResult, type Result } from "../../../shared/base/result.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { type BackedUp, type BackupCounts, backUp } from "../../store/backup/backup.ts";
import type { StoreLocation } from "../../store/engine/open-engine.ts";
import { linesIn } from "../io/read-file.ts";
import { printable } from "../io/table.ts";
import { withStoreLocation } from "./with-store.ts";
import { replaceFile, saveToOutput } from "./write-out.ts";

export function describeCounts({ crosses, classes, devices, setAside }: BackupCounts): string {
  const counts = {
    Crosses: crosses,
    Classes: classes,
    Devices: devices,
    ...(setAside > 0 && { "Entries set aside": setAside }),
  };
  const sentences = Object.entries(counts).map(([name, count]) => `${name}: ${formatQuantity(count)}.`);
  return sentences.join(" ");
}

function summaryOf(made: BackedUp, to: string): string {
  return `Backed up ${made.place} to ${to}. ${describeCounts(made)}`;
}

async function holdsCrosses(path: string): Promise<boolean> {
  let isFound = false;
  for await (const line of linesIn(createReadStream(path))) isFound ||= line.startsWith('{"kind":"cross"');
  return isFound;
}

async function reasonToKeep(path: string, { crosses }: BackupCounts): Promise<string | undefined> {
  if (crosses === 0 && (await holdsCrosses(path)))
    return "it holds crosses, and this floor has none. Check OUTCRY_DATA and DATABASE_URL, or name another file";
  return undefined;
}

async function backUpToFile(location: StoreLocation, file: string): Promise<Result<string[]>> {
  const made = await replaceFile<BackedUp>(file, (save) => backUp(location, save).then(accept), reasonToKeep);
  return mapResult(made, (counts) => [summaryOf(counts, file)]);
}

async function backUpToOutput(location: StoreLocation): Promise<Result<string[]>> {
  const made = await backUp(location, saveToOutput);
  console.error(printable(summaryOf(made, "standard output")));
  return accept([]);
}

export function runBackup(file: string): Promise<void> {
  return withStoreLocation((location) => (file === "-" ? backUpToOutput(location) : backUpToFile(location, file)));
}
