import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants, getPriority, setPriority } from "node:os";
import { accept, refuse } from "../../../../shared/base/result.ts";
import type { StoreLocation } from "../../../store/engine/open-engine.ts";
import { EXIT } from "../../io/exit-codes.ts";
import { packagePath } from "../../io/package-path.ts";
import type { MakeBackup } from "./backup-schedule.ts";

const MAX_MESSAGE_CHARACTERS = 1000;

/** Runs `outcry backup` and `outcry verify` as processes of low priority, so that no command waits for their work. */
export function backupProcess(location: StoreLocation): MakeBackup {
  async function outcry(words: string[], signal: AbortSignal): Promise<{ status: number | null; said: string }> {
    if (signal.aborted) return { status: null, said: "the server is stopping" };
    const child = spawn(process.execPath, [packagePath("dist/node/server/main.js"), ...words], {
      // The server has already printed any warning that Node or a driver has about these settings.
      env: { ...process.env, ...location, NODE_NO_WARNINGS: "1" },
      stdio: ["ignore", "pipe", "pipe"],
    });
    // Only root may raise a priority, so one that is lower already is left alone.
    if (child.pid) setPriority(child.pid, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
    let said = "";
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding("utf8").on("data", (text) => {
        said = (said + text).slice(0, MAX_MESSAGE_CHARACTERS);
      });
    const kill = (): boolean => child.kill();
    signal.addEventListener("abort", kill);
    const [status, endedBy] = await once(child, "close").finally(() => signal.removeEventListener("abort", kill));
    return { status, said: endedBy ? `it was ended by ${endedBy}` : said.trim().replaceAll("\n", " ") };
  }

  return async (path, signal) => {
    const made = await outcry(["backup", path], signal);
    if (made.status !== EXIT.answered) return refuse("unwritable", made.said);
    const { status, said } = await outcry(["verify", path], signal);
    return status === EXIT.answered ? accept({}) : refuse(status === EXIT.refused ? "damaged" : "unwritable", said);
  };
}
