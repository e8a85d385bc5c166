import { randomBytes } from "node:crypto";
import { StoreFailure } from "./failure.ts";
import type { Database } from "./tables.ts";

/** Milliseconds before a probe: `idle` since the last write, or `failing` since a probe that failed. */
export type ProbeIntervals = { idle: number; failing: number };

export const PROBE_INTERVALS: ProbeIntervals = { idle: 5000, failing: 1000 };

const PROBE = "#probe";
/** A probe writes more than any command does, in rows small enough that PostgreSQL stores them inline. */
const FILLER = { rows: 100, bytes: 1200 };

type Write = (work: (database: Database) => Promise<void>) => Promise<void>;

async function putFiller(database: Database, filler: string): Promise<void> {
  await database
    .insertInto("probes")
    .values({ id: PROBE, filler })
    .onConflict((conflict) => conflict.column("id").doUpdateSet({ filler }))
    .execute();
}

/** A nearly full disk still takes a small write, and on PostgreSQL one table can be locked or out of room alone. */
async function writeLikeACommand(database: Database): Promise<void> {
  const texts = Array.from({ length: FILLER.rows }, () => randomBytes(FILLER.bytes).toString("base64"));
  await putFiller(database, texts.join(""));
  const entries = texts.map((entry, sequence) => ({ cross_id: PROBE, sequence, entry }));
  await database.insertInto("entries").values(entries).execute();
  await database.deleteFrom("entries").where("cross_id", "=", PROBE).execute();
  const answers = texts.map((answer, index) => ({ id: `${PROBE}${index}`, answer, cross_id: PROBE }));
  await database.insertInto("answers").values(answers).execute();
  await database.deleteFrom("answers").where("cross_id", "=", PROBE).execute();
  await database.updateTable("crosses").set({ live: 0 }).where("id", "=", PROBE).execute();
}

/**
 * Tracks whether the database accepts writes. A failed write may be one cross's problem, so it only triggers a probe, a
 * test write whose result decides.
 */
export class Health {
  private failure: StoreFailure | undefined;
  private isSuspect = false;
  private probing: Promise<void> | undefined;
  private lastWrite = performance.now();
  private lastProbe = 0;
  private readonly write: Write;
  private readonly intervals: ProbeIntervals;

  constructor(write: Write, intervals: ProbeIntervals) {
    this.write = write;
    this.intervals = intervals;
  }

  noteCommit(): void {
    this.lastWrite = performance.now();
  }

  noteFailure(): void {
    this.isSuspect = true;
  }

  /** Probes if it is time to, and rejects with the cause while the database takes no writes. */
  async check(): Promise<void> {
    if (!this.probing && this.isProbeDue())
      this.probing = this.probe().finally(() => {
        this.probing = undefined;
      });
    await this.probing;
    if (this.failure) throw this.failure;
  }

  /** As `check`, but a failure that is already known is given without waiting for another probe. */
  async report(): Promise<void> {
    if (this.failure) throw this.failure;
    await this.check();
  }

  private isProbeDue(): boolean {
    const now = performance.now();
    if (this.failure) return now - this.lastProbe >= this.intervals.failing;
    return this.isSuspect || now - this.lastWrite >= this.intervals.idle;
  }

  private async probe(): Promise<void> {
    const isInDoubt = this.isSuspect || this.failure !== undefined;
    this.isSuspect = false;
    try {
      if (isInDoubt) await this.write(writeLikeACommand);
      await this.write((database) => putFiller(database, String(performance.now())));
      this.failure = undefined;
    } catch (error) {
      if (!(error instanceof StoreFailure)) throw error;
      // An idle probe may only have met a connection that had died, which the next one will not.
      if (!isInDoubt) {
        this.isSuspect = true;
        return await this.probe();
      }
      this.failure = error;
    } finally {
      this.lastProbe = performance.now();
      this.noteCommit();
    }
  }
}
