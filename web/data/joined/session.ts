import type { DeskRules } from "../../../shared/allocation/cboe/rule-set.ts";
import { accept, type Result } from "../../../shared/base/result.ts";
import type { OptionClass } from "../../../shared/cross/model/option-class.ts";
import type { CrossRecord, Entry } from "../../../shared/cross/record/record.ts";
import type { Summary } from "../../../shared/cross/record/summary.ts";
import { type ListQuery, Unreachable } from "../../../shared/cross/store/cross-store.ts";
import { NOT_FOUND } from "../../../shared/cross/store/submit.ts";
import { type Api, OUT_OF_REACH } from "./api.ts";
import type { Cache } from "./cache.ts";

/** These refusals are about the device, and say nothing of the cross or the command that it asked about. */
const NOT_ADMITTED = ["stranger", "wrong-origin"];

export type SessionEvents = {
  /** A request went unanswered, so something on screen may be behind. */
  onFailure(): void;
  /**
   * The server returned fewer entries than it had pushed, so the socket must lead to a server that has been replaced.
   */
  onContradiction(): void;
};

function acceptedValue<Value>(answer: Result<Value>): Value {
  if (!answer.ok) throw new Error(answer.refusal.message);
  return answer.value;
}

/**
 * One uninterrupted connection, during which the server pushes every change. Data read in a session therefore stays
 * current, so all reads go through one. Once it has ended, its requests reject and late answers are discarded.
 */
export class Session {
  private readonly controller = new AbortController();
  private readonly reads = new Map<string, Promise<unknown>>();
  private classChanges = 0;
  private readonly api: Api;
  private readonly cache: Cache;
  private readonly events: SessionEvents;

  constructor(api: Api, cache: Cache, events: SessionEvents) {
    this.api = api;
    this.cache = cache;
    this.events = events;
  }

  get hasEnded(): boolean {
    return this.controller.signal.aborted;
  }

  end(): void {
    this.controller.abort();
    this.cache.markAllLastHeard();
  }

  async call<Value>(method: string, path: string, body?: unknown): Promise<Result<Value>> {
    try {
      if (this.hasEnded) throw new Unreachable(OUT_OF_REACH);
      const answer = await this.api.call<Value>(method, path, body, this.controller.signal);
      if (this.hasEnded) throw new Unreachable(OUT_OF_REACH);
      if (!answer.ok && NOT_ADMITTED.includes(answer.refusal.code)) throw new Unreachable(answer.refusal.message);
      return answer;
    } catch (error) {
      if (!this.hasEnded) this.events.onFailure();
      throw error;
    }
  }

  /** Waits for the reads in flight. Their errors go to their own callers. */
  async readsDone(): Promise<void> {
    await Promise.allSettled(this.reads.values());
  }

  async load(id: string): Promise<Result<CrossRecord>> {
    const current = this.cache.currentRecord(id);
    return current ? accept(current) : this.deduplicated(`cross ${id}`, () => this.fetchRecord(id));
  }

  /** Asks the floor even if the record is current, for a caller who knows of a change that may not have been pushed yet. */
  async fetchRecord(id: string): Promise<Result<CrossRecord>> {
    const known = this.cache.knownCount(id);
    const answer = await this.call<{ entries: Entry[] }>("GET", `crosses/${encodeURIComponent(id)}`);
    const count = answer.ok ? answer.value.entries.length : 0;
    if (answer.ok || answer.refusal.code === NOT_FOUND.refusal.code) {
      if (count < known) {
        this.events.onContradiction();
        throw new Unreachable(OUT_OF_REACH);
      }
      // A push has overtaken this answer.
      if (count < this.cache.knownCount(id)) {
        const pushed = this.cache.currentRecord(id);
        return pushed && pushed.entries.length >= count ? accept(pushed) : this.fetchRecord(id);
      }
    }
    if (answer.ok) return this.cache.takeRecord(id, answer.value.entries);
    this.cache.forget(id);
    return answer.refusal.code === "invalid" ? NOT_FOUND : answer;
  }

  list(listing: ListQuery): Promise<Summary[]> {
    const path = "day" in listing ? `crosses?day=${encodeURIComponent(listing.day)}` : "crosses";
    return this.deduplicated(path, async () =>
      this.cache.takeList(listing, acceptedValue(await this.call("GET", path))),
    );
  }

  noteClassChange(): void {
    this.classChanges++;
  }

  async listClasses(): Promise<OptionClass[]> {
    return (await this.deduplicated("classes", () => this.fetchClasses())).classes;
  }

  async readRuleSets(): Promise<DeskRules> {
    return (await this.deduplicated("classes", () => this.fetchClasses())).rules;
  }

  /** The classes and the rule sets change together, so they are read and cached together. */
  private async fetchClasses(): Promise<{ classes: OptionClass[]; rules: DeskRules }> {
    const changes = this.classChanges;
    const [classes, rules] = await Promise.all([
      this.call<OptionClass[]>("GET", "classes").then(acceptedValue),
      this.call<DeskRules>("GET", "rule-sets").then(acceptedValue),
    ]);
    if (changes !== this.classChanges) return this.fetchClasses();
    this.cache.takeClasses(classes, rules);
    return { classes, rules };
  }

  /** Concurrent reads with the same key share one request. */
  private deduplicated<Value>(key: string, read: () => Promise<Value>): Promise<Value> {
    if (!this.reads.has(key))
      this.reads.set(
        key,
        read().finally(() => this.reads.delete(key)),
      );
    return this.reads.get(key) as Promise<Value>;
  }
}
