import type { StoreApi } from "zustand";
import type { AlertKind } from "../../../shared/floor/alerts/inbox.ts";
import { CROWD, isOneOf, type Person } from "../../../shared/floor/roles.ts";
import type { FloorClient } from "../../data/joined/client.ts";
import { persistedStore } from "../../data/local/persisted-store.ts";
import { announce } from "./announce.ts";
import { followAlerts, type SavedAlerts } from "./follow-alerts.ts";
import { unlockAudioOnTaps } from "./sounds.ts";

/** `kinds` are those that this person can get. */
export type Alerts = { saved: StoreApi<SavedAlerts>; kinds: AlertKind[] };

/** Starts alerting, for as long as the page lasts. Only the crowd and officials get alerts. */
export function startAlerts(person: Person, client: FloorClient): Alerts | undefined {
  const isMember = isOneOf(CROWD, person);
  if (!isMember && person.role !== "official") return undefined;
  const saved = persistedStore<SavedAlerts>(`alerts/${person.badge}`, "device", {});
  followAlerts(person, client, saved, announce);
  unlockAudioOnTaps();
  return { saved, kinds: isMember ? ["request", "proposal", "fill", "ruling"] : ["dispute"] };
}
