import { type QueryClient, QueryObserver } from "@tanstack/react-query";
import { CLOCK_SLACK_MILLISECONDS, lapseByClock } from "../../shared/cross/model/lapse.ts";
import type { CrossStore } from "../../shared/cross/store/cross-store.ts";
import { newId } from "./ids.ts";
import { listQuery } from "./refresh.ts";
import { send } from "./send.ts";

const POLL_MILLISECONDS = 200;
const PAUSE_AFTER_FAILURE_MILLISECONDS = 3000;

/**
 * Records each lapse when it falls due, whichever screen is open. It compares the wall clock with stored deadlines, so
 * it is still right after the device has slept. Returns a function that stops it.
 */
export function watchMarkets(store: CrossStore, client: QueryClient): () => void {
  const live = new QueryObserver(client, listQuery(store, { live: true }));
  const asked = new Set<string>();
  /** Each cross's deadline when the clock jumped back. It is remembered so that a failed write can be retried. */
  const setBack = new Map<string, number>();
  let lastSeen = store.now();
  /** A jump back is kept until the list of live crosses has been read, since it may be missing one until then. */
  let isJumpPending = false;

  let nextRead: ReturnType<typeof setTimeout> | undefined;
  const unsubscribe = live.subscribe(({ isError, isFetching }) => {
    clearTimeout(nextRead);
    if (isError && !isFetching) nextRead = setTimeout(() => live.refetch(), PAUSE_AFTER_FAILURE_MILLISECONDS);
  });

  async function recordLapse(cross: string, wasSetBack: boolean): Promise<void> {
    asked.add(cross);
    const command = { type: "checkClock", wasSetBack } as const;
    const answer = await send(store, { id: newId(), cross, actor: { role: "clock", name: "" }, command });
    if (!answer.ok) return void setTimeout(() => asked.delete(cross), PAUSE_AFTER_FAILURE_MILLISECONDS);
    asked.delete(cross);
    if (wasSetBack) setBack.delete(cross);
  }

  function checkDeadlines(): void {
    const now = store.now();
    const hasJumpedBack = isJumpPending || now < lastSeen - CLOCK_SLACK_MILLISECONDS;
    lastSeen = now;
    const { data = [], isSuccess, isFetching } = live.getCurrentResult();
    isJumpPending = hasJumpedBack && (!isSuccess || isFetching);
    for (const { id, timer } of data) {
      if (!timer) continue;
      if (hasJumpedBack) setBack.set(id, timer.deadline);
      const wasSetBack = setBack.get(id) === timer.deadline;
      if (!asked.has(id) && lapseByClock(timer, now, wasSetBack)) void recordLapse(id, wasSetBack);
    }
  }

  const interval = setInterval(checkDeadlines, POLL_MILLISECONDS);
  return () => {
    clearInterval(interval);
    clearTimeout(nextRead);
    unsubscribe();
  };
}
