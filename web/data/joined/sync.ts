import { Unreachable } from "../../../shared/cross/store/cross-store.ts";
import type { Api } from "./api.ts";
import type { Cache } from "./cache.ts";
import { Session } from "./session.ts";

/** How far the present session has got. A failed one is tried again at each heartbeat. */
export type SyncState = "behind" | "failed" | "caught-up";

type Dependencies = {
  api: Api;
  cache: Cache;
  /** Refetches everything that may have changed while the device was disconnected. */
  catchUp(session: Session): Promise<void>;
  /** Finds out what became of unanswered commands. */
  settle(session: Session): Promise<void>;
  onProgress(): void;
  onContradiction(): void;
  reportError(error: unknown): void;
};

/** Starts and ends sessions, and brings each up to date. */
export class Sync {
  session: Session | undefined;
  progress: SyncState = "behind";
  private failures = 0;
  private busyWith: Session | undefined;
  private readonly dependencies: Dependencies;

  constructor(dependencies: Dependencies) {
    this.dependencies = dependencies;
  }

  restart(): void {
    const { api, cache, onContradiction } = this.dependencies;
    this.stop();
    this.session = new Session(api, cache, { onFailure: () => this.fail(), onContradiction });
    void this.run();
  }

  stop(): void {
    const { session } = this;
    this.session = undefined;
    this.setProgress("behind");
    session?.end();
  }

  /** Catches up if need be, then settles unknown commands. It never rejects. */
  async run(): Promise<void> {
    const { session, failures, dependencies } = this;
    if (!session || this.busyWith === session) return;
    this.busyWith = session;
    await this.inBackground(async () => {
      if (this.progress !== "caught-up") await dependencies.catchUp(session);
      await dependencies.settle(session);
      if (!session.hasEnded && this.failures === failures) this.setProgress("caught-up");
    });
    if (this.busyWith === session) this.busyWith = undefined;
  }

  /** Runs work that nobody awaits. Any error marks the sync as failed, and an unexpected one is reported too. */
  async inBackground(work: (session: Session) => Promise<unknown>): Promise<void> {
    const { session } = this;
    if (!session) return;
    try {
      await work(session);
    } catch (error) {
      if (!session.hasEnded) this.fail();
      if (!(error instanceof Unreachable)) this.dependencies.reportError(error);
    }
  }

  private fail(): void {
    this.failures++;
    this.setProgress("failed");
  }

  private setProgress(progress: SyncState): void {
    this.progress = progress;
    this.dependencies.onProgress();
  }
}
