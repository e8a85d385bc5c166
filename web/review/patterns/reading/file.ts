import { tooLarge } from "../../../../shared/review/audit/file/limits.ts";
import { type Job, NO_WORKER } from "../../audit/messages.ts";
import type { FileReply } from "./file-worker.ts";
import type { Reader } from "./reader.ts";

export function fileReader(job: Job): Reader {
  return async ({ dates, signal, onPage }) => {
    const overLimit = tooLarge(job.file.size);
    if (overLimit) return overLimit;
    const worker = new Worker(new URL("./file-worker.ts", import.meta.url), { type: "module" });
    try {
      return await new Promise((resolve, reject) => {
        signal.addEventListener("abort", () => reject(signal.reason));
        worker.onerror = () => resolve(NO_WORKER);
        worker.onmessage = ({ data }: MessageEvent<FileReply>) => {
          if (data.kind === "page") onPage(data.page, data.total);
          else resolve(data.result);
        };
        worker.postMessage({ ...job, dates });
      });
    } finally {
      worker.terminate();
    }
  };
}
