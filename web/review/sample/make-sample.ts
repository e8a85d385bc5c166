import { memoryStore } from "../../../shared/cross/store/memory-store.ts";
import type { Transact } from "../../../shared/cross/store/transaction.ts";
import { openDayBefore } from "../../../shared/market/calendar.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { playSampleDay, sampleClose } from "../../../shared/review/sample/sample-day.ts";
import { byReviewOrder, matching } from "../../../shared/review/search.ts";
import { pauser } from "../pauser.ts";
import type { SampleDay } from "./sample-context.ts";

function withPauses(transact: Transact): Transact {
  const pause = pauser();
  return async (cross, work) => {
    await pause();
    return transact(cross, work);
  };
}

/** The last trading day before today, in memory. Its clock runs on from that day's close. */
export async function makeSample(): Promise<SampleDay> {
  const madeAt = Date.now();
  const day = openDayBefore(exchangeDay(madeAt));
  const close = sampleClose(day);
  const store = memoryStore(() => close + Date.now() - madeAt, []);
  await playSampleDay(withPauses(store.transact), day);
  return {
    day,
    store,
    async find(search) {
      // One ticket was left on a device overnight, and is dated the day before.
      const lists = await Promise.all([openDayBefore(day), day].map((each) => store.list({ day: each })));
      const summaries = matching(lists.flat().sort(byReviewOrder), search);
      return { summaries, total: summaries.length };
    },
  };
}
