import { Dexie } from "dexie";
import { Unreachable } from "../../shared/cross/store/cross-store.ts";

/** This device's storage failed, on a fresh connection too. `cause` is the browser's own error. */
export class StorageFailure extends Error {
  override name = "StorageFailure";
}

/** Storage raises these when it is used wrongly, so trying again cannot help. */
const MISUSES = new Set([
  "ConstraintError",
  "DataCloneError",
  "DataError",
  "ForeignAwaitError",
  "InvalidArgumentError",
  "InvalidTableError",
  "PrematureCommitError",
  "ReadOnlyError",
  "SchemaError",
  "SubTransactionError",
]);

export function isStorageError(error: unknown): boolean {
  if (error instanceof StorageFailure) return true;
  return (error instanceof DOMException || error instanceof Dexie.DexieError) && !MISUSES.has(error.name);
}

/** What went wrong, in words that can follow a colon: storage that is full or has failed, or else a bug. */
function causeOf(error: unknown): string {
  const detail = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
  if (!isStorageError(error)) return `this is a bug in Outcry (${detail}). Reload, and report it if it happens again.`;
  return /quota/i.test(detail)
    ? "this device's storage is full. Free some space, then try again."
    : "this device's storage did not answer. Try again.";
}

/**
 * A sentence on why something was not `done`, such as "saved". An `Unreachable` error already has a suitable message.
 */
export function describeFailure(error: unknown, done: string): string {
  return error instanceof Unreachable ? error.message : `Not ${done}: ${causeOf(error)}`;
}

/** Logs the error with its stack and cause. An outage is not logged: it is expected, and the header shows it. */
export function logFailure(error: unknown): void {
  if (!(error instanceof Unreachable)) console.error(error);
}
