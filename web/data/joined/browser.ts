import { type Api, createApi } from "./api.ts";
import { type Environment, type KeyValueStorage, TIMEOUTS } from "./environment.ts";

/** Storage that is full or blocked must not stop a trade. The client then knows only what this page has heard. */
function tolerantStorage(area: () => Storage): KeyValueStorage {
  function attempt<Value>(act: () => Value): Value | undefined {
    try {
      return act();
    } catch (error) {
      if (error instanceof DOMException) return undefined;
      throw error;
    }
  }
  const removeItem = (key: string): void => attempt(() => area().removeItem(key));
  return {
    removeItem,
    keys: () => attempt(() => Object.keys(area())) ?? [],
    getItem: (key) => attempt(() => area().getItem(key)) ?? null,
    setItem(key, value) {
      const isWritten = attempt(() => {
        area().setItem(key, value);
        return true;
      });
      // The old value is out of date, so it must not outlive a failed write.
      if (!isWritten) removeItem(key);
    },
  };
}

export const BROWSER: Environment = {
  address: document.baseURI,
  fetch: (address, options) => fetch(address, options),
  WebSocket,
  storage: tolerantStorage(() => localStorage),
  tabStorage: tolerantStorage(() => sessionStorage),
  timeouts: TIMEOUTS,
  reportError: (error) => reportError(error),
};

/** For the calls that need no connection, such as joining and inviting. */
export const api: Api = createApi(BROWSER);
