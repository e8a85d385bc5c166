import { type Summary, summarize, URGENCY } from "../../../shared/cross/record/summary.ts";
import { byReviewOrder, knownWords } from "../../../shared/review/search.ts";
import { REVIEW_ORDER } from "../../data/device/database.ts";
import type { DeviceStore } from "../../data/device/device-store.ts";
import { reclaimNewerTickets } from "../../data/device/reclaim.ts";

/** Enough to fill the tallest screen. */
const FIRST_ROWS = 40;
/** Few enough to be read between two keystrokes. */
const ROWS_AT_A_TIME = 250;

/**
 * Every summary on a device, in review order. They are read once, a few at a time and in that order, so the first are
 * there at once however many follow. Crosses that change afterwards are read again singly.
 */
export class SummaryCache {
  /** Settles when the first rows have been read. */
  readonly started: Promise<void>;
  readonly finished: Promise<void>;
  isPartial = true;
  hasFailed = false;
  private isAbandoned = false;
  private sorted: Summary[] = [];
  private readonly byId = new Map<string, Summary>();
  private readonly changed = new Set<string>();
  private updating: Promise<void> = Promise.resolve();
  private readonly device: DeviceStore;

  constructor(device: DeviceStore) {
    this.device = device;
    let onFirstRows = (): void => undefined;
    const firstRows = new Promise<void>((resolve) => {
      onFirstRows = resolve;
    });
    this.finished = this.readAll(onFirstRows);
    this.started = Promise.race([firstRows, this.finished]);
    // The error itself reaches whoever awaits `started` or `finished`.
    this.finished.catch(() => {
      this.hasFailed = true;
    });
  }

  noteChange(id: string): void {
    this.changed.add(id);
  }

  /** Stops reading. Whoever is waiting must ask the cache that replaced this one. */
  abandon(): void {
    this.isAbandoned = true;
  }

  /** Those read so far, as they are stored now. */
  async summaries(): Promise<readonly Summary[]> {
    const update = (): Promise<void> => this.readChanged();
    this.updating = this.updating.then(update, update);
    await this.updating;
    return this.sorted;
  }

  private async readAll(onFirstRows: () => void): Promise<void> {
    const { database, write } = this.device;
    await write(() => reclaimNewerTickets(database));
    for (const urgency of Object.values(URGENCY)) {
      let before: (string | number)[] = [urgency + 1];
      while (!this.isAbandoned) {
        const most = this.byId.size < FIRST_ROWS ? FIRST_ROWS : ROWS_AT_A_TIME;
        const range = database.summaries.where(REVIEW_ORDER).between([urgency], before);
        const rows = await range.reverse().limit(most).toArray();
        this.add(await this.searchable(rows));
        if (this.byId.size >= FIRST_ROWS) onFirstRows();
        const last = rows[most - 1];
        if (!last) break;
        before = [urgency, last.receivedAt, last.number, last.id];
      }
    }
    if ((await database.summaries.count()) !== this.byId.size) await this.readUnindexed();
    this.isPartial = this.isAbandoned;
  }

  /** The summaries that an earlier build wrote are not in the index, and can only be found by reading them all. */
  private async readUnindexed(): Promise<void> {
    const found: Summary[] = [];
    let after: string | undefined = "";
    while (after !== undefined && !this.isAbandoned) {
      const rows: Summary[] = await this.device.database.summaries
        .where("id")
        .above(after)
        .limit(ROWS_AT_A_TIME)
        .toArray();
      found.push(...(await this.searchable(rows.filter(({ id }) => !this.byId.has(id)))));
      after = rows.at(-1)?.id;
    }
    this.add(found.sort(byReviewOrder));
  }

  private async readChanged(): Promise<void> {
    const ids = [...this.changed];
    if (ids.length === 0) return;
    this.changed.clear();
    try {
      const stored = await this.device.write(() => this.device.database.summaries.bulkGet(ids));
      const rows = await this.searchable(stored.filter((row) => row !== undefined));
      const replaced = new Set(ids.map((id) => this.byId.get(id)));
      for (const id of ids) this.byId.delete(id);
      this.sorted = this.sorted.filter((summary) => !replaced.has(summary));
      this.add(rows);
    } catch (error) {
      for (const id of ids) this.changed.add(id);
      throw error;
    }
  }

  /** Adds those that are not here yet. Rows nearly always arrive in order, which needs no sort. */
  private add(rows: Summary[]): void {
    let isInOrder = true;
    for (const row of rows) {
      if (this.byId.has(row.id)) continue;
      const last = this.sorted.at(-1);
      if (last && byReviewOrder(last, row) > 0) isInOrder = false;
      this.byId.set(row.id, row);
      this.sorted.push(row);
    }
    if (!isInOrder) this.sorted = this.sorted.toSorted(byReviewOrder);
  }

  /** Works out each row's words now, so that no keystroke has to. A garbled row is made again from its record. */
  private async searchable(rows: Summary[]): Promise<Summary[]> {
    const summaries: Summary[] = [];
    for (const row of rows) {
      if (isSearchable(row)) summaries.push(row);
      else {
        const record = await this.device.load(row.id);
        if (record.ok) summaries.push(summarize(record.value));
      }
    }
    return summaries;
  }
}

/** A check against the schema would be slow. A row that words can be made from is sound enough to list. */
function isSearchable(row: Summary): boolean {
  try {
    return Array.isArray(row.flags) && row.legs.length > 0 && knownWords(row) !== "";
  } catch {
    return false;
  }
}
