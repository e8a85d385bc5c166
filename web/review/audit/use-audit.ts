import { useEffect, useState } from "react";
import { tooLarge } from "../../../shared/review/audit/file/limits.ts";
import { type Job, NO_WORKER, type Reply } from "./messages.ts";

const READING: Reply = { kind: "progress", done: 0, total: 0 };

/** Runs a job in a worker of its own. Dropping or replacing the job ends the worker, and nothing of it is kept. */
export function useAudit(job: Job | undefined): Reply | undefined {
  const [latest, setLatest] = useState<{ job: Job; reply: Reply }>();
  useEffect(() => {
    if (!job) return setLatest(undefined);
    const overLimit = tooLarge(job.file.size);
    if (overLimit) return setLatest({ job, reply: { kind: "done", result: overLimit } });
    const worker = new Worker(new URL("./audit-worker.ts", import.meta.url), { type: "module" });
    const hear = (reply: Reply): void => {
      if (reply.kind === "done") worker.terminate();
      setLatest({ job, reply });
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => hear(data);
    worker.onerror = () => hear({ kind: "done", result: NO_WORKER });
    worker.postMessage(job);
    return () => worker.terminate();
  }, [job]);
  return job && (latest?.job === job ? latest.reply : READING);
}
