import { once, setMaxListeners } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer, type Server } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { FastifyInstance } from "fastify";
import { accept, type Result } from "../../../shared/base/result.ts";
import { FLOOR_ROLE_NAMES } from "../../../shared/floor/roles.ts";
import { SHARED_COOKIE } from "../../floor/http/cookies.ts";
import { ADMINISTRATOR } from "../../floor/people.ts";
import { floorServer } from "../../floor/server.ts";
import { openStore } from "../../store/store.ts";
import { administratorLink } from "../floor/admin-link.ts";
import { addressesOf, builtApp, cannotListen } from "../floor/listen.ts";
import { printOutcome } from "../floor/with-store.ts";
import { VERSION } from "../io/package-path.ts";
import { Client } from "./client.ts";
import { startSimulation, storeSampleDay, VISITORS } from "./demo-floor.ts";
import { Pace } from "./pace.ts";

export type Demo = { links: { name: string; link: string }[]; stop(): Promise<void> };

/** A browser sends this cookie to every port, which would make each of the demo's visitors the first one. */
function dropSharedCookie(server: FastifyInstance): void {
  server.addHook("onRequest", async ({ cookies }) => void delete cookies[SHARED_COOKIE]);
  server.addHook("onSend", async (_, reply) => {
    const set = [reply.getHeader("set-cookie") ?? []].flat().map(String);
    reply.removeHeader("set-cookie");
    for (const cookie of set) if (!cookie.startsWith(`${SHARED_COOKIE}=`)) reply.header("set-cookie", cookie);
  });
}

/**
 * Starts a floor in a temporary folder. A browser keeps each port's data apart, so every visitor gets a port of their
 * own, and all lead to the one server. `second` is the length of a simulated second.
 */
export async function startDemo(app: string, host: string, port: number, second?: number): Promise<Result<Demo>> {
  const folder = mkdtempSync(join(tmpdir(), "outcry-demo-"));
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true });
  process.once("exit", removeFolder);
  const store = await openStore({ OUTCRY_DATA: folder });
  await storeSampleDay(store);
  const addresses: string[] = [];
  const server = await floorServer({ address: () => addresses.at(-1) ?? "", app, store, version: VERSION });
  dropSharedCookie(server);
  const ownAddress = `${await server.listen({ host: "127.0.0.1", port: 0 })}/`;
  const listeners: Server[] = [];
  const ending = new AbortController();
  // Every simulated person waits on it.
  setMaxListeners(0, ending.signal);
  async function stop(): Promise<void> {
    ending.abort();
    for (const listener of listeners) listener.close();
    await server.close().then(store.close);
    removeFolder();
  }

  const people = [...VISITORS, ADMINISTRATOR];
  try {
    // The last address is for whoever the administrator invites.
    for (let index = 0; index <= people.length; index++) {
      const listener = createServer({ noDelay: true }, (socket) => server.server.emit("connection", socket));
      listeners.push(listener);
      await once(listener.listen(index === 0 ? port : 0, host), "listening");
      addresses.push(addressesOf("http", host, (listener.address() as AddressInfo).port)[0] ?? "");
    }
  } catch (error) {
    await stop();
    return cannotListen(error, host, port);
  }
  const administrator = await Client.join(ownAddress, (await administratorLink(store)).split("/").at(-1) ?? "");
  await startSimulation(administrator, new Pace(ending.signal, second), store.now());
  const links: Demo["links"] = [];
  for (const [index, person] of people.entries()) {
    const fragment =
      person === ADMINISTRATOR ? await administratorLink(store) : `#/join/${await administrator.invitation(person)}`;
    links.push({ name: FLOOR_ROLE_NAMES[person.role], link: `${addresses[index]}${fragment}` });
  }
  return accept({ links, stop });
}

export function runDemo(host: string, port: number): Promise<void> {
  return printOutcome(async () => {
    const app = builtApp();
    const demo = app.ok ? await startDemo(app.value, host, port) : app;
    if (!demo.ok) return demo;
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, demo.value.stop);
    return accept([
      "This is a demo floor, with a simulated feed, crowd and broker. Open these side by side:",
      "",
      ...demo.value.links.map(({ name, link }) => `  ${`${name}:`.padEnd(15)}${link}`),
      "",
      "As the broker, type an order such as B 1000 XYZ SEP 80 C. The crowd answers by itself.",
      "Each link works once. To come back later, use the part before the #.",
      "Ctrl+C ends the demo and deletes all of it. Your own floor is not touched.",
    ]);
  });
}
