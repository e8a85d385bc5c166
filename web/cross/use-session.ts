import { use, useLayoutEffect, useRef, useState } from "react";
import { createStore } from "zustand";
import type { Effect } from "../../shared/cross/entry/primary.ts";
import { CrossSession, type PageOptions } from "../../shared/cross/entry/session.ts";
import type { View } from "../../shared/cross/entry/view.ts";
import type { CrossRecord } from "../../shared/cross/record/record.ts";
import { findDraft, saveDraft } from "../data/local/drafts.ts";
import { useCrossStore, useQueues } from "../data/store-provider.tsx";
import { Practice } from "./practice.ts";
import type { ScreenHandle } from "./screen-context.ts";

/**
 * Calls `show` after the next frame is painted. React's deferred rendering will not do: it often runs before the paint.
 */
function afterEachPaint(session: CrossSession, show: (view: View) => void): () => void {
  const channel = new MessageChannel();
  let frame: number | undefined;
  channel.port1.onmessage = () => show(session.screen.view);
  const unsubscribe = session.subscribe(() => {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      channel.port2.postMessage(0);
    });
  });
  return () => {
    unsubscribe();
    if (frame !== undefined) cancelAnimationFrame(frame);
    channel.port1.close();
  };
}

function wakeWhenDue(session: CrossSession): () => void {
  let timeout: ReturnType<typeof setTimeout> | undefined;
  const unsubscribe = session.subscribe(() => {
    clearTimeout(timeout);
    const wait = session.millisecondsToChange;
    if (wait !== undefined) timeout = setTimeout(session.refresh, Math.ceil(wait));
  });
  return () => {
    unsubscribe();
    clearTimeout(timeout);
  };
}

/** Connects one cross's session to the page. Key the component by the cross's id. */
export function useSession(
  record: CrossRecord,
  { classes, finish: { label, isNow } }: PageOptions,
  onEffect: (effect: Effect) => void,
): ScreenHandle {
  const store = useCrossStore();
  const queues = useQueues();
  // A practice cross starts afresh each time, under the same id.
  const isPractice = use(Practice) !== undefined;
  const latestOnEffect = useRef(onEffect);
  const [{ session, lateView, handle }] = useState(() => {
    const queue = queues.queueFor(record);
    const session = new CrossSession({
      queue,
      pageOptions: { classes, finish: { label, isNow } },
      sender: queues.sender,
      now: store.now,
      tick: () => performance.now(),
      draft: isPractice ? undefined : findDraft(record.id),
    });
    const lateView = createStore<View>(() => session.screen.view);
    const handle: ScreenHandle = {
      id: record.id,
      queue,
      lateView,
      screen: { getState: () => session.screen, subscribe: session.subscribe },
      takeDraft: () => session.takeDraft(),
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
    const stops = [
      handle.queue.subscribe(session.refresh),
      afterEachPaint(session, (view) => lateView.setState(view, true)),
      wakeWhenDue(session),
      session.subscribe(() => isPractice || saveDraft(handle.id, session.screen.state)),
      queues.hold(handle.queue),
    ];
    return () => {
      session.tap({ place: "away" });
      for (const stop of stops) stop();
    };
  }, [session, lateView, handle, isPractice, queues]);
  useLayoutEffect(() => handle.queue.receive(record), [handle, record]);
  useLayoutEffect(
    () => session.setPageOptions({ classes, finish: { label, isNow } }),
    [session, classes, label, isNow],
  );
  return handle;
}
