import { accept, type Refused, type Result, refuse } from "../../../shared/base/result.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { refusalOfOpening } from "../../store/backup/read-backup.ts";
import { restore } from "../../store/backup/restore.ts";
import type { Store } from "../../store/store.ts";
import { EXIT } from "../io/exit-codes.ts";
import { peek } from "../io/peek.ts";
import { isFileError, linesIn, whyUnreadable } from "../io/read-file.ts";
import { printOutcome, withStore } from "./with-store.ts";

function unreadable(file: string, cause: string): Refused {
  return refuse("unreadable", `Cannot read ${file}: ${cause}.`);
}

async function restoreFrom(store: Store, file: string, bytes: AsyncIterable<Uint8Array>): Promise<Result<string[]>> {
  try {
    const restored = await restore(store, linesIn(bytes));
    if (!restored.ok) return unreadable(file, restored.refusal.message);
    const { crosses, classes, seats, faults, warnings } = restored.value;
    if (faults.length > 0) process.exitCode = EXIT.refused;
    return accept([
      ...faults,
      ...warnings,
      `Added to ${store.place}. Crosses: ${formatQuantity(crosses)}. Classes: ${formatQuantity(classes)}. Devices: ${formatQuantity(seats)}.`,
    ]);
  } catch (error) {
    if (!isFileError(error)) throw error;
    return unreadable(file, whyUnreadable(error));
  }
}

/** The file is judged first, since opening the store makes or migrates a floor. */
export async function runRestore(file: string): Promise<void> {
  const decline = ({ refusal }: Refused): Promise<void> => printOutcome(async () => unreadable(file, refusal.message));
  const peeked = await peek(file);
  if (!peeked.ok) return decline(peeked);
  const refused = await refusalOfOpening(peeked.value.opening);
  return refused ? decline(refused) : withStore((store) => restoreFrom(store, file, peeked.value.whole));
}
