import type { CrossStore } from "../../shared/cross/store/cross-store.ts";
import { mayReachOthers } from "../../shared/cross/store/shared-underlying.ts";
import { type Submission, submit, type Transaction } from "../../shared/cross/store/submit.ts";
import { symbolsOf, withQuotes } from "../../shared/floor/feed/sampling.ts";
import { FEED_STALE_MILLISECONDS } from "../../shared/floor/protocol.ts";
import { CROWD, isOneOf } from "../../shared/floor/roles.ts";
import { findAnswer, saveAnswer } from "./answers.ts";
import {
  findClass,
  listClasses,
  lockClasses,
  readRuleSets,
  removeClass,
  saveClass,
  saveRuleSetChange,
  whyClassUnreadable,
} from "./classes.ts";
import type { WriteContext } from "./contexts.ts";
import { listBrokers } from "./crowd/attendance.ts";
import { listCrosses } from "./lists.ts";
import { freshQuotes, pricesSince } from "./prices.ts";
import { appendEntries, lastNumber, lockBroker, readRecord } from "./records.ts";
import { joinedSeats } from "./seats.ts";
import type { Store } from "./store.ts";

/** A transaction without stored answers, for writes that no command caused, such as a lapse. */
export type CrossTransaction = Omit<Transaction, "findAnswer" | "saveAnswer">;

/** Lets `submit` run a command that nobody will repeat, and whose answer need not be stored. */
export function withoutAnswers(transaction: CrossTransaction): Transaction {
  return { ...transaction, findAnswer: async () => undefined, saveAnswer: async () => undefined };
}

/** `locked` is the cross whose lock is held already. */
function transactionOn(writing: WriteContext, locked: string): CrossTransaction {
  const { now } = writing;
  return {
    async load(id) {
      if (id !== locked) await writing.lock(id);
      return readRecord(writing, id);
    },
    liveCrosses: (broker) => listCrosses(writing, { live: true }, broker),
    append: (added, record) => appendEntries(writing, added, record),
    lastNumber: () => lastNumber(writing),
    // Look again under the lock, so that a default class never replaces one that is being saved meanwhile.
    findClass: async (root) =>
      (await findClass(writing, root)) ?? lockClasses(writing).then(() => findClass(writing, root)),
    whyClassUnreadable: (root) => whyClassUnreadable(writing, root),
    saveClass: async (optionClass) => void (await saveClass(writing, optionClass, "new")),
    readRuleSets: () => readRuleSets(writing),
    floor: {
      onDevices: async () =>
        (await joinedSeats(writing)).filter((seat) => isOneOf(CROWD, seat)).map(({ badge }) => badge),
      brokers: async () => (await listBrokers(writing)).joined,
      fedPrice: async (underlying) =>
        (await pricesSince(writing, now() - FEED_STALE_MILLISECONDS, underlying))[0]?.price,
      withQuotes: async (record, at) => withQuotes(record, await freshQuotes(writing, symbolsOf(record), at), at),
    },
  };
}

/** One transaction on one cross, which no other process touches meanwhile. */
export function onCross<Value>(
  store: Store,
  cross: string,
  work: (transaction: CrossTransaction) => Promise<Value>,
): Promise<Value> {
  return store.write(async (writing) => {
    await writing.lock(cross);
    return work(transactionOn(writing, cross));
  });
}

/** The transaction for one submission, which may also write to its broker's other crosses. */
export function onSubmission<Value>(
  store: Store,
  submission: Submission,
  work: (transaction: Transaction) => Promise<Value>,
): Promise<Value> {
  return store.write(async (writing) => {
    if (mayReachOthers(submission)) await lockBroker(writing, submission.actor.name);
    await writing.lock(submission.cross);
    return work({
      ...transactionOn(writing, submission.cross),
      findAnswer: () => findAnswer(writing, submission),
      saveAnswer: (answer) => saveAnswer(writing, submission, answer),
    });
  });
}

/** The server's storage as a `CrossStore`. It checks no permissions: people's commands go through `runCommand`. */
export function serverCrossStore(store: Store): CrossStore {
  return {
    now: store.now,
    subscribe: store.subscribe,
    submit: (submission) =>
      onSubmission(store, submission, (transaction) => submit(transaction, submission, store.now)),
    load: (id) => readRecord(store, id),
    list: (listing) => listCrosses(store, listing),
    listClasses: () => listClasses(store),
    saveClass: (optionClass, base) => store.write((writing) => saveClass(writing, optionClass, base)),
    removeClass: (root) => store.write((writing) => removeClass(writing, root)),
    readRuleSets: () => readRuleSets(store),
    changeRuleSets: (change) => store.write((writing) => saveRuleSetChange(writing, change)),
  };
}
