import type { Result } from "../../../../shared/base/result.ts";
import type { Dates } from "../../../../shared/review/export/dates.ts";
import type { FactsPage } from "../../../../shared/review/patterns/facts.ts";
import { readFileFacts } from "../../../../shared/review/patterns/from-file.ts";
import { auditStopped, type Job } from "../../audit/messages.ts";

export type FileReply = { kind: "page"; page: FactsPage; total: number } | { kind: "done"; result: Result<string[]> };

const reply = (message: FileReply): void => self.postMessage(message);

self.onmessage = async ({ data: { file, options, dates } }: MessageEvent<Job & { dates: Dates }>): Promise<void> => {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const result = await readFileFacts(bytes, options, dates, (page, total) => reply({ kind: "page", page, total }));
    reply({ kind: "done", result });
  } catch (error) {
    reply({ kind: "done", result: auditStopped(error) });
  }
};
