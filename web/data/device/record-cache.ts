import QuickLRU from "quick-lru";
import { accept, type Result } from "../../../shared/base/result.ts";
import { type CrossRecord, sealOf } from "../../../shared/cross/record/record.ts";
import type { Database } from "./database.ts";
import { reclaimNewerTickets } from "./reclaim.ts";
import { readRecord } from "./stored-records.ts";

const MAX_RECORDS = 20;

/** The records last verified or written by this tab, so that each tap need not verify its cross from the start. */
export class RecordCache {
  private readonly database: Database;
  /** This is in the first screen's script, where lru-cache would add 5 kB. */
  private readonly records = new QuickLRU<string, CrossRecord>({ maxSize: MAX_RECORDS });

  constructor(database: Database) {
    this.database = database;
  }

  /**
   * A cached record is used only if its last hash is the stored one: another tab may have written, or a write aborted.
   */
  async read(id: string, onSetAside: () => void): Promise<Result<CrossRecord>> {
    const cached = this.records.get(id);
    if (cached && (await this.database.summaries.get(id))?.lastHash === sealOf(cached.entries).lastHash)
      return accept(cached);
    await reclaimNewerTickets(this.database);
    const record = await readRecord(this.database, id, onSetAside);
    if (record.ok) this.set(record.value);
    return record;
  }

  set(record: CrossRecord): void {
    this.records.set(record.id, record);
  }
}
