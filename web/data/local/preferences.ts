import { persistedStore } from "./persisted-store.ts";

type Theme = "system" | "light" | "dark";
type Preferences = { theme: Theme; broker: string; isBadgeAsked?: boolean; lastBackupAt?: number };

export const usePreferences = persistedStore<Preferences>("preferences", "device", { theme: "system", broker: "" });

/** Sets the name that this device's entries carry. Even an empty one is an answer, so it is not asked for again. */
export function setBadge(broker: string): void {
  usePreferences.setState({ broker, isBadgeAsked: true });
}
