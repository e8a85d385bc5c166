import { createReadStream } from "node:fs";
import { mapResult, type Result, refuse } from "../../../shared/base/result.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { restore } from "../../store/backup/restore.ts";
import type { Store } from "../../store/store.ts";
import { EXIT } from "../io/exit-codes.ts";
import { isFileError, linesIn, userPath, whyUnreadable } from "../io/read-file.ts";
import { withStore } from "./with-store.ts";

async function restoreFrom(store: Store, file: string): Promise<Result<string[]>> {
  const unreadable = (cause: string): Result<string[]> => refuse("unreadable", `Cannot read ${file}: ${cause}.`);
  if (file === "-" && process.stdin.isTTY) return unreadable("nothing is piped to it. Name a file");
  try {
    const input = file === "-" ? process.stdin : createReadStream(userPath(file));
    const restored = await restore(store, linesIn(input));
    if (!restored.ok) return unreadable(restored.refusal.message);
    if (restored.value.faults.length > 0) process.exitCode = EXIT.refused;
    return mapResult(restored, ({ crosses, classes, seats, faults, warnings }) => [
      ...faults,
      ...warnings,
      `Added to ${store.place}. Crosses: ${formatQuantity(crosses)}. Classes: ${formatQuantity(classes)}. Devices: ${formatQuantity(seats)}.`,
    ]);
  } catch (error) {
    if (!isFileError(error)) throw error;
    return unreadable(whyUnreadable(error));
  }
}

export function runRestore(file: string): Promise<void> {
  return withStore((store) => restoreFrom(store, file));
}
