import { createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { type Result, refuse } from "../../shared/market/result.ts";
import { backupOf } from "../store/backup.ts";
import type { Store } from "../store/store.ts";
import { onFloor } from "./on-floor.ts";
import { isFileError, userPath, whyUnreadable } from "./read-file.ts";

/** The file appears only once it is whole, so a failed backup never replaces a good one. */
async function backUp(store: Store, file: string): Promise<Result<string[]>> {
  const part = `${userPath(file)}.${process.pid}.part`;
  try {
    await store.snapshot((reading) =>
      pipeline(
        backupOf(reading, store.now()),
        file === "-" ? process.stdout : createWriteStream(part, { mode: 0o600, flush: true }),
      ),
    );
    if (file !== "-") await rename(part, userPath(file));
    return { ok: true, value: file === "-" ? [] : [`Backed up ${store.place} to ${file}`] };
  } catch (error) {
    await rm(part, { force: true }).catch(() => undefined);
    if (!isFileError(error)) throw error;
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    return refuse(
      "unwritable",
      `Cannot write ${file}: ${isMissing ? "there is no such folder" : whyUnreadable(error)}`,
    );
  }
}

export function runBackup(file: string): Promise<void> {
  return onFloor((store) => backUp(store, file));
}
