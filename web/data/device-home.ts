import * as z from "zod/mini";
import { byReceipt, type Change, type Home, Listeners } from "../../shared/cross/home.ts";
import { checkClass, defaultClass, type OptionClass } from "../../shared/cross/option-class.ts";
import { type CrossRecord, sealOf } from "../../shared/cross/record.ts";
import { type Submission, submit, type Transaction } from "../../shared/cross/submit.ts";
import { type Summary, summarize, summarySchema } from "../../shared/cross/summary.ts";
import { rootOf } from "../../shared/market/legs.ts";
import { accept } from "../../shared/market/result.ts";
import { type Database, openDatabase, transact } from "./database.ts";
import { readRecord, soundClasses } from "./stored-records.ts";

export type Announce = (change: Change) => void;

/** `write` runs one transaction, and tells every tab what it announced once it has committed. */
export type DeviceHome = Home & {
  database: Database;
  write<Value>(work: (announce: Announce) => Promise<Value>): Promise<Value>;
};

/** A floor's class, which governs a ticket worked here while that floor is out of reach. */
type LentClass = (root: string) => OptionClass | undefined;

/** `writes` gathers writes under way, so that they go to storage together. The caller awaits them. */
function transactionOn(
  database: Database,
  announce: Announce,
  writes: Promise<unknown>[],
  lent?: LentClass,
): Transaction {
  const onSetAside = (): void => announce("all");
  return {
    findAnswer: (id) => database.answers.get(id),
    load: (id) => readRecord(database, id, onSetAside),
    saveAnswer: async (answer) => void writes.push(database.answers.add(answer)),
    async append(added, record) {
      const summary = summarize(record);
      writes.push(...added.map((entry) => database.entries.add(entry)), database.summaries.put(summary));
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
      if (lent) return lent(root) ?? defaultClass(root);
      const stored = await database.classes.get(root);
      return stored && (await soundClasses(database, [stored], onSetAside))[0];
    },
    async saveClass(optionClass) {
      await database.classes.put(optionClass);
      announce("classes");
    },
  };
}

/** This device as a home: IndexedDB, with no account and no network. */
export function deviceHome(now: () => number = () => Date.now(), name = "outcry", lent?: LentClass): DeviceHome {
  const database = openDatabase(name);
  const listeners = new Listeners();
  const otherTabs = new BroadcastChannel(name);
  otherTabs.onmessage = ({ data }: MessageEvent<Change>) => listeners.tell(data);

  async function write<Value>(work: (announce: Announce) => Promise<Value>): Promise<Value> {
    const changes: Change[] = [];
    const value = await transact(database, async () => {
      changes.length = 0;
      return work((change) => changes.push(change));
    });
    for (const change of changes) {
      listeners.tell(change);
      otherTabs.postMessage(typeof change === "object" ? { cross: change.cross } : change);
    }
    return value;
  }

  const inTransaction = <Value>(work: (transaction: Transaction) => Promise<Value>): Promise<Value> =>
    write(async (announce) => {
      const writes: Promise<unknown>[] = [];
      const value = await work(transactionOn(database, announce, writes, lent));
      await Promise.all(writes);
      return value;
    });

  /** The record last worked on. While the stored seal is still its own, the next tap need not verify it all again. */
  let inHand: CrossRecord | undefined;

  async function submitIn(transaction: Transaction, submission: Submission): ReturnType<Home["submit"]> {
    const held = inHand?.id === submission.cross ? inHand : undefined;
    if (!held) return submit(transaction, submission, now);
    // Each wait on storage costs more than the work between them, so the three reads go at once.
    const [answer, summary, optionClass] = await Promise.all([
      transaction.findAnswer(submission.id),
      database.summaries.get(held.id),
      transaction.findClass(rootOf(held.cross.ticket.legs)),
    ]);
    if (summary?.lastHash !== sealOf(held.entries).lastHash) return submit(transaction, submission, now);
    const read = { findAnswer: async () => answer, load: async () => accept(held), findClass: async () => optionClass };
    return submit({ ...transaction, ...read }, submission, now);
  }

  return {
    database,
    write,
    now,
    subscribe: listeners.subscribe,
    async submit(submission) {
      const answer = await inTransaction((transaction) => submitIn(transaction, submission));
      if (answer.ok) inHand = answer.value;
      return answer;
    },
    load: (id) => inTransaction((transaction) => transaction.load(id)),
    list: (listing) =>
      inTransaction(async (transaction) => {
        const summaries: Summary[] = [];
        for (const stored of await database.summaries
          .where("day" in listing ? { day: listing.day } : { live: 1 })
          .toArray()) {
          const record = z.safeParse(summarySchema, stored).success ? undefined : await transaction.load(stored.id);
          if (!record || record.ok) summaries.push(record ? summarize(record.value) : stored);
        }
        return summaries.sort(byReceipt);
      }),
    listClasses: () =>
      write(async (announce) => soundClasses(database, await database.classes.toArray(), () => announce("all"))),
    async saveClass(optionClass) {
      const checked = checkClass(optionClass);
      if (checked.ok) await inTransaction((transaction) => transaction.saveClass(checked.value));
      return checked;
    },
    removeClass: (root) =>
      write(async (announce) => {
        await database.classes.delete(root);
        announce("classes");
      }),
  };
}
