import { afterEach, expect, test, vi } from "vitest";
import { pit, TO_MARKET } from "../../shared/cross/testing/pit.ts";
import { watchMarkets } from "./market-watch.ts";
import { newQueryClient, refresh } from "./refresh.ts";
import { useSaving } from "./send.ts";

afterEach(() => {
  vi.clearAllTimers();
  vi.useRealTimers();
});

/** A watched market in effect, in a store whose `method` fails once. */
async function watchedMarket(method) {
  const desk = await pit(TO_MARKET);
  vi.useFakeTimers();
  vi.spyOn(desk.store, method).mockRejectedValueOnce(new Error("Storage did not answer"));
  const client = newQueryClient();
  desk.store.subscribe((change) => refresh(client, change));
  watchMarkets(desk.store, client);
  return {
    async moveClock(milliseconds) {
      desk.now += milliseconds;
      await vi.advanceTimersByTimeAsync(400);
    },
    async laterLapse() {
      await vi.advanceTimersByTimeAsync(4000);
      return (await desk.store.load("x")).value.cross.round.lapse?.cause;
    },
  };
}

test("a clock set back is not forgotten when its write fails, and the failure shows until it is saved", async () => {
  const { moveClock, laterLapse } = await watchedMarket("submit");
  await moveClock(20_000);
  await moveClock(-10_000);
  expect(useSaving.getState().hasFailed).toBe(true);
  expect([await laterLapse(), useSaving.getState().hasFailed]).toEqual(["clock-set-back", false]);
});

test("the watch goes on after a failure to read the live tickets", async () => {
  const { moveClock, laterLapse } = await watchedMarket("list");
  await moveClock(60_000);
  expect(await laterLapse()).toBe("timer");
});

test("a clock set back is not forgotten while the live tickets are still unread", async () => {
  const { moveClock, laterLapse } = await watchedMarket("list");
  await moveClock(20_000);
  await moveClock(-10_000);
  expect(await laterLapse()).toBe("clock-set-back");
});
