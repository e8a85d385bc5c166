import { applyTime } from "../../shared/cross/store/apply.ts";
import { onCross } from "../store/cross-store.ts";
import { StoreFailure } from "../store/failure.ts";
import { marketsInEffect } from "../store/lists.ts";
import type { Store } from "../store/store.ts";
import { eachInTurn } from "./each-in-turn.ts";
import { logFailureSparingly, logSparingly } from "./log.ts";

const RETRY_MILLISECONDS = 5000;

/** Ends the markets whose time is up. A cross that fails or waits for a lock does not block the others. */
export class Lapses {
  /** When each cross may next be tried: never while an attempt is running, and after a delay if one failed. */
  private readonly notBefore = new Map<string, number>();
  private readonly passes = new Set<Promise<void>>();
  private isStopped = false;
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  /** Starts to lapse the markets that are due, and resolves without waiting for them. */
  async startDue(): Promise<void> {
    const markets = await marketsInEffect(this.store, this.store.now());
    const due = markets.map(({ id }) => id).filter((id) => (this.notBefore.get(id) ?? 0) <= performance.now());
    for (const id of due) this.notBefore.set(id, Number.POSITIVE_INFINITY);
    const pass = eachInTurn(due, (id) => this.attempt(id)).finally(() => this.passes.delete(pass));
    this.passes.add(pass);
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.all(this.passes);
  }

  private async attempt(id: string): Promise<void> {
    let mustWait = false;
    try {
      if (!this.isStopped) mustWait = !(await this.record(id));
    } catch (error) {
      logFailureSparingly(`Ending the market of cross ${id}`, error);
      mustWait = !(error instanceof StoreFailure);
    }
    if (mustWait) this.notBefore.set(id, performance.now() + RETRY_MILLISECONDS);
    else this.notBefore.delete(id);
  }

  /**
   * False if the record cannot be read. A lapse is dated at its deadline, so one that fell while no server ran is still
   * recorded on time.
   */
  private record(id: string): Promise<boolean> {
    return onCross(this.store, id, async ({ load, append }) => {
      const stored = await load(id);
      if (!stored.ok) {
        logSparingly(`A market cannot be ended. ${stored.refusal.message}`);
        return false;
      }
      const record = applyTime(stored.value, this.store.now());
      if (record !== stored.value) await append(record.entries.slice(stored.value.entries.length), record);
      return true;
    });
  }
}
