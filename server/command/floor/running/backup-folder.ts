import { open, readdir, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { logFailureSparingly } from "../../../floor/log.ts";

const TOUCH_LOCK_MILLISECONDS = 10_000;
/** A lock that has not been touched for this long was left by a process that died. */
const STALE_LOCK_MILLISECONDS = 60_000;

const GOOD = /^(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d)Z\.jsonl$/;
const UNFINISHED = /^\d+\.unchecked(\.\d+\.part)?$/;

async function changedAt(path: string): Promise<number | undefined> {
  try {
    return (await stat(path)).mtimeMs;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/** One floor's files in a folder that may hold anything else. The files are the schedule's only state. */
export class BackupFolder {
  private readonly folder: string;
  private readonly prefix: string;

  constructor(folder: string, floorId: string) {
    this.folder = folder;
    this.prefix = `outcry-${floorId}-`;
  }

  /** Where this process writes a backup until it has been verified. */
  get unchecked(): string {
    return this.pathOf(`${process.pid}.unchecked`);
  }

  /** The verified backups, newest first. */
  async goodBackups(): Promise<{ path: string; at: number }[]> {
    const found = (await this.ownNames()).flatMap((name) => {
      const at = GOOD.test(name) ? Date.parse(name.replace(GOOD, "$1:$2:$3Z")) : Number.NaN;
      return Number.isNaN(at) ? [] : { path: this.pathOf(name), at };
    });
    return found.sort((a, b) => b.at - a.at);
  }

  keepAsGood(at: number): Promise<string> {
    return this.keepAs(`${new Date(at).toISOString().replace(/:|\.\d+/g, "")}.jsonl`);
  }

  /** There is one such file, so a ticket that stays damaged cannot fill the disk. */
  async keepAsDamaged(at: number): Promise<string> {
    await utimes(this.unchecked, at / 1000, at / 1000);
    return this.keepAs("damaged.jsonl");
  }

  damagedAt(): Promise<number | undefined> {
    return changedAt(this.pathOf("damaged.jsonl"));
  }

  /** Runs `work` unless another process is at it. Unfinished files, a dead process's too, are removed. */
  async exclusively(work: () => Promise<void>): Promise<void> {
    const lock = this.pathOf("lock");
    const touchedAt = await changedAt(lock);
    if (touchedAt !== undefined && Math.abs(Date.now() - touchedAt) > STALE_LOCK_MILLISECONDS)
      await rm(lock, { force: true });
    try {
      await writeFile(lock, "", { flag: "wx", mode: 0o600 });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EEXIST") return;
      throw error;
    }
    const touching = setInterval(() => {
      utimes(lock, new Date(), new Date()).catch((error) => logFailureSparingly("Holding the backups' lock", error));
    }, TOUCH_LOCK_MILLISECONDS);
    try {
      await this.removeUnfinished();
      await work();
    } finally {
      clearInterval(touching);
      await this.removeUnfinished().finally(() => rm(lock, { force: true }));
    }
  }

  private pathOf(name: string): string {
    return join(this.folder, this.prefix + name);
  }

  /** This floor's plain files, without their prefix. */
  private async ownNames(): Promise<string[]> {
    const entries = await readdir(this.folder, { withFileTypes: true });
    const own = entries.filter((entry) => entry.isFile() && entry.name.startsWith(this.prefix));
    return own.map(({ name }) => name.slice(this.prefix.length));
  }

  private async removeUnfinished(): Promise<void> {
    for (const name of await this.ownNames()) if (UNFINISHED.test(name)) await rm(this.pathOf(name), { force: true });
  }

  private async keepAs(name: string): Promise<string> {
    await rename(this.unchecked, this.pathOf(name));
    // The new name must be on the disk before an older file goes. Windows cannot flush a folder.
    if (process.platform !== "win32") {
      const folder = await open(this.folder);
      await folder.sync().finally(() => folder.close());
    }
    return this.pathOf(name);
  }
}
