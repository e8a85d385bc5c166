import { accept } from "../../../shared/base/result.ts";
import type { OptionClass } from "../../../shared/cross/model/option-class.ts";
import { readClass } from "../../../shared/cross/record/formats/stored-class.ts";
import { orShippedOnly, RULE_SETS_KEY } from "../../../shared/cross/record/formats/stored-rule-sets.ts";
import { summarize } from "../../../shared/cross/record/summary.ts";
import { classToSave } from "../../../shared/cross/store/class-merge.ts";
import { type CrossStore, Listeners, type StoreChange } from "../../../shared/cross/store/cross-store.ts";
import { submit, type Transaction } from "../../../shared/cross/store/submit.ts";
import { allClasses, deleteClass, getClass, putClass } from "./class-rows.ts";
import { type Database, openDatabase, transact } from "./database.ts";
import { reclaimNewerTickets } from "./reclaim.ts";
import { RecordCache } from "./record-cache.ts";
import { readClasses, readRecord, readRuleSets, readSummaries } from "./stored-records.ts";

/**
 * A tab of the first release announces "all" when it sets aside a newer ticket, and then reads the ticket again. If
 * this tab had already put it back, that tab would set it aside again, and the two would keep storage busy for good.
 */
const REREAD_DELAY_MILLISECONDS = 1000;

type Announce = (change: StoreChange) => void;

/** `write` runs one transaction. After the commit, it sends the changes passed to `announce` to every tab. */
export type DeviceStore = CrossStore & {
  database: Database;
  write<Value>(work: (announce: Announce) => Promise<Value>): Promise<Value>;
};

/** Looks up the floor's cached class, which applies to tickets worked here while the server is unreachable. */
type FindFloorClass = (root: string) => OptionClass;

function transactionOn(
  database: Database,
  cache: RecordCache,
  announce: Announce,
  findFloorClass?: FindFloorClass,
): Transaction {
  const onSetAside = (): void => announce("all");
  return {
    findAnswer: (id) => database.answers.get(id),
    load: (id) => cache.read(id, onSetAside),
    liveCrosses: () => readSummaries(database, { live: true }, onSetAside),
    saveAnswer: async (answer) => void (await database.answers.add(answer)),
    async append(added, record) {
      const summary = summarize(record);
      await Promise.all([database.entries.bulkAdd(added), database.summaries.put(summary)]);
      cache.set(record);
      announce({ cross: record.id, record, summary });
    },
    async lastNumber() {
      // A damaged ticket keeps its number.
      const [last, damaged] = await Promise.all([
        database.summaries.where("number").below(Number.POSITIVE_INFINITY).last(),
        database.setAside.toArray(),
      ]);
      return Math.max(last?.number ?? 0, ...damaged.map(({ number = 0 }) => number));
    },
    async findClass(root) {
      if (findFloorClass) return findFloorClass(root);
      const stored = await getClass(database, root);
      return stored && (await readClasses(database, [stored], onSetAside))[0];
    },
    async whyClassUnreadable(root) {
      const stored = await getClass(database, root);
      const read = stored && readClass(stored);
      return read?.ok === false ? read : undefined;
    },
    readRuleSets: async () => orShippedOnly(await readRuleSets(database, onSetAside)),
    async saveClass(optionClass) {
      await putClass(database, optionClass);
      announce("classes");
    },
  };
}

/** This device as a store: IndexedDB, with no account and no network. */
export function deviceStore(
  now: () => number = () => Date.now(),
  name = "outcry",
  findFloorClass?: FindFloorClass,
): DeviceStore {
  const database = openDatabase(name);
  const cache = new RecordCache(database);
  const listeners = new Listeners();
  const otherTabs = new BroadcastChannel(name);
  otherTabs.onmessage = ({ data }: MessageEvent<StoreChange>) => {
    if (data === "all") setTimeout(() => listeners.emit(data), REREAD_DELAY_MILLISECONDS);
    else listeners.emit(data);
  };

  async function write<Value>(work: (announce: Announce) => Promise<Value>): Promise<Value> {
    const changes: StoreChange[] = [];
    const value = await transact(database, async () => {
      changes.length = 0;
      return work((change) => changes.push(change));
    });
    for (const change of changes) {
      listeners.emit(change);
      otherTabs.postMessage(typeof change === "object" ? { cross: change.cross } : change);
    }
    return value;
  }

  const inTransaction = <Value>(work: (transaction: Transaction) => Promise<Value>): Promise<Value> =>
    write((announce) => work(transactionOn(database, cache, announce, findFloorClass)));

  const afterReclaiming = <Value>(read: (onSetAside: () => void) => Promise<Value>): Promise<Value> =>
    write(async (announce) => {
      await reclaimNewerTickets(database);
      return read(() => announce("all"));
    });

  return {
    database,
    write,
    now,
    subscribe: listeners.subscribe,
    submit: (submission) => inTransaction((transaction) => submit(transaction, submission, now)),
    // `load` bypasses the cache and verifies every entry, since a damaged entry leaves the summary's hash unchanged.
    load: (id) => afterReclaiming((onSetAside) => readRecord(database, id, onSetAside)),
    list: (listing) => afterReclaiming((onSetAside) => readSummaries(database, listing, onSetAside)),
    listClasses: () =>
      write(async (announce) => readClasses(database, await allClasses(database), () => announce("all"))),
    saveClass: (optionClass, base) =>
      inTransaction(async (transaction) => {
        const stored = await transaction.findClass(optionClass.root);
        const unreadable = await transaction.whyClassUnreadable?.(optionClass.root);
        const checked = unreadable ?? classToSave(stored, optionClass, base, await transaction.readRuleSets());
        if (checked.ok) await transaction.saveClass(checked.value);
        return checked;
      }),
    readRuleSets: () => inTransaction((transaction) => transaction.readRuleSets()),
    async changeRuleSets(change) {
      // Only Settings changes rule sets, so this stays out of the first load.
      const { changeRuleSets } = await import("../../../shared/cross/store/rule-set-changes.ts");
      return write(async (announce) => {
        const onSetAside = (): void => announce("all");
        const classes = await readClasses(database, await allClasses(database), onSetAside);
        const changed = changeRuleSets(await readRuleSets(database, onSetAside), classes, change);
        if (!changed.ok) return changed;
        for (const each of changed.value.classes) await putClass(database, each);
        await database.settings.put({ name: RULE_SETS_KEY, value: changed.value.rules });
        announce("classes");
        return accept(changed.value.rules);
      });
    },
    removeClass: (root) =>
      write(async (announce) => {
        await deleteClass(database, root);
        announce("classes");
      }),
  };
}
