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
