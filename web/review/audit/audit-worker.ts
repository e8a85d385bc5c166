import { refuse } from "../../../shared/base/result.ts";
import { auditFile } from "../../../shared/review/audit/audit.ts";
import type { Job, Reply } from "./messages.ts";

const reply = (message: Reply): void => self.postMessage(message);

self.onmessage = async ({ data: { file, options } }: MessageEvent<Job>): Promise<void> => {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const result = await auditFile(bytes, options, (done, total) => reply({ kind: "progress", done, total }));
    reply({ kind: "done", result });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    reply({ kind: "done", result: refuse("unreadable", `The audit stopped. Choose the file again. (${cause})`) });
  }
};
