import type { StoreApi } from "zustand";
import type { AlertKind } from "../../../shared/floor/alerts/inbox.ts";
import type { FloorRole, Person } from "../../../shared/floor/roles.ts";
import type { FloorClient } from "../../data/joined/client.ts";
import { persistedStore } from "../../data/local/persisted-store.ts";
import { announce } from "./announce.ts";
import { followAlerts, type SavedAlerts } from "./follow-alerts.ts";
import { unlockAudioOnTaps } from "./sounds.ts";

/** `kinds` are those that this person can get. */
export type Alerts = { saved: StoreApi<SavedAlerts>; kinds: AlertKind[] };

const CROWD_KINDS: AlertKind[] = ["request", "proposal", "fill", "no-fill", "ruling"];
const KINDS: Partial<Record<FloorRole, AlertKind[]>> = {
  "market-maker": CROWD_KINDS,
  dpm: CROWD_KINDS,
  official: ["dispute"],
  broker: ["ticket"],
};

/** Starts alerting, for as long as the page lasts. Administrators and programs get no alerts. */
export function startAlerts(person: Person, client: FloorClient): Alerts | undefined {
  const kinds = KINDS[person.role];
  if (!kinds) return undefined;
  const saved = persistedStore<SavedAlerts>(`alerts/${person.badge}`, "device", {});
  followAlerts(person, client, saved, announce);
  unlockAudioOnTaps();
  return { saved, kinds };
}
