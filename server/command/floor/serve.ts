import { readFileSync } from "node:fs";
import { createSecureContext } from "node:tls";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { floorServer, type ServerOptions } from "../../floor/server.ts";
import { joinedSeats } from "../../store/seats.ts";
import type { Store } from "../../store/store.ts";
import { sweepStrays } from "../../store/sweep.ts";
import { VERSION } from "../io/package-path.ts";
import { userPath, whyUnreadable } from "../io/read-file.ts";
import { administratorLink } from "./admin-link.ts";
import { addressesOf, builtApp, cannotListen } from "./listen.ts";
import { withStore } from "./with-store.ts";

export type ServeFlags = { port: number; host: string; cert?: string; key?: string; publicUrl?: URL };

function readTls({ cert, key }: ServeFlags): Result<ServerOptions["tls"]> {
  if (!cert && !key) return accept(undefined);
  if (!cert || !key) return refuse("bad-tls", "TLS needs both --cert and --key.");
  try {
    const tls = { cert: readFileSync(userPath(cert)), key: readFileSync(userPath(key)) };
    createSecureContext(tls);
    return accept(tls);
  } catch (error) {
    return refuse("bad-tls", `Cannot use ${cert} and ${key} as a PEM certificate and its key: ${whyUnreadable(error)}`);
  }
}

/** Hosts the app and the floor until a signal ends it. Gives the lines to print. */
async function serve(store: Store, flags: ServeFlags): Promise<Result<string[]>> {
  const { host, port, publicUrl } = flags;
  const app = builtApp();
  if (!app.ok) return app;
  const tls = readTls(flags);
  if (!tls.ok) return tls;
  await sweepStrays(store);
  const addresses = publicUrl ? [publicUrl.href] : [];
  const server = await floorServer({
    address: () => addresses[0] ?? "",
    app: app.value,
    store,
    publicUrl,
    tls: tls.value,
    version: VERSION,
  });
  try {
    await server.listen({ host, port });
  } catch (error) {
    await server.close();
    return cannotListen(error, host, port);
  }
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close().then(store.close));
  const [bound] = server.addresses();
  addresses.push(...addressesOf(tls.value ? "https" : "http", host, typeof bound === "object" ? bound.port : port));
  const lines = [...addresses.map((address) => `Outcry is at ${address}`), `The floor is kept in ${store.place}`];
  if ((await joinedSeats(store)).some(({ role }) => role === "administrator")) return accept(lines);
  return accept([
    ...lines,
    "A lone tablet needs nothing more. To run a floor of several, open this link, which makes you its administrator:",
    addresses[0] + (await administratorLink(store)),
  ]);
}

export function runServe(flags: ServeFlags): Promise<void> {
  return withStore((store) => serve(store, flags), true);
}
