import type { PitLevel } from "../../../shared/training/pit/levels.ts";
import { persistedStore } from "../../data/local/persisted-store.ts";

export const usePitPreferences = persistedStore<{ level: PitLevel; isMuted: boolean }>("pit", "device", {
  level: "entered",
  isMuted: false,
});
