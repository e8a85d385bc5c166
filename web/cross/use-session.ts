import { useLayoutEffect, useRef, useState } from "react";
import { createStore } from "zustand";
import { type EntryState, hasDraft } from "../../shared/cross/entry/entry-state.ts";
import type { Effect } from "../../shared/cross/entry/primary.ts";
import { CrossSession, type Surroundings } from "../../shared/cross/entry/session.ts";
import type { Home } from "../../shared/cross/home.ts";
import type { CrossRecord } from "../../shared/cross/record.ts";
import type { View } from "../../shared/cross/view.ts";
import { useHome, useQueues } from "../data/home-provider.tsx";
import type { ScreenHandle } from "./screen-context.ts";

/** What was begun on a ticket when the broker turned to another. */
const DRAFTS = new WeakMap<Home, Map<string, EntryState>>();

function draftsIn(home: Home): Map<string, EntryState> {
  const drafts = DRAFTS.get(home) ?? new Map<string, EntryState>();
  DRAFTS.set(home, drafts);
  return drafts;
}

/** Calls `show` once the frame that is due has been painted. React's own deferring often gets its turn before the paint. */
function afterEachPaint(session: CrossSession, show: (view: View) => void): () => void {
  const channel = new MessageChannel();
  let frame: number | undefined;
  channel.port1.onmessage = () => show(session.screen.view);
  const leave = session.subscribe(() => {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      channel.port2.postMessage(0);
    });
  });
  return () => {
    leave();
    if (frame !== undefined) cancelAnimationFrame(frame);
    channel.port1.close();
  };
}

function wakeWhenDue(session: CrossSession): () => void {
  let timeout: ReturnType<typeof setTimeout> | undefined;
  const leave = session.subscribe(() => {
    clearTimeout(timeout);
    const wait = session.millisecondsToChange;
    if (wait !== undefined) timeout = setTimeout(session.refresh, Math.ceil(wait));
  });
  return () => {
    leave();
    clearTimeout(timeout);
  };
}

/** Connects one cross's session to the page. Key the component by the cross's id. */
export function useSession(
  record: CrossRecord,
  { classes, finish: { label, isNow } }: Surroundings,
  onEffect: (effect: Effect) => void,
): ScreenHandle {
  const home = useHome();
  const queues = useQueues();
  const latestOnEffect = useRef(onEffect);
  const [{ session, lateView, handle }] = useState(() => {
    const queue = queues.queueFor(record);
    const session = new CrossSession({
      queue,
      surroundings: { classes, finish: { label, isNow } },
      sender: queues.sender,
      now: home.now,
      tick: () => performance.now(),
      draft: draftsIn(home).get(record.id),
    });
    const lateView = createStore<View>(() => session.screen.view);
    const handle: ScreenHandle = {
      id: record.id,
      queue,
      lateView,
      screen: { getState: () => session.screen, subscribe: session.subscribe },
      tap(tap, tick) {
        const effect = session.tap(tap, tick);
        if (effect) latestOnEffect.current(effect);
      },
    };
    return { session, lateView, handle };
  });

  useLayoutEffect(() => {
    latestOnEffect.current = onEffect;
  });
  useLayoutEffect(() => {
    const drafts = draftsIn(home);
    const stops = [
      handle.queue.subscribe(session.refresh),
      afterEachPaint(session, (view) => lateView.setState(view, true)),
      wakeWhenDue(session),
      queues.hold(handle.queue),
    ];
    drafts.delete(handle.id);
    return () => {
      session.tap({ place: "away" });
      if (hasDraft(session.screen.state)) drafts.set(handle.id, session.screen.state);
      for (const stop of stops) stop();
    };
  }, [session, lateView, handle, home, queues]);
  useLayoutEffect(() => handle.queue.receive(record), [handle, record]);
  useLayoutEffect(
    () => session.setSurroundings({ classes, finish: { label, isNow } }),
    [session, classes, label, isNow],
  );
  return handle;
}
