import { accept } from "../../../shared/base/result.ts";
import { SAMPLE_CLASS } from "../../../shared/cross/model/option-class.ts";
import { isLive } from "../../../shared/cross/model/state.ts";
import { openRecord } from "../../../shared/cross/record/record.ts";
import { summarize } from "../../../shared/cross/record/summary.ts";
import { NOT_FOUND } from "../../../shared/cross/store/submit.ts";
import { WriteFailed } from "./job.ts";
import { Writer } from "./writer.ts";

/**
 * Storage that promises the least that `submit` asks for: atomic commits and unique keys. It takes no locks, so two
 * writers can decide on the same state. All is kept as JSON text, as in a database.
 */
export class Storage {
  rows = new Map();
  answers = new Map();
  /** The records behind the list of live crosses. Like a table of summaries, it outlives a writer's crash. */
  listed = new Map();
  classes = new Map([[SAMPLE_CLASS.root, SAMPLE_CLASS]]);

  async newWriter(world) {
    return new Writer(world);
  }

  async readAll() {
    const stored = [...this.rows].filter(([, rows]) => rows.length > 0);
    return { crosses: new Map(stored.map(([id, rows]) => [id, rows.map((row) => JSON.parse(row))])) };
  }

  rowsOf(cross) {
    return this.rows.get(cross) ?? [];
  }

  findAnswer(id) {
    return this.answers.has(id) ? JSON.parse(this.answers.get(id)) : undefined;
  }

  /** `cache` holds the records that one writer has written or verified since it last started. */
  load(cross, cache) {
    const rows = this.rowsOf(cross);
    if (rows.length === 0) return NOT_FOUND;
    const known = cache.get(cross);
    if (known && known.entries.length >= rows.length) return accept(known);
    const fresh = rows.slice(known?.entries.length ?? 0).map((row) => JSON.parse(row));
    const record = openRecord(cross, fresh, undefined, known);
    if (record.ok) cache.set(cross, record.value);
    return record;
  }

  liveCrosses() {
    const records = [...this.rows.keys()].map((cross) => this.load(cross, this.listed).value);
    return records.filter((record) => record && isLive(record.cross)).map(summarize);
  }

  isTaken({ entries, answer }) {
    const isEntryTaken = ({ cross, sequence }) => sequence <= this.rowsOf(cross).length;
    return this.findAnswer(answer?.id) !== undefined || entries.some(isEntryTaken);
  }

  commit(writes) {
    if (this.isTaken(writes)) throw new WriteFailed("conflict");
    const { entries, answer, classes } = writes;
    for (const entry of entries) this.rows.set(entry.cross, [...this.rowsOf(entry.cross), JSON.stringify(entry)]);
    if (answer) this.answers.set(answer.id, JSON.stringify(answer));
    for (const optionClass of classes) this.classes.set(optionClass.root, optionClass);
  }
}
