import { Counter } from "prom-client";
import type { Person } from "../../../shared/floor/roles.ts";
import { log } from "../log.ts";
import { activity } from "./activity.ts";

const ACCESS_CODES = ["stranger", "bad-invitation", "forbidden", "wrong-origin", "too-fast"];
const WINDOW_MILLISECONDS = 60_000;
const REFUSALS_PER_MINUTE = 10;

const refusals = new Counter({
  name: "outcry_access_refusals_total",
  help: "Requests that were refused access, by the refusal's code",
  labelNames: ["code"],
  registers: [activity],
});
for (const code of ACCESS_CODES) refusals.inc({ code }, 0);

/** `route` is the route's pattern, since a real path or query could hold a secret. */
type Attempt = { route: string; address?: string; person?: Person };

/** Logs a minute's first few different refusals, and then how many more there were. */
export function boundedLog(from: string): (code: string, attempt: Attempt) => void {
  const logged = new Set<string>();
  let count = 0;
  function endWindow(): void {
    const more = count - logged.size;
    if (more > 0) log("More refusals of access in the last minute", { from, count: more }, "warn");
    logged.clear();
    count = 0;
  }
  return (code, { route, address, person }) => {
    if (count++ === 0) setTimeout(endWindow, WINDOW_MILLISECONDS).unref();
    const fields = { code, route, address, badge: person?.badge, role: person?.role };
    const key = JSON.stringify(fields);
    if (logged.has(key) || logged.size >= REFUSALS_PER_MINUTE) return;
    logged.add(key);
    log("Access was refused", fields, "warn");
  };
}

// Strangers have an allowance of their own, so that they cannot crowd out a member's refusal.
const [logStranger, logMember] = [boundedLog("strangers"), boundedLog("members")];

/** Counts and logs a refusal if it is one of access. Any other is ignored. */
export function noteRefusal(code: string, attempt: Attempt): void {
  if (!ACCESS_CODES.includes(code)) return;
  refusals.inc({ code });
  (attempt.person ? logMember : logStranger)(code, attempt);
}
