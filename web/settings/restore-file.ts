import { decodeText } from "../../shared/base/decode.ts";
import { accept, type Result, refuse } from "../../shared/base/result.ts";
import { MAX_BACKUP_BYTES, readBackup } from "../../shared/cross/record/backup.ts";
import { device } from "../data/device/device.ts";
import { type Restored, restore } from "../data/device/device-backup.ts";
import { readFile } from "../ui/read-file.ts";

export async function restoreFile(file: File): Promise<Result<Restored>> {
  const refused = (message: string): Result<Restored> =>
    refuse("unreadable", `${file.name}: ${message} Nothing was changed.`);
  if (file.size > MAX_BACKUP_BYTES) return refused(`A backup is at most ${MAX_BACKUP_BYTES / 1e6} MB.`);
  const bytes = await readFile(file);
  if (!bytes.ok) return refused(bytes.refusal.message);
  const backup = readBackup(decodeText(bytes.value));
  return backup.ok ? accept(await restore(device, backup.value)) : refused(backup.refusal.message);
}
