import { setTimeout as pause } from "node:timers/promises";
import { advanced } from "../../shared/cross/steps.ts";
import { onCross } from "../store/home.ts";
import { marketsInEffect } from "../store/lists.ts";
import { pricesSince } from "../store/prices.ts";
import type { Store } from "../store/store.ts";
import type { Hub } from "./hub.ts";
import { log, logFailure } from "./log.ts";

const LOOK_EVERY_MILLISECONDS = 250;

/** A lapse is dated at its deadline, so one that fell while no server ran is still recorded on time. */
async function recordLapses(store: Store): Promise<void> {
  for (const { id } of await marketsInEffect(store, store.now())) {
    await onCross(store, id, async ({ load, append }) => {
      const stored = await load(id);
      if (!stored.ok) return;
      const record = advanced(stored.value, store.now());
      if (record !== stored.value) await append(record.entries.slice(stored.value.entries.length), record);
    });
  }
}

/** What the server does with nobody asking: ends markets, hears from other processes, passes on prices. Gives the way to stop. */
export function watchFloor(store: Store, hub: Hub): () => Promise<void> {
  let isWanted = true;
  let pricedTo = store.now();
  async function look(): Promise<void> {
    await store.poll();
    await recordLapses(store);
    const prices = await pricesSince(store, pricedTo);
    pricedTo = prices.reduce((latest, { at }) => Math.max(latest, at), pricedTo);
    if (prices.length > 0) hub.tellReaders({ type: "prices", prices });
  }
  const watching = (async (): Promise<void> => {
    while (isWanted) {
      try {
        await look();
        if (!hub.isStoring) log("The database answers again");
        hub.isStoring = true;
      } catch (error) {
        if (hub.isStoring) logFailure("The database", error);
        hub.isStoring = false;
      }
      await pause(LOOK_EVERY_MILLISECONDS);
    }
  })();
  return () => {
    isWanted = false;
    return watching;
  };
}
