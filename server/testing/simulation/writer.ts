import { NO_DESK_RULES } from "../../../shared/allocation/cboe/rule-set.ts";
import { perform, WriteFailed } from "./job.ts";

/** One process that writes to the storage. It halts before each access, so the run decides how two of them interleave. */
export class Writer {
  cache = new Map();
  /** The current submission, and whether its transaction has committed. */
  job = undefined;

  constructor(world) {
    this.world = world;
  }

  async load(cross) {
    return this.world.storage.load(cross, this.cache);
  }

  async close() {}

  /** Runs on to the next halt. It gives `{ answer }` or `{ error }` if the job has ended. */
  step() {
    return new Promise((resolve) => {
      this.halted = resolve;
      this.resume();
    });
  }

  take(submission) {
    this.job = { submission, hasCommitted: false };
    this.resume = () =>
      this.transact(this.job).then(
        (answer) => this.halted({ answer }),
        (error) => this.halted({ error }),
      );
  }

  async after(access) {
    await new Promise((resume) => {
      this.resume = resume;
      this.halted();
    });
    return access();
  }

  async transact(job) {
    const { storage, dice, floor, commits } = this.world;
    const { id, cross, command } = job.submission;
    const writes = { cross, entries: [], classes: [], answer: undefined };
    let wall: number | undefined;
    const transaction = {
      floor,
      findAnswer: async (id) => storage.findAnswer(id),
      load: (cross) => this.after(() => storage.load(cross, this.cache)),
      liveCrosses: () => this.after(() => storage.liveCrosses()),
      lastNumber: async () => storage.rows.size,
      findClass: (root) => this.after(() => storage.classes.get(root)),
      readRuleSets: async () => NO_DESK_RULES,
      saveClass: async (optionClass) => writes.classes.push(optionClass),
      append: async (added) => writes.entries.push(...added),
      saveAnswer: async (answer) => Object.assign(writes, { answer }),
    };
    const answer = await perform(transaction, job.submission, () => {
      wall = this.world.now;
      return wall;
    });
    if (!writes.answer && writes.entries.length === 0) return answer;
    await this.after(() => {
      if (dice.oneIn(60)) throw new WriteFailed("write failed before commit");
      storage.commit(writes);
      job.hasCommitted = true;
      if (answer.ok) this.cache.set(cross, answer.value);
      commits.push({ id, cross, command, wall, entries: writes.entries });
    });
    return this.after(() => {
      if (dice.oneIn(60)) throw new WriteFailed("write failed after commit");
      return answer;
    });
  }
}
