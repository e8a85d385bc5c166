import { LRUCache } from "lru-cache";
import type { DeskRules } from "../../../shared/allocation/cboe/rule-set.ts";
import { accept, type Result } from "../../../shared/base/result.ts";
import type { OptionClass } from "../../../shared/cross/model/option-class.ts";
import { isLive } from "../../../shared/cross/model/state.ts";
import { type CrossRecord, type Entry, openRecord, sealOf } from "../../../shared/cross/record/record.ts";
import { type Summary, summarize } from "../../../shared/cross/record/summary.ts";
import { isListed, type ListQuery, type StoreChange } from "../../../shared/cross/store/cross-store.ts";
import type { Person } from "../../../shared/floor/roles.ts";
import type { Saved, SavedCache } from "./saved.ts";

const MAX_RECORDS = 100;
const MAX_SUMMARIES = 2000;

export type CacheEvents = { onChange(change: StoreChange): void; onLastHeard(crosses: ReadonlySet<string>): void };

/**
 * This tab's copy of the floor's records. Each is either current, as confirmed in this session, or only last heard.
 *
 * Pass it only what the server has sent since the last `markAllLastHeard`. Within a session a record only grows, so the
 * longer of two versions is the later. A new session's version wins even if shorter, as after a restore.
 */
export class Cache {
  /** Least recently confirmed first. It is not an `LRUCache`, because a live record must never be evicted. */
  private readonly records = new Map<string, CrossRecord>();
  private readonly summaries = new LRUCache<string, Summary>({
    max: MAX_SUMMARIES,
    dispose: (_, id, reason) => reason === "evict" && this.current.summaries.delete(id),
  });
  private readonly current = { records: new Set<string>(), summaries: new Set<string>() };
  private readonly announced = new WeakSet<CrossRecord>();
  private lastHeard: ReadonlySet<string> = new Set();
  private readonly person: Person;
  private readonly saved: Saved<SavedCache>;
  private readonly events: CacheEvents;

  constructor(person: Person, saved: Saved<SavedCache>, events: CacheEvents) {
    this.person = person;
    this.saved = saved;
    this.events = events;
    if (saved.read().badge !== person.badge) saved.write({ badge: person.badge, live: {} });
    for (const [id, entries] of Object.entries(saved.read().live)) {
      const record = openRecord(id, entries);
      if (record.ok) this.addLastHeard(record.value);
    }
  }

  get classes(): OptionClass[] {
    return this.saved.read().classes;
  }

  get rules(): DeskRules {
    return this.saved.read().rules;
  }

  takeClasses(classes: OptionClass[], rules: DeskRules): void {
    this.saved.write({ classes, rules });
  }

  record(id: string): CrossRecord | undefined {
    return this.records.get(id);
  }

  currentRecord(id: string): CrossRecord | undefined {
    return this.current.records.has(id) ? this.records.get(id) : undefined;
  }

  /** How many events the floor is known to have of a cross, whether or not its record is here. */
  knownCount(id: string): number {
    return this.currentSummary(id)?.count ?? 0;
  }

  list(listing: ListQuery): Summary[] {
    return [...this.summaries.values()].filter((summary) => isListed(listing, summary));
  }

  /** The last heard records that are live here or on the floor. A finished one is read again when it is next loaded. */
  liveLastHeard(): string[] {
    return [...this.records.values()]
      .filter(({ id, cross }) => this.lastHeard.has(id) && (isLive(cross) || this.summaries.peek(id)?.live))
      .map(({ id }) => id);
  }

  markAllLastHeard(): void {
    this.current.records.clear();
    this.current.summaries.clear();
    this.publishLastHeard();
  }

  addLastHeard(record: CrossRecord): void {
    if (this.records.has(record.id)) return;
    this.records.set(record.id, record);
    if (!this.summaries.has(record.id)) this.summaries.set(record.id, summarize(record));
    this.publishLastHeard();
  }

  /** Applies a pushed change. A push may be older than a record already fetched, so it never removes entries. */
  takePush(summary: Summary, entries: readonly Entry[]): { needsFetch: boolean } {
    const { id } = summary;
    const held = this.records.get(id);
    const count = held?.entries.length ?? 0;
    if (this.currentRecord(id)?.entries[summary.count - 1]?.hash === summary.lastHash) return { needsFetch: false };
    this.noteSummary(summary);
    // An official is pushed every cross, but keeps records only for those that have been opened.
    const isFollowed = held !== undefined || this.person.role === "broker";
    const added = entries.filter(({ sequence }) => sequence > count);
    const record = isFollowed && summary.count >= count ? openRecord(id, added, summary, held) : undefined;
    if (record?.ok) this.confirm(held && added.length === 0 ? held : record.value, true, summary);
    else {
      this.current.records.delete(id);
      this.publishLastHeard();
      this.events.onChange({ cross: id, summary });
    }
    return { needsFetch: isFollowed && !record?.ok };
  }

