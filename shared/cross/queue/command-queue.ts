import type { Result } from "../../base/result.ts";
import type { Command } from "../model/commands.ts";
import type { Cross } from "../model/state.ts";
import type { CrossRecord } from "../record/record.ts";
import { type CrossStore, OutcomeUnknown } from "../store/cross-store.ts";
import { applyOptimistically, type Sender } from "./optimistic.ts";
import {
  type Failure,
  isExecution,
  isSetAside,
  type Queued,
  seemsRecorded,
  withFailure,
  withoutDependents,
} from "./queued.ts";

export type QueueOptions = {
  store: Pick<CrossStore, "now" | "submit">;
  record: CrossRecord;
  sender(cross: Cross): Sender;
  newId(): string;
  /** Says to the user why the store threw this error. */
  explain(error: unknown): string;
  /** Commands that an earlier page left unsaved. */
  leftOver?: readonly Queued[];
};

const NOT_SENT: Failure = { kind: "unsaved", reason: "Not saved: it was waiting when the connection failed." };
const PAGE_CLOSED: Failure = { kind: "unsaved", reason: "Not saved: the page was closed first." };

/**
 * One cross's commands on their way to its store, sent one at a time in the order tapped. A command that the store did
 * not take holds back those behind it, until the broker retries or discards it.
 */
export class CommandQueue {
  items: readonly Queued[] = [];
  record: CrossRecord;
  /** The stored record plus the queue. An execution is left out until it is in the record. */
  cross: Cross;
  private readonly options: QueueOptions;
  private readonly listeners = new Set<() => void>();
  private isSending = false;

  constructor(options: QueueOptions) {
    this.options = options;
    this.record = options.record;
    this.cross = options.record.cross;
    // The new page shows whether an execution was recorded, and offers it again if not.
    const items = options.leftOver?.filter((item) => !isExecution(item)) ?? [];
    const first = items.findIndex((item) => !isSetAside(item));
    this.items = items.map((item, index) => (index === first ? { ...item, failure: PAGE_CLOSED } : item));
    this.receive(options.record);
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** The command being sent, or the failed command that blocks the queue. */
  get head(): Queued | undefined {
    return this.items.find((item) => !isSetAside(item));
  }

  push(command: Command): void {
    const { store, sender, newId } = this.options;
    const submission = { id: newId(), cross: this.record.id, actor: sender(this.cross).actor, command };
    const item = { submission, tappedAt: store.now() };
    // Executing again is the retry of any execution that failed.
    const others = this.items.filter((other) => !(isExecution(item) && isExecution(other) && isSetAside(other)));
    this.items = [...others, item];
    this.cross = this.withCommand(this.cross, item);
    this.notify();
    void this.sendAll();
  }

  /** Replaces the record with the store's latest, even if that is shorter, as after a restore. */
  receive(record: CrossRecord): void {
    this.record = record;
    const { head } = this;
    if (head?.failure === PAGE_CLOSED && seemsRecorded(head, record))
      this.settleLate(head, { ok: true, value: record });
    else this.update(this.items);
  }

  /** Sends again all that was not saved. An execution goes last, where it is checked against the split now shown. */
  retry(): void {
    const items = this.items.map((item) =>
      item.failure && item.failure.kind !== "refused" ? { ...item, failure: undefined } : item,
    );
    this.update([...items.filter((item) => !isExecution(item)), ...items.filter(isExecution)]);
    void this.sendAll();
  }

  /** Drops each command that failed, and sends those that were waiting behind it. */
  discard(): void {
    const { head } = this;
    const waiting = this.items.filter((item) => item !== head && !isSetAside(item));
    if (head?.failure?.kind === "unsaved") this.update(withoutDependents(head, waiting));
    else this.update(head ? [head, ...waiting] : []);
    void this.sendAll();
  }

  /** Drops every command, for when the work has moved to another ticket. */
  clear(): void {
    this.update([]);
  }

  /** Resolves once nothing is being sent: to true if all was answered, and to false if a failure blocks the queue. */
  drained(): Promise<boolean> {
    return new Promise((resolve) => {
      const look = (): void => {
        if (this.head && !this.head.failure) return;
        leave();
        resolve(!this.head);
      };
      const leave = this.subscribe(look);
      look();
    });
  }

  private async sendAll(): Promise<void> {
    if (this.isSending) return;
    this.isSending = true;
    try {
      for (let head = this.head; head && !head.failure; head = this.head) await this.send(head);
    } finally {
      this.isSending = false;
    }
  }

  private async send(head: Queued): Promise<void> {
    const item = { sentAfter: this.record.entries.length, ...head };
    this.items = this.items.with(this.indexOf(head), item);
    let answer: Result<CrossRecord>;
    try {
      answer = await this.options.store.submit(item.submission);
    } catch (error) {
      const isUnknown = error instanceof OutcomeUnknown;
      this.fail(item, { kind: isUnknown ? "unknown" : "unsaved", reason: this.options.explain(error) });
      if (isUnknown) void error.outcome.then((outcome) => this.settleLate(item, outcome));
      return;
    }
    this.settle(item, answer);
  }

  private settle(item: Queued, answer: Result<CrossRecord>): void {
    const index = this.indexOf(item);
    if (answer.ok && answer.value.entries.length > this.record.entries.length) this.record = answer.value;
    if (answer.ok || index < 0) this.update(this.items.filter((_, place) => place !== index));
    else if (answer.refusal.code === "withdrawn") {
      // The floor has barred this id for good, so another try needs a new one.
      const renewed = { submission: { ...item.submission, id: this.options.newId() }, tappedAt: item.tappedAt };
      this.update(
        withFailure(this.items.with(index, renewed), index, { kind: "unsaved", reason: answer.refusal.message }),
      );
    } else {
      const items = withFailure(this.items, index, { kind: "refused", reason: answer.refusal.message });
      this.update([...items.slice(0, index + 1), ...withoutDependents(item, items.slice(index + 1))]);
    }
  }

  /**
   * Applies an answer that arrives after an outage. Later commands wait for a retry, since the crowd may have moved on.
   */
  private settleLate(item: Queued, answer: Result<CrossRecord>): void {
    // The broker may have sent it again meanwhile, which brings its own answer.
    if (!this.items[this.indexOf(item)]?.failure) return;
    this.settle(item, answer);
    if (this.head && !this.head.failure) this.fail(this.head, item.failure === PAGE_CLOSED ? PAGE_CLOSED : NOT_SENT);
  }

  private fail(item: Queued, failure: Failure): void {
    const index = this.indexOf(item);
    if (index >= 0) this.update(withFailure(this.items, index, failure));
  }

  private indexOf({ submission }: Queued): number {
    return this.items.findIndex((item) => item.submission.id === submission.id);
  }

  /** Applies a queued command optimistically. One that no longer applies is skipped, and the store will refuse it. */
  private withCommand(cross: Cross, item: Queued): Cross {
    if (isSetAside(item) || isExecution(item) || seemsRecorded(item, this.record)) return cross;
    const applied = applyOptimistically(cross, item.submission.command, this.options.sender(cross), item.tappedAt);
    return applied.ok ? applied.value : cross;
  }

  private update(items: readonly Queued[]): void {
    this.items = items;
    this.cross = items.reduce((cross, item) => this.withCommand(cross, item), this.record.cross);
    this.notify();
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}
