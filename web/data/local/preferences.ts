import { persistedStore } from "./persisted-store.ts";

type Theme = "system" | "light" | "dark";
type Preferences = { theme: Theme; broker: string; lastBackupAt?: number };

export const usePreferences = persistedStore<Preferences>("preferences", "device", { theme: "system", broker: "" });
