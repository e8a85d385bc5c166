import { setTimeout as pause } from "node:timers/promises";
import { StoreFailure } from "../store/failure.ts";
import { pricesSince } from "../store/prices.ts";
import type { Store } from "../store/store.ts";
import { sampleQuotes } from "./feed/quotes.ts";
import { Lapses } from "./lapses.ts";
import type { Hub } from "./live/hub.ts";
import { log, logFailure, logFailureSparingly } from "./log.ts";

const POLL_MILLISECONDS = 250;
const SAMPLE_MILLISECONDS = 1000;

/**
 * Starts the background loop that picks up other processes' changes, checks the database, ends markets and passes on
 * the feed. Returns a function that stops it.
 */
export function startPolling(store: Store, hub: Hub): () => Promise<void> {
  const lapses = new Lapses(store);
  let isRunning = true;
  let sampling: Promise<void> | undefined;
  let sampledAt = 0;
  let lastPriceAt = store.now();

  async function broadcastPrices(): Promise<void> {
    const prices = await pricesSince(store, lastPriceAt);
    lastPriceAt = prices.reduce((latest, { at }) => Math.max(latest, at), lastPriceAt);
    if (prices.length > 0) hub.sendToReaders({ type: "prices", prices });
  }

  /** A pass is not waited for, since a cross that is locked must not hold up lapses. */
  async function startSampling(): Promise<void> {
    if (sampling || performance.now() - sampledAt < SAMPLE_MILLISECONDS) return;
    sampledAt = performance.now();
    sampling = sampleQuotes(store)
      .catch((error) => logFailureSparingly("Following the feed", error))
      .finally(() => {
        sampling = undefined;
      });
  }

  /**
   * Returns a store failure, which shows the floor as Offline. A bug in one step is logged, and the others still run.
   */
  async function pollOnce(): Promise<StoreFailure | undefined> {
    for (const step of [
      () => store.poll(),
      () => store.health.check(),
      () => lapses.startDue(),
      broadcastPrices,
      startSampling,
    ]) {
      try {
        await step();
      } catch (error) {
        if (error instanceof StoreFailure) return error;
        logFailureSparingly("Watching the floor", error);
      }
    }
    return undefined;
  }

  const polling = (async (): Promise<void> => {
    while (isRunning) {
      const failure = await pollOnce();
      if (failure && hub.isStoring) logFailure("The database", failure);
      if (!failure && !hub.isStoring) log("The database answers again");
      hub.isStoring = !failure;
      await pause(POLL_MILLISECONDS);
    }
  })();
  return async () => {
    isRunning = false;
    await polling;
    await Promise.all([lapses.stop(), sampling]);
  };
}
