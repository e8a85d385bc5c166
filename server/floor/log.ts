import { LRUCache } from "lru-cache";
import { type LevelWithSilent, pino } from "pino";
import { causesOf, StoreFailure } from "../store/failure.ts";

const REPEAT_AFTER_MILLISECONDS = 60_000;
const MAX_RECENT_LINES = 1000;

/** Badges, routes, addresses and counts. Callers never pass a token, a cookie, a body or a command's fields. */
export type LogFields = Record<string, string | number | boolean | undefined>;

const logger = pino(
  { timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (level) => ({ level }) } },
  // The console writes at once, and a closed or full standard error never stops the floor.
  { write: (line) => console.error(line.trimEnd()) },
);

export function setLogLevel(level: LevelWithSilent): void {
  logger.level = level;
}

/** A library's message is not ours to choose, so whatever looks like a token or an address's password is hidden. */
function withoutSecrets(text: string): string {
  return text.replace(/(?<![\w-])[\w-]{43}(?![\w-])/g, "[hidden]").replace(/(:\/\/[^\s:/]*:)\S*@/g, "$1[hidden]@");
}

/** One line of JSON on standard error. */
export function log(text: string, fields: LogFields = {}, level: "debug" | "info" | "warn" | "error" = "info"): void {
  if (logger.isLevelEnabled(level)) logger[level](fields, withoutSecrets(text));
}

const recentLines = new LRUCache<string, true>({ max: MAX_RECENT_LINES, ttl: REPEAT_AFTER_MILLISECONDS });

function isRepeat(text: string): boolean {
  if (recentLines.has(text)) return true;
  recentLines.set(text, true);
  return false;
}

/** Logs the same warning at most once a minute, for those that recur at every poll or request. */
export function logSparingly(text: string): void {
  if (!isRepeat(text)) log(text, {}, "warn");
}

function logCauses(text: string, error: unknown, fields: LogFields, hasStacks: boolean): void {
  const causes = causesOf(error).map(({ name, code, message, stack }) => ({
    type: name,
    code,
    message: withoutSecrets(message),
    stack: hasStacks && stack ? withoutSecrets(stack) : undefined,
  }));
  logger.error({ ...fields, causes }, withoutSecrets(text));
}

/** Logs an error and its causes. A bug's have their stacks, which would say nothing about a database that is down. */
export function logFailure(what: string, error: unknown): void {
  const isBug = !(error instanceof StoreFailure);
  logCauses(`${what} ${isBug ? "met a bug" : "failed"}: ${causesOf(error)[0]?.message}`, error, {}, isBug);
}

/** Logs a failure that is known to be no bug, such as a bad file, with its causes. */
export function logFault(text: string, error: Error, fields: LogFields = {}): void {
  logCauses(text, error, fields, false);
}

/** As `logFailure`, but the same failure is logged at most once a minute. */
export function logFailureSparingly(what: string, error: unknown): void {
  if (!isRepeat(`${what} ${error}`)) logFailure(what, error);
}
