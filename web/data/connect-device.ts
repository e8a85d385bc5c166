import { FEED_STALE_MILLISECONDS, type FedPrice } from "../../shared/floor/protocol.ts";
import type { Person } from "../../shared/floor/roles.ts";
import { BROWSER } from "./joined/browser.ts";
import { createFloorClient, type FloorClient } from "./joined/client.ts";
import { type JoinedStore, joinedStore } from "./joined/joined-store.ts";
import { useLastHeard } from "./last-heard.ts";
import { changeMembership, useFeed } from "./membership.ts";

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
