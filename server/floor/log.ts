import { describeFailure } from "../store/failure.ts";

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

export function logFailure(what: string, error: unknown): void {
  log(describeFailure(what, error));
}
