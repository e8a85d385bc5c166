import { setTimeout as pause } from "node:timers/promises";
import { logFailure } from "../../floor/log.ts";

/** The demo's sense of time. Everything that waits on it ends once `signal` is aborted. */
export class Pace {
  readonly signal: AbortSignal;
  private readonly second: number;

  /** `second` is how many milliseconds a simulated second takes. */
  constructor(signal: AbortSignal, second = 1000) {
    this.signal = signal;
    this.second = second;
  }

  wait(seconds: number): Promise<void> {
    return pause(seconds * this.second, undefined, { signal: this.signal });
  }

  /** Does something later. A failure is logged, unless it comes of the demo's ending. */
  async after(seconds: number, what: string, act: () => Promise<unknown>): Promise<void> {
    try {
      await this.wait(seconds);
      await act();
    } catch (error) {
      if (!this.signal.aborted) logFailure(what, error);
    }
  }

  /** Does something now, and again after each rest, until the demo ends. */
  async repeat(rest: number, what: string, act: () => Promise<unknown>): Promise<void> {
    for (let seconds = 0; !this.signal.aborted; seconds = rest) await this.after(seconds, what, act);
  }
}
