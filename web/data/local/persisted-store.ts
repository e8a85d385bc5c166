import { create, type StoreApi, type UseBoundStore } from "zustand";
import { createJSONStorage, persist, type StateStorage } from "zustand/middleware";

/** Full or blocked browser storage must not stop the typing. The draft then lasts only until the page closes. */
function ignoringErrors(area: () => Storage): StateStorage {
  function attempt<Value>(act: () => Value): Value | null {
    try {
      return act();
    } catch {
      return null;
    }
  }
  return {
    getItem: (name) => attempt(() => area().getItem(name)),
    setItem: (name, value) => attempt(() => area().setItem(name, value)),
    removeItem: (name) => attempt(() => area().removeItem(name)),
  };
}

/** A draft or a preference that outlives a reload, for this tab alone or for the whole device. */
export function persistedStore<State>(
  name: string,
  scope: "tab" | "device",
  initial: State,
): UseBoundStore<StoreApi<State>> {
  const storage = createJSONStorage<State>(() =>
    ignoringErrors(() => (scope === "tab" ? sessionStorage : localStorage)),
  );
  return create<State>()(persist(() => initial, { name: `outcry.${name}`, storage }));
}
