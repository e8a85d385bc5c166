import { create, type StoreApi, type UseBoundStore } from "zustand";
import { persistedStore } from "../data/local/persisted-store.ts";
import { isSampleOpen } from "../ui/sample-address.ts";

type Draft<State> = Pick<StoreApi<State>, "getState"> & {
  (): State;
  <Part>(select: (state: State) => Part): Part;
  setState(changes: Partial<State>): void;
};

const sampleResets: (() => void)[] = [];

/** What is typed or chosen at the desk. It outlives a reload of this tab. The sample day has its own, in memory. */
export function deskDraft<State>(name: string, initial: State): Draft<State> {
  const real = persistedStore(name, "tab", initial);
  const sample = create(() => initial);
  sampleResets.push(() => sample.setState(initial, true));
  const current = (): UseBoundStore<StoreApi<State>> => (isSampleOpen() ? sample : real);
  const read = (select = (state: State): unknown => state): unknown => current()(select);
  return Object.assign(read as Draft<State>, {
    getState: () => current().getState(),
    setState: (changes: Partial<State>) => current().setState(changes),
  });
}

export function clearSampleDrafts(): void {
  for (const reset of sampleResets) reset();
}
