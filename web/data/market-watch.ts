import { type QueryClient, QueryObserver } from "@tanstack/react-query";
import type { Home } from "../../shared/cross/home.ts";
import { CLOCK_SLACK_MILLISECONDS, lapseByClock } from "../../shared/cross/lapse.ts";
import { newId } from "./ids.ts";

const LOOK_EVERY_MILLISECONDS = 200;
const PAUSE_AFTER_FAILURE_MILLISECONDS = 3000;

/**
 * Has the home record each lapse as it falls due, whichever screen is open. It compares the wall clock with stored
 * deadlines and counts no ticks, so sleep changes nothing. Gives the way to stop.
 */
export function watchMarkets(home: Home, client: QueryClient): () => void {
  const live = new QueryObserver(client, {
    queryKey: ["list", { live: true }],
    queryFn: () => home.list({ live: true }),
  });
  const unsubscribe = live.subscribe(() => undefined);
  const asked = new Set<string>();
  let lastSeen = home.now();

  function look(): void {
    const now = home.now();
    const wasSetBack = now < lastSeen - CLOCK_SLACK_MILLISECONDS;
    lastSeen = now;
    for (const { id, timer } of live.getCurrentResult().data ?? []) {
      if (!timer || asked.has(id) || !lapseByClock(timer, now, wasSetBack)) continue;
      asked.add(id);
      home
        .submit({
          id: newId(),
          cross: id,
          actor: { role: "clock", name: "" },
          command: { type: "checkClock", wasSetBack },
        })
        .then(
          () => asked.delete(id),
          () => setTimeout(() => asked.delete(id), PAUSE_AFTER_FAILURE_MILLISECONDS),
        );
    }
  }

  const interval = setInterval(look, LOOK_EVERY_MILLISECONDS);
  return () => {
    clearInterval(interval);
    unsubscribe();
  };
}
