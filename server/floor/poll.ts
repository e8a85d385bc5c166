import { setTimeout as pause } from "node:timers/promises";
import { describeFailure, StoreFailure } from "../store/failure.ts";
import { pricesSince } from "../store/prices.ts";
import type { Store } from "../store/store.ts";
import { Lapses } from "./lapses.ts";
import type { Hub } from "./live/hub.ts";
import { log, logFailure, logSparingly } from "./log.ts";

const POLL_MILLISECONDS = 250;

/** What the server does with nobody asking: ends markets, hears from other processes, passes on prices. Gives the way to stop. */
export function watchFloor(store: Store, hub: Hub): () => Promise<void> {
  const lapses = new Lapses(store);
  let isWanted = true;
  let pricedTo = store.now();

  async function passOnPrices(): Promise<void> {
    const prices = await pricesSince(store, pricedTo);
    pricedTo = prices.reduce((latest, { at }) => Math.max(latest, at), pricedTo);
    if (prices.length > 0) hub.tellReaders({ type: "prices", prices });
  }

  /** Only a failed store takes the floor Offline. A bug in one step stops neither the floor nor the other steps. */
  async function look(): Promise<StoreFailure | undefined> {
    for (const step of [() => store.poll(), () => store.health.check(), () => lapses.begin(), passOnPrices]) {
      try {
        await step();
      } catch (error) {
        if (error instanceof StoreFailure) return error;
        logSparingly(describeFailure("Watching the floor", error));
      }
    }
    return undefined;
  }

  const watching = (async (): Promise<void> => {
    while (isWanted) {
      const failure = await look();
      if (failure && hub.isStoring) logFailure("The database", failure);
      if (!failure && !hub.isStoring) log("The database answers again");
      hub.isStoring = !failure;
      await pause(POLL_MILLISECONDS);
    }
  })();
  return async () => {
    isWanted = false;
    await watching;
    await lapses.stop();
  };
}
