import { type ComponentType, createContext } from "react";
import { create } from "zustand";
import type { NeighbourDays } from "../../shared/cross/store/cross-store.ts";
import type { FedPrice } from "../../shared/floor/protocol.ts";
import type { Person } from "../../shared/floor/roles.ts";
import type { Day } from "../../shared/market/calendar.ts";
import type { Dates } from "../../shared/review/export/dates.ts";
import type { FloorFactsPage } from "../../shared/review/patterns/facts.ts";
import type { Search, SearchResult } from "../../shared/review/search.ts";
import { persistedStore } from "./local/persisted-store.ts";

type Membership = { person?: Person; isAlone?: boolean };

/** Who this device has joined a floor as. It only picks the screens: the server goes by its own cookie. */
export const useMembership = persistedStore<Membership>("membership", "device", {});

/** The cross store is chosen as the page loads, so changing the membership reloads the page. */
export function changeMembership(membership: Membership): void {
  useMembership.setState(membership, true);
  location.replace("#/");
  location.reload();
}

export type FirmQuestionProps = { firm: string; onChange: (firm: string) => void };

/** The joined person, and the queries that only a floor server answers. It is absent on a lone device. */
export type FloorSession = {
  person: Person;
  /** These come with the joined app, so that a lone device never loads them. */
  ConnectionStatus: ComponentType<{ badge: string }>;
  TicketNotice: ComponentType;
  FeedNotices: ComponentType;
  FedBookButtons: ComponentType;
  FirmQuestion: ComponentType<FirmQuestionProps>;
  neighbours(day: Day): Promise<NeighbourDays>;
  find(search: Search, most: number): Promise<SearchResult>;
  patterns(dates: Dates, before?: number): Promise<FloorFactsPage>;
};

export const FloorSessionContext = createContext<FloorSession | undefined>(undefined);

/** The feed's latest price for each underlying. */
export const useFeed = create<Partial<Record<string, FedPrice & { staleAt: number }>>>(() => ({}));
