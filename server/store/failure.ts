/**
 * The database did not do what it was asked: it is out of reach, silent, locked, full or read-only. Any other error
 * on the server is a bug.
 */
export class StoreFailure extends Error {
  override readonly name = "StoreFailure";
}

/** Node's network errors may have a code and no message. */
export function failureFrom(cause: unknown, context = ""): StoreFailure {
  const { message, code } = cause as NodeJS.ErrnoException;
  return new StoreFailure(`${context}${message || code}`, { cause });
}

export const COMMIT_IN_DOUBT = "a commit was not confirmed, and may have been made: ";
export const NO_FLOOR = "there is no floor there. Check OUTCRY_DATA and DATABASE_URL.";

const MAX_CAUSES = 5;

type Cause = { name: string; message: string; code?: string; stack?: string };

/** An error, and then each of its causes. A driver's other fields are left out: they can hold row values. */
export function causesOf(error: unknown, depth = 0): Cause[] {
  if (!(error instanceof Error)) return [{ name: typeof error, message: String(error) }];
  const { name, message, code, stack, cause } = error as NodeJS.ErrnoException;
  const deeper = cause === undefined || depth >= MAX_CAUSES ? [] : causesOf(cause, depth + 1);
  return [{ name, message, code, stack }, ...deeper];
}

export function stackOf(error: unknown): string {
  return causesOf(error)
    .map(({ code, message, stack = message }) => (code ? `[${code}] ${stack}` : stack))
    .join("\nCaused by: ");
}

/** A line for the log: the database's message for a store failure, and the stack for a bug. */
export function describeFailure(what: string, error: unknown): string {
  return error instanceof StoreFailure ? `${what} failed: ${error.message}` : `${what} met a bug: ${stackOf(error)}`;
}
