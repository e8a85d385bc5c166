import { onTestFinished } from "vitest";
import { administratorLink } from "../command/admin-link.ts";
import { floorServer } from "../floor/server.ts";
import { openStore } from "../store/store.ts";
import { scratchFolder, sqliteFloor } from "./outcry.ts";

/** A floor server inside this process, until the test ends. A deaf one hears nothing of what other processes write. */
export async function serveHere({ floor = sqliteFloor(), isDeaf = false } = {}) {
  const store = await openStore(floor);
  if (isDeaf) store.poll = async () => undefined;
  const server = await floorServer({ store, app: scratchFolder(), version: "0", address: () => "" });
  const address = `${await server.listen({ host: "127.0.0.1", port: 0 })}/`;
  onTestFinished(() => server.close().then(store.close));
  return { floor, store, address, invitation: (await administratorLink(store)).split("/").at(-1) };
}
