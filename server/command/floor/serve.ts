import type { Server } from "node:tls";
import type { LevelWithSilent } from "pino";
import { accept, type Result } from "../../../shared/base/result.ts";
import { log } from "../../floor/log.ts";
import { floorServer } from "../../floor/server.ts";
import { backupIdOf } from "../../store/backup/backup-id.ts";
import type { StoreLocation } from "../../store/engine/open-engine.ts";
import { joinedSeats } from "../../store/seats.ts";
import type { Store } from "../../store/store.ts";
import { sweepStrays } from "../../store/upkeep/sweep.ts";
import { VERSION } from "../io/package-path.ts";
import { userPath } from "../io/read-file.ts";
import { administratorLink } from "./admin-link.ts";
import { addressesOf, builtApp, cannotListen } from "./listen.ts";
import { backupProcess } from "./running/backup-process.ts";
import { BackupSchedule } from "./running/backup-schedule.ts";
import { type CertificateFlags, openCertificate } from "./running/certificate.ts";
import { obeySignals, prepareProcess } from "./running/signals.ts";
import { withStore } from "./with-store.ts";

export type ServeFlags = CertificateFlags & {
  port: number;
  host: string;
  publicUrl?: URL;
  logLevel: LevelWithSilent;
  backupTo?: string;
  /** In milliseconds. */
  backupEvery: number;
  backupKeep: number;
};

async function openBackups(
  store: Store,
  location: StoreLocation,
  { backupTo, backupEvery: every, backupKeep: keep }: ServeFlags,
): Promise<Result<BackupSchedule | undefined>> {
  if (backupTo === undefined) return accept(undefined);
  const floorId = await backupIdOf(store);
  return BackupSchedule.open({ folder: userPath(backupTo), floorId, every, keep, make: backupProcess(location) });
}

/** Hosts the app and the floor until a signal ends it. Gives the lines to print. */
async function serve(store: Store, location: StoreLocation, flags: ServeFlags): Promise<Result<string[]>> {
  const { host, port, publicUrl } = flags;
  const app = builtApp();
  if (!app.ok) return app;
  const tls = openCertificate(flags);
  if (!tls.ok) return tls;
  const schedule = await openBackups(store, location, flags);
  if (!schedule.ok) return schedule;
  const [certificate, backups] = [tls.value, schedule.value];
  await sweepStrays(store);
  const addresses = publicUrl ? [publicUrl.href] : [];
  const server = await floorServer({
    address: () => addresses[0] ?? "",
    app: app.value,
    store,
    publicUrl,
    tls: certificate?.pair,
    certificateExpiry: certificate?.expiry,
    lastGoodBackup: backups && (() => backups.lastGood),
    version: VERSION,
  });
  try {
    await server.listen({ host, port });
  } catch (error) {
    await server.close();
    return cannotListen(error, host, port);
  }
  obeySignals({
    reload: () =>
      certificate ? certificate.reload(server.server as unknown as Server) : log("There is no certificate to reload"),
    async stop() {
      await Promise.all([server.close(), backups?.stop()]);
      await store.close();
    },
  });
  const [bound] = server.addresses();
  addresses.push(...addressesOf(certificate ? "https" : "http", host, typeof bound === "object" ? bound.port : port));
  log("Outcry has started", {
    version: VERSION,
    node: process.version,
    address: addresses[0],
    database: store.place,
    isNewFloor: store.isNew,
    backups: flags.backupTo,
  });
  backups?.start();
  const lines = [...addresses.map((address) => `Outcry is at ${address}`), `The floor is kept in ${store.place}`];
  if ((await joinedSeats(store)).some(({ role }) => role === "administrator")) return accept(lines);
  return accept([
    ...lines,
    "A lone tablet needs nothing more. To run a floor of several, open this link, which makes you its administrator:",
    addresses[0] + (await administratorLink(store)),
  ]);
}

export function runServe(flags: ServeFlags): Promise<void> {
  prepareProcess();
  return withStore((store, location) => serve(store, location, flags), true);
}
