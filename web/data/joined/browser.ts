import { FEED_STALE_MILLISECONDS, type FedPrice } from "../../../shared/floor/protocol.ts";
import type { Person } from "../../../shared/floor/roles.ts";
import { useLastHeard } from "../last-heard.ts";
import { changeMembership, useFeed } from "../membership.ts";
import { type Api, createApi } from "./api.ts";
import { createFloorClient, type FloorClient } from "./client.ts";
import { type Environment, type KeyValueStorage, TIMEOUTS } from "./environment.ts";
import { type JoinedStore, joinedStore } from "./joined-store.ts";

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

const BROWSER: Environment = {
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

export type JoinedDevice = JoinedStore & { client: FloorClient };

function showPrices(prices: FedPrice[]): void {
  useFeed.setState(
    Object.fromEntries(prices.map((fed) => [fed.root, { ...fed, staleAt: fed.at + FEED_STALE_MILLISECONDS }])),
  );
}

/** Connects this page to its floor, for as long as the page lasts. */
export function connectDevice(person: Person): JoinedDevice {
  const client = createFloorClient(person, BROWSER, {
    onOtherPerson: (other) => changeMembership({ person: other }),
    onPrices: showPrices,
    onHeartbeat: () => void joined.handInFinished(),
  });
  const joined = joinedStore(person, client);

  /** Tickets that await handover are left out: this device's copy is current, even if the server has one too. */
  function markLastHeard(): void {
    const { tickets } = joined.owed.getState();
    const ids = [...client.status.getState().lastHeard].filter((id) => tickets.every((ticket) => ticket.id !== id));
    const { crosses } = useLastHeard.getState();
    if (ids.length !== crosses.size || ids.some((id) => !crosses.has(id)))
      useLastHeard.setState({ crosses: new Set(ids) });
  }
  markLastHeard();
  joined.owed.subscribe(markLastHeard);
  client.status.subscribe(markLastHeard);
  client.status.subscribe(() => void joined.handInFinished());
  addEventListener("storage", ({ key, newValue }) => key && client.takeStorageChange(key, newValue));
  return { ...joined, client };
}
