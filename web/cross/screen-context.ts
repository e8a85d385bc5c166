import { replaceEqualDeep } from "@tanstack/react-query";
import { createContext, use, useRef, useSyncExternalStore } from "react";
import { invariant } from "../../shared/base/result.ts";
import type { CrossSession, Screen } from "../../shared/cross/entry/session.ts";
import type { Tap } from "../../shared/cross/entry/tap.ts";
import type { View } from "../../shared/cross/entry/view.ts";
import type { CommandQueue } from "../../shared/cross/queue/command-queue.ts";

type Source<State> = { getState(): State; subscribe(listener: () => void): () => void };

/** How each panel of the cross screen reads state and sends taps. Its identity is stable, so it causes no renders. */
export type ScreenHandle = {
  id: string;
  screen: Source<Screen>;
  /** The view, one painted frame late. */
  lateView: Source<View>;
  queue: CommandQueue;
  takeDraft: CrossSession["takeDraft"];
  /** `tick` is when the finger came down, by `performance.now()`. */
  tap(tap: Tap, tick?: number): void;
};

export const ScreenContext = createContext<ScreenHandle | undefined>(undefined);

export function useScreen(): ScreenHandle {
  const handle = use(ScreenContext);
  invariant(handle, "panels are inside a CrossScreen");
  return handle;
}

function useSelected<State, Model>(source: Source<State>, build: (state: State) => Model): Model {
  const last = useRef<{ state: State; build: typeof build; model: Model }>(undefined);
  return useSyncExternalStore(source.subscribe, () => {
    const state = source.getState();
    if (last.current?.state !== state || last.current.build !== build)
      last.current = { state, build, model: replaceEqualDeep(last.current?.model, build(state)) };
    return last.current.model;
  });
}

/**
 * Subscribes to a panel's view model, which must be plain data. Unchanged parts keep their identity, so `memo` works.
 */
export function useModel<Model>(build: (screen: Screen) => Model): Model {
  return useSelected(useScreen().screen, build);
}

/** Like `useModel`, but one frame late, for costly details. No control's position or meaning may depend on it. */
export function useLateModel<Model>(build: (view: View) => Model): Model {
  return useSelected(useScreen().lateView, build);
}
