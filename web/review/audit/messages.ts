import type { Result } from "../../../shared/base/result.ts";
import type { Audit, AuditOptions } from "../../../shared/review/audit/audit.ts";

export type Job = { file: File; options: AuditOptions };
export type Reply = { kind: "progress"; done: number; total: number } | { kind: "done"; result: Result<Audit> };
