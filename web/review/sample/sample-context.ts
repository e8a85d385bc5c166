import { createContext } from "react";
import type { CrossStore } from "../../../shared/cross/store/cross-store.ts";
import type { Day } from "../../../shared/market/calendar.ts";
import type { Search, SearchResult } from "../../../shared/review/search.ts";

export type SampleDay = { day: Day; store: CrossStore; find(search: Search): Promise<SearchResult> };

/** Set inside the sample day. A screen there reads its crosses from this, never from the device or the floor. */
export const SampleContext = createContext<SampleDay | undefined>(undefined);
