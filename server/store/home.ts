import type { Home } from "../../shared/cross/home.ts";
import { checkClass } from "../../shared/cross/option-class.ts";
import { submit, type Transaction } from "../../shared/cross/submit.ts";
import { FEED_STALE_MILLISECONDS } from "../../shared/floor/protocol.ts";
import { CROWD, isOneOf } from "../../shared/floor/roles.ts";
import { findClass, listClasses, putClass, removeClass } from "./classes.ts";
import { listCrosses } from "./lists.ts";
import { pricesSince } from "./prices.ts";
import { appendEntries, lastNumber, readRecord } from "./records.ts";
import { joinedSeats } from "./seats.ts";
import type { Store, Writing } from "./store.ts";

function transactionOn(writing: Writing): Transaction {
  const { database, now } = writing;
  return {
    load: (id) => readRecord(writing, id),
    append: (added, record) => appendEntries(writing, added, record),
    lastNumber: () => lastNumber(writing),
    findClass: (root) => findClass(writing, root),
    saveClass: (optionClass) => putClass(writing, optionClass),
    async findAnswer(id) {
      const row = await database.selectFrom("answers").select("answer").where("id", "=", id).executeTakeFirst();
      return row && JSON.parse(row.answer);
    },
    async saveAnswer(answer) {
      await database
        .insertInto("answers")
        .values({ id: answer.id, answer: JSON.stringify(answer) })
        .execute();
    },
    floor: {
      onDevices: async () =>
        (await joinedSeats(writing)).filter((seat) => isOneOf(CROWD, seat)).map(({ badge }) => badge),
      fedPrice: async (root) => (await pricesSince(writing, now() - FEED_STALE_MILLISECONDS, root))[0]?.price,
    },
  };
}

/** One transaction on one cross, which no other process touches meanwhile. */
export function onCross<Value>(
  store: Store,
  cross: string,
  work: (transaction: Transaction, writing: Writing) => Promise<Value>,
): Promise<Value> {
  return store.write(async (writing) => {
    await writing.lock(cross);
    return work(transactionOn(writing), writing);
  });
}

/** The floor as a home, for the server's own use. It trusts its caller: what people send goes through `act`. */
export function floorHome(store: Store): Home {
  return {
    now: store.now,
    subscribe: store.subscribe,
    submit: (submission) =>
      onCross(store, submission.cross, (transaction) => submit(transaction, submission, store.now)),
    load: (id) => readRecord(store, id),
    list: (listing) => listCrosses(store, listing),
    listClasses: () => listClasses(store),
    async saveClass(optionClass) {
      const checked = checkClass(optionClass);
      if (checked.ok) await store.write((writing) => putClass(writing, checked.value));
      return checked;
    },
    removeClass: (root) => store.write((writing) => removeClass(writing, root)),
  };
}
