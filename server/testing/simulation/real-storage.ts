import { rmSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { sql } from "kysely";
import { groupBy } from "../../../shared/base/lists.ts";
import { SAMPLE_CLASS } from "../../../shared/cross/model/option-class.ts";
import { onCross, onSubmission, serverCrossStore } from "../../store/cross-store.ts";
import { TIMEOUTS } from "../../store/engine/engine.ts";
import { StoreFailure } from "../../store/failure.ts";
import { readRecord } from "../../store/records.ts";
import { openStore } from "../../store/store.ts";
import { sweepStrays } from "../../store/upkeep/sweep.ts";
import { sqliteFloor } from "../outcry.ts";
import { perform, WriteFailed } from "./job.ts";

/** Long enough for a rival to read, if no lock stops it. */
const HEAD_START_MILLISECONDS = 2;

/** One server process, with its own connections and cache. A transaction's injected fault is drawn before it begins. */
class RealWriter {
  job = undefined;

  constructor(world, store) {
    Object.assign(this, { world, store, close: store.close });
  }

  load(cross) {
    return readRecord(this.store, cross);
  }

  take(submission) {
    const { dice, storage } = this.world;
    const fate = dice.weighted([
      [170, "commit"],
      [2, "write failed before commit"],
      [2, "write failed after commit"],
      [2, "half written"],
      [storage.name === "postgres" ? 2 : 0, "connection killed"],
    ]);
    const [price, badges] = [this.world.floor.fedPrice(), this.world.floor.onDevices()];
    const floor = { fedPrice: () => price, withQuotes: async (record) => record, onDevices: () => badges };
    this.job = { submission, fate, floor, hasCommitted: false, isRaced: dice.oneIn(8), ending: undefined };
  }

  /** The first step is the transaction, and the second its answer, so that a crash can come between them. */
  async step() {
    const { job } = this;
    if (job.ending) return job.ending;
    const rival = this.world.writers.find((other) => other !== this && other.job && !other.job.ending);
    const races = [];
    await this.transact(async () => {
      if (!job.isRaced || !rival) return;
      this.world.note("raced");
      races.push(rival.transact(async () => undefined));
      await pause(HEAD_START_MILLISECONDS);
    });
    await Promise.all(races);
    if (job.fate === "half written") await this.leaveBeyondSeal(job.entries);
  }

  async transact(beforeCommit) {
    const { job, world } = this;
    const { submission, fate, floor } = job;
    const { id, cross, command } = submission;
    const entries = [];
    let [isAnswered, database] = [false, undefined];
    const store = {
      ...this.store,
      write: (work) =>
        this.store.write((writing) => {
          database = writing.database;
          return work(writing);
        }),
    };
    async function work(real) {
      const transaction = {
        ...real,
        floor,
        async append(added, record) {
          entries.push(...added);
          await real.append(added, record);
        },
        async saveAnswer(answer) {
          isAnswered = true;
          await real.saveAnswer(answer);
        },
      };
      const answer = await perform(transaction, submission, store.now);
      await beforeCommit();
      if (fate === "connection killed") await sql`select pg_terminate_backend(pg_backend_pid())`.execute(database);
      if (fate !== "commit" && fate !== "write failed after commit") throw new WriteFailed(fate);
      return answer;
    }
    job.entries = entries;
    try {
      const answer = await (command ? onSubmission(store, submission, work) : onCross(store, cross, work));
      job.hasCommitted = true;
      if (isAnswered || entries.length > 0) world.commits.push({ id, cross, command, wall: world.now, entries });
      job.ending = fate === "commit" ? { answer } : { error: new WriteFailed(fate) };
    } catch (error) {
      const isPlanned = fate === "connection killed" && error instanceof StoreFailure;
      job.ending = { error: isPlanned ? new WriteFailed(fate) : error };
    }
  }

  /** What the first release could leave of a write that timed out: its entries, with no seal and no answer. */
  async leaveBeyondSeal(entries) {
    if (entries.length === 0) return;
    const rows = entries.map((entry) => ({
      cross_id: entry.cross,
      sequence: entry.sequence,
      entry: JSON.stringify(entry),
    }));
    await this.store.database
      .insertInto("entries")
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

/** The product's own store, on an empty floor. `postgres` is a running cluster. */
export async function realStorage(name, postgres = undefined) {
  const floor = name === "sqlite" ? sqliteFloor() : await postgres.newSchema();
  return {
    name,
    isReal: true,
    async newWriter(world) {
      const warn = () => world.note("entries set aside");
      // A busy machine must not add faults of its own.
      const timeouts = { ...TIMEOUTS, connect: 60_000, statement: 60_000 };
      const store = await openStore(floor, () => world.now, { warn, timeouts, listens: false });
      if (world.writers.length === 0) await serverCrossStore(store).saveClass(SAMPLE_CLASS);
      return new RealWriter(world, store);
    },
    /** As a server finds it at its next start. */
    async readAll({ store }) {
      await sweepStrays(store);
      const stored = await store.database
        .selectFrom("entries")
        .selectAll()
        .orderBy("cross_id")
        .orderBy("sequence")
        .execute();
      const crosses = [...groupBy(stored, ({ cross_id }) => cross_id)];
      return {
        crosses: new Map(crosses.map(([id, rows]) => [id, rows.map(({ entry }) => JSON.parse(entry))])),
        rows: await store.database.selectFrom("crosses").selectAll().orderBy("id").execute(),
      };
    },
    remove: () => floor.OUTCRY_DATA && rmSync(floor.OUTCRY_DATA, { recursive: true }),
  };
}
