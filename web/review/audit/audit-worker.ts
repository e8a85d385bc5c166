import { auditFile } from "../../../shared/review/audit/audit.ts";
import { auditStopped, type Job, type Reply } from "./messages.ts";

const reply = (message: Reply): void => self.postMessage(message);

self.onmessage = async ({ data: { file, options } }: MessageEvent<Job>): Promise<void> => {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const result = await auditFile(bytes, options, (done, total) => reply({ kind: "progress", done, total }));
    reply({ kind: "done", result });
  } catch (error) {
    reply({ kind: "done", result: auditStopped(error) });
  }
};
