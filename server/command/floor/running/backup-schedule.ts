import { access, constants, mkdir, rm } from "node:fs/promises";
import { setTimeout as pause } from "node:timers/promises";
import { accept, type Result, refuse } from "../../../../shared/base/result.ts";
import { log, logFailure, logFault } from "../../../floor/log.ts";
import { whyUnreadable } from "../../io/read-file.ts";
import { BackupFolder } from "./backup-folder.ts";

const CHECK_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 300_000;

/** Writes a backup to `path`, and verifies it. The refusal `damaged` means that the file is there, and has faults. */
export type MakeBackup = (path: string, signal: AbortSignal) => Promise<Result<unknown>>;

/** `every` is in milliseconds. */
export type BackupPlan = { folder: string; floorId: string; every: number; keep: number; make: MakeBackup };

/** Makes one backup in each period of `every`, counted from midnight UTC, so a restart neither skips nor adds one. */
export class BackupSchedule {
  /** When the newest verified backup in the folder was begun, by any process. It is 0 if there is none. */
  lastGood = 0;
  private failedAt = Number.NEGATIVE_INFINITY;
  private running: Promise<void> | undefined;
  private readonly stopping = new AbortController();
  private readonly plan: BackupPlan;
  private readonly files: BackupFolder;

  private constructor(plan: BackupPlan) {
    this.plan = plan;
    this.files = new BackupFolder(plan.folder, plan.floorId);
  }

  static async open(plan: BackupPlan): Promise<Result<BackupSchedule>> {
    try {
      await mkdir(plan.folder, { recursive: true, mode: 0o700 });
      await access(plan.folder, constants.R_OK | constants.W_OK);
      return accept(new BackupSchedule(plan));
    } catch (error) {
      const cause = (error as NodeJS.ErrnoException).code === "EEXIST" ? "it is not a folder" : whyUnreadable(error);
      return refuse("unwritable", `Cannot keep backups in ${plan.folder}: ${cause}`);
    }
  }

  start(): void {
    const { signal } = this.stopping;
    this.running = (async (): Promise<void> => {
      do await this.runIfDue(Date.now());
      while (await pause(CHECK_MILLISECONDS, true, { signal }).catch(() => false));
    })();
  }

  /** Abandons a backup that is under way. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  /** Never rejects: a failure is logged, and tried again a few minutes later. */
  async runIfDue(now: number): Promise<void> {
    if (Math.abs(now - this.failedAt) < Math.min(RETRY_MILLISECONDS, this.plan.every)) return;
    try {
      if (!(await this.isDue(now))) return;
      await this.files.exclusively(async () => {
        if (await this.isDue(now)) await this.backUp(now);
      });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).syscall !== undefined) return this.fail(now, error as Error);
      this.failedAt = now;
      logFailure("A backup", error);
    }
  }

  private fail(now: number, cause: Error): void {
    this.failedAt = now;
    logFault(`A backup failed: ${cause.message}`, cause, { folder: this.plan.folder });
  }

  private async isDue(now: number): Promise<boolean> {
    const periodOf = (at: number): number => Math.floor(at / this.plan.every);
    // A file from a later period was made while the clock was wrong, and must not pass for a recent backup.
    const times = (await this.files.goodBackups()).map(({ at }) => at).filter((at) => periodOf(at) <= periodOf(now));
    this.lastGood = times[0] ?? 0;
    return ![this.lastGood, (await this.files.damagedAt()) ?? 0].some((at) => periodOf(at) === periodOf(now));
  }

  private async backUp(now: number): Promise<void> {
    const started = performance.now();
    const made = await this.plan.make(this.files.unchecked, this.stopping.signal);
    if (this.stopping.signal.aborted) return;
    if (!made.ok) {
      const { code, message } = made.refusal;
      const kept = code === "damaged" ? ` It is kept as ${await this.files.keepAsDamaged(now)}` : "";
      return this.fail(now, Object.assign(new Error(message + kept), { code }));
    }
    const file = await this.files.keepAsGood(now);
    this.lastGood = now;
    const others = (await this.files.goodBackups()).filter(({ path }) => path !== file);
    const outdated = others.filter(({ at }) => at < now).slice(this.plan.keep - 1);
    for (const { path } of outdated) await rm(path, { force: true });
    const milliseconds = Math.round(performance.now() - started);
    log("A backup was made and verified", { file, removed: outdated.length, milliseconds });
  }
}
