import { StoreFailure } from "../store/failure.ts";

const MAX_CAUSES = 5;
const REPEAT_AFTER_MILLISECONDS = 60_000;
const MAX_RECENT_LINES = 1000;

/** One line on standard error. Callers pass badges, routes and causes, and never a token, a cookie or a body. */
export function log(text: string): void {
  console.error(`${new Date().toISOString()} ${text.replace(/\p{Cc}/gu, " ")}`);
}

const loggedAt = new Map<string, number>();

/** For trouble that is met again at every look or every list. */
export function logSparingly(text: string): void {
  const now = performance.now();
  if (now - (loggedAt.get(text) ?? Number.NEGATIVE_INFINITY) < REPEAT_AFTER_MILLISECONDS) return;
  if (loggedAt.size >= MAX_RECENT_LINES) loggedAt.clear();
  loggedAt.set(text, now);
  log(text);
}

/** Only stacks and codes. A driver's other fields can hold the values of a row. */
export function stackOf(error: unknown, depth = 0): string {
  if (!(error instanceof Error)) return String(error);
  const { stack = String(error), code, cause } = error as NodeJS.ErrnoException;
  const own = code ? `[${code}] ${stack}` : stack;
  return cause === undefined || depth >= MAX_CAUSES ? own : `${own}\nCaused by: ${stackOf(cause, depth + 1)}`;
}

/** A failed store gets its cause in the database's own words, and a bug its stack. */
export function describeFailure(what: string, error: unknown): string {
  return error instanceof StoreFailure ? `${what} failed: ${error.message}` : `${what} met a bug: ${stackOf(error)}`;
}

export function logFailure(what: string, error: unknown): void {
  log(describeFailure(what, error));
}
