import { LRUCache } from "lru-cache";
import { describeFailure } from "../store/failure.ts";

const REPEAT_AFTER_MILLISECONDS = 60_000;
const MAX_RECENT_LINES = 1000;

/** One line on standard error. Callers pass badges, routes and causes, and never a token, a cookie or a body. */
export function log(text: string): void {
  console.error(`${new Date().toISOString()} ${text.replace(/\p{Cc}/gu, " ")}`);
}

const recentLines = new LRUCache<string, true>({ max: MAX_RECENT_LINES, ttl: REPEAT_AFTER_MILLISECONDS });

/** Logs the same text at most once a minute, for errors that recur at every poll or request. */
export function logSparingly(text: string): void {
  if (recentLines.has(text)) return;
  recentLines.set(text, true);
  log(text);
}

export function logFailure(what: string, error: unknown): void {
  log(describeFailure(what, error));
}
