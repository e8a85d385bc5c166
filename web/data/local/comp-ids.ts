import { type CompIds, DEFAULT_COMP_IDS } from "../../../shared/review/fix/comp-ids.ts";
import { persistedStore } from "./persisted-store.ts";

/** The ids in a lone device's FIX exports. A floor has its own. */
export const useCompIds = persistedStore<CompIds>("fix-ids", "device", DEFAULT_COMP_IDS);
