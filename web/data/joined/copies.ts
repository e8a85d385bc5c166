import type { OptionClass } from "../../../shared/cross/option-class.ts";
import { type CrossRecord, type Entry, openRecord } from "../../../shared/cross/record.ts";
import { isLive } from "../../../shared/cross/state.ts";
import { type Summary, summarize } from "../../../shared/cross/summary.ts";
import type { Person } from "../../../shared/floor/roles.ts";
import type { Result } from "../../../shared/market/result.ts";
import { kept } from "../kept.ts";

const MOST_RECORDS = 100;
const MOST_SUMMARIES = 2000;

/** A broker's live tickets and the floor's classes, which must outlast a reload while the floor is down. */
const useSaved = kept<{ badge: string; classes: OptionClass[]; live: Record<string, Entry[]> }>("copies", "device", {
  badge: "",
  classes: [],
  live: {},
});

function putLast<Value>(map: Map<string, Value>, id: string, value: Value, most: number): void {
  map.delete(id);
  map.set(id, value);
  if (map.size > most) map.delete(map.keys().next().value ?? "");
}

/** What this device last heard from the floor. */
export class Copies {
  readonly records = new Map<string, CrossRecord>();
  readonly summaries = new Map<string, Summary>();
  private readonly isBroker: boolean;

  constructor({ badge, role }: Person) {
    this.isBroker = role === "broker";
    if (useSaved.getState().badge !== badge) useSaved.setState({ badge, live: {} });
    for (const [id, entries] of Object.entries(useSaved.getState().live)) this.extend(id, entries);
  }

  get classes(): OptionClass[] {
    return useSaved.getState().classes;
  }

  set classes(classes: OptionClass[]) {
    useSaved.setState({ classes });
  }

  note(summary: Summary): void {
    if ((this.summaries.get(summary.id)?.count ?? 0) >= summary.count) return;
    putLast(this.summaries, summary.id, summary, MOST_SUMMARIES);
    if (!summary.live) this.save(summary.id, undefined);
  }

  /** Verifies and adds the entries that are new here. It is refused if they do not follow those held. */
  extend(id: string, entries: readonly Entry[], summary?: Summary): Result<CrossRecord> {
    const held = this.records.get(id);
    const added = entries.filter(({ sequence }) => sequence > (held?.entries.length ?? 0));
    if (held && added.length === 0) return { ok: true, value: held };
    const record = openRecord(id, added, undefined, held);
    if (!record.ok) return record;
    putLast(this.records, id, record.value, MOST_RECORDS);
    this.note(summary ?? summarize(record.value));
    if (isLive(record.value.cross)) this.save(id, record.value.entries);
    return record;
  }

  forget(id: string): void {
    this.records.delete(id);
    this.summaries.delete(id);
    this.save(id, undefined);
  }

  private save(id: string, entries: Entry[] | undefined): void {
    const { [id]: was, ...others } = useSaved.getState().live;
    if (this.isBroker && (was || entries)) useSaved.setState({ live: entries ? { ...others, [id]: entries } : others });
  }
}