  /** Stores a fetched record. It replaces a last heard one, even if it is shorter or has another history. */
  takeRecord(id: string, entries: readonly Entry[]): Result<CrossRecord> {
    const held = this.records.get(id);
    const { count, lastHash } = sealOf(held?.entries ?? []);
    const base = entries[count - 1]?.hash === lastHash ? held : undefined;
    const added = entries.slice(base ? count : 0);
    const record = base && added.length === 0 ? accept(base) : openRecord(id, added, undefined, base);
    if (!record.ok) this.forget(id);
    // A first fetch is not announced: only its caller needs it, and an export makes thousands.
    else this.confirm(record.value, held !== undefined && record.value !== held);
    return record;
  }

  /** Stores a fetched list, and returns it merged with any summaries pushed while the request was in flight. */
  takeList(listing: ListQuery, summaries: readonly Summary[]): Summary[] {
    const ids = new Set(summaries.map(({ id }) => id));
    const missing = this.list(listing).filter(({ id }) => !ids.has(id));
    const pushed = missing.filter(({ id }) => this.current.summaries.has(id));
    for (const { id } of missing) if (!this.current.summaries.has(id)) this.summaries.delete(id);
    const latest = summaries.map((summary) => this.noteSummary(summary));
    // A matching hash confirms a record without fetching it.
    for (const { id, lastHash } of latest)
      if (this.records.get(id)?.entries.at(-1)?.hash === lastHash) this.current.records.add(id);
    this.publishLastHeard();
    return [...latest.filter((summary) => isListed(listing, summary)), ...pushed];
  }

  /** Drops a cross that the server does not have, or cannot read. */
  forget(id: string): void {
    const wasHeld = this.records.delete(id);
    this.current.records.delete(id);
    if (!this.current.summaries.has(id)) this.summaries.delete(id);
    this.save(id, undefined);
    if (wasHeld) this.events.onChange({ cross: id });
    this.publishLastHeard();
  }

  /** Notifies subscribers of a record, at most once for each version. */
  announce(record: CrossRecord, summary?: Summary): void {
    if (this.announced.has(record)) return;
    this.announced.add(record);
    this.events.onChange({ cross: record.id, record, summary: summary ?? summarize(record) });
  }

  private currentSummary(id: string): Summary | undefined {
    return this.current.summaries.has(id) ? this.summaries.peek(id) : undefined;
  }

  /** Stores a summary unless a later one is known, and returns whichever is later. */
  private noteSummary(summary: Summary): Summary {
    const known = this.currentSummary(summary.id);
    if (known && known.count >= summary.count) return known;
    this.summaries.set(summary.id, summary);
    this.current.summaries.add(summary.id);
    return summary;
  }

  /**
   * Stores a record as current. It is announced before `lastHeard` changes, so an old version never shows as current.
   */
  private confirm(record: CrossRecord, isNews: boolean, summary: Summary = summarize(record)): void {
    this.records.delete(record.id);
    this.records.set(record.id, record);
    this.current.records.add(record.id);
    this.noteSummary(summary);
    this.save(record.id, isLive(record.cross) ? record.entries : undefined);
    if (this.records.size > MAX_RECORDS) this.evictBesides(record);
    if (isNews) this.announce(record, summary);
    this.publishLastHeard();
  }

  /** A live record is never evicted, since a screen that still showed it could not then be marked as last heard. */
  private evictBesides(newest: CrossRecord): void {
    const oldest = [...this.records.values()].find((record) => record !== newest && !isLive(record.cross));
    if (oldest && this.records.delete(oldest.id)) this.current.records.delete(oldest.id);
  }

  private save(id: string, entries: Entry[] | undefined): void {
    const { badge, live } = this.saved.read();
    const { [id]: was, ...others } = live;
    if (this.person.role === "broker" && badge === this.person.badge && was !== entries)
      this.saved.write({ live: entries ? { ...others, [id]: entries } : others });
  }

  private publishLastHeard(): void {
    const ids = [...this.records.keys()].filter((id) => !this.current.records.has(id));
    if (ids.length === this.lastHeard.size && ids.every((id) => this.lastHeard.has(id))) return;
    this.lastHeard = new Set(ids);
    this.events.onLastHeard(this.lastHeard);
  }
}
