import { collectDefaultMetrics, Gauge, Registry } from "prom-client";
import { INVITED } from "../../../shared/floor/roles.ts";
import { StoreFailure } from "../../store/failure.ts";
import { marketsInEffect } from "../../store/lists.ts";
import { lastFed } from "../../store/prices.ts";
import type { Store } from "../../store/store.ts";
import type { Hub } from "../live/hub.ts";
import { logFailureSparingly } from "../log.ts";
import { activity } from "./activity.ts";

/** Instants in milliseconds, each given only by a server that has a certificate or makes backups. */
type OptionalInstants = { certificateExpiry?: () => number; lastGoodBackup?: () => number };

export type MetricSources = OptionalInstants & { store: Store; hub: Hub; version: string };

let isWatchingNode = false;

/** Returns a function that gives the metrics in Prometheus's text format. It works while the database is down. */
export function floorMetrics(sources: MetricSources): () => Promise<string> {
  const { store, hub, version, certificateExpiry, lastGoodBackup } = sources;
  const state = new Registry();
  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name: `outcry_${name}`, help, labelNames, registers: [state] });

  gauge("build_info", "Always 1, with the version as a label", "version").set({ version }, 1);
  const databaseUp = gauge("database_up", "1 while the database answers and takes writes");
  const sockets = gauge("sockets", "This process's open sockets, by role", "role");
  const markets = gauge("markets_in_effect", "Markets now in effect on the whole floor");
  const feedAge = gauge("feed_age_seconds", "The age of the newest price or quote from a feed", "kind");
  const expiry = certificateExpiry && gauge("certificate_expiry_timestamp_seconds", "When the certificate in use ends");
  const backup = lastGoodBackup && gauge("last_good_backup_timestamp_seconds", "The last verified backup, or 0");
  let fed: Record<string, number | null> = {};

  /** Resolves to whether the database is up. While it is not, the figures last read stand. */
  async function readDatabase(): Promise<boolean> {
    if (!hub.isStoring) return false;
    try {
      fed = await lastFed(store);
      markets.set((await marketsInEffect(store)).length);
      return true;
    } catch (error) {
      if (!(error instanceof StoreFailure)) throw error;
      logFailureSparingly("Reading the metrics", error);
      return false;
    }
  }

  return async () => {
    // Node's own figures need a timer that fires every 10 ms, so a floor that nobody monitors goes without.
    if (!isWatchingNode) collectDefaultMetrics({ register: activity });
    isWatchingNode = true;
    databaseUp.set(Number(await readDatabase()));
    for (const role of [...INVITED, "administrator"]) sockets.set({ role }, 0);
    for (const { seat } of hub.subscribers) sockets.inc({ role: seat.role });
    for (const [kind, at] of Object.entries(fed))
      if (at !== null) feedAge.set({ kind }, Math.max(0, store.now() - at) / 1000);
    if (certificateExpiry) expiry?.set(certificateExpiry() / 1000);
    if (lastGoodBackup) backup?.set(lastGoodBackup() / 1000);
    return Registry.merge([state, activity]).metrics();
  };
}
