import { createContext } from "react";
import { create } from "zustand";
import type { NeighbourDays } from "../../shared/cross/store/cross-store.ts";
import type { FedPrice } from "../../shared/floor/protocol.ts";
import type { Person } from "../../shared/floor/roles.ts";
import type { Day } from "../../shared/market/calendar.ts";
import type { Search, SearchResult } from "../../shared/review/search.ts";
import { persistedStore } from "./local/persisted-store.ts";

type Membership = { person?: Person; isAlone?: boolean };

/** Who this device has joined a floor as. It only picks the screens: the server goes by its own cookie. */
export const useMembership = persistedStore<Membership>("membership", "device", {});

/** A store lasts as long as the page, so a change of store starts the page again. */
export function changeMembership(membership: Membership): void {
  useMembership.setState(membership, true);
  location.replace("#/");
  location.reload();
}

/** What a floor adds to the screens. It is absent on a lone device. */
export type FloorSession = {
  person: Person;
  neighbours(day: Day): Promise<NeighbourDays>;
  find(search: Search, most: number): Promise<SearchResult>;
};

export const FloorSessionContext = createContext<FloorSession | undefined>(undefined);

/** The feed's latest price for each underlying. */
export const useFeed = create<Partial<Record<string, FedPrice & { staleAt: number }>>>(() => ({}));
