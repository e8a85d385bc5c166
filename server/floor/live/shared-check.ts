/** Runs a check for many callers, one run at a time. Each caller gets a run that began after it asked. */
export class SharedCheck {
  private readonly check: () => Promise<void>;
  private waiting: Promise<void> | undefined;
  private last: Promise<unknown> = Promise.resolve();

  constructor(check: () => Promise<void>) {
    this.check = check;
  }

  run(): Promise<void> {
    if (this.waiting) return this.waiting;
    this.waiting = this.last.then(() => {
      this.waiting = undefined;
      return this.check();
    });
    this.last = Promise.allSettled([this.waiting]);
    return this.waiting;
  }

  /** Resolves once every run asked for so far has ended, and after its callers have resumed. It never rejects. */
  async settled(): Promise<void> {
    await this.last;
  }
}
