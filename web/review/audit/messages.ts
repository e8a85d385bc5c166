import { type Refused, type Result, refuse } from "../../../shared/base/result.ts";
import type { Audit, AuditOptions } from "../../../shared/review/audit/audit.ts";

export type Job = { file: File; options: AuditOptions };
export type Reply = { kind: "progress"; done: number; total: number } | { kind: "done"; result: Result<Audit> };

export const NO_WORKER: Refused = refuse(
  "unreadable",
  "The audit could not run. Reload the page, or try a smaller file.",
);

export function auditStopped(error: unknown): Refused {
  const cause = error instanceof Error ? error.message : String(error);
  return refuse("unreadable", `The audit stopped. Choose the file again. (${cause})`);
}
