import { onTestFinished } from "vitest";
import { BROKER, OPENING, TICKET } from "../../shared/cross/testing/pit.ts";
import { administratorLink } from "../command/floor/admin-link.ts";
import { floorServer } from "../floor/server.ts";
import { backupOf } from "../store/backup/backup.ts";
import { serverCrossStore } from "../store/cross-store.ts";
import { openStore } from "../store/store.ts";
import { peopleOf } from "./device.ts";
import { scratchFolder, sqliteFloor } from "./outcry.ts";

// Stores and servers in the test's own process, where it can set their clock and shorten their timeouts.

export const PATIENTLY = { timeout: 30_000, interval: 20 };

const closers = [];

/** `close` runs at `closeAll`, before whatever was opened earlier. */
export function closeLater(close) {
  closers.push(close);
}

export async function closeAll() {
  for (const close of closers.splice(0).reverse()) await close();
}

/** Its `clock` stands still until it is set, and its warnings are kept in `warnings`. */
export async function testStore(floor, options = {}, clock = { now: OPENING }) {
  const warnings = [];
  const store = await openStore(floor, () => clock.now, {
    warn: (text) => warnings.push(text),
    probeIntervals: { idle: Number.POSITIVE_INFINITY, failing: 0 },
    ...options,
  });
  closeLater(store.close);
  return Object.assign(store, { clock, warnings });
}

async function listen(store) {
  const server = await floorServer({ store, app: scratchFolder(), version: "0", address: () => "" });
  const address = `${await server.listen({ host: "127.0.0.1", port: 0 })}/`;
  return { server, address, invitation: (await administratorLink(store)).split("/").at(-1) };
}

/** Serves a store on loopback, and gives its people by badge. */
export async function serve(store, roles = { BRK: "broker" }) {
  const { server, ...outcry } = await listen(store);
  closeLater(() => server.close());
  return peopleOf(outcry, roles);
}

/** A floor server on the real clock, until the test ends. A deaf one hears nothing of what other processes write. */
export async function serveHere({ floor = sqliteFloor(), isDeaf = false } = {}) {
  const store = await openStore(floor);
  if (isDeaf) store.poll = async () => undefined;
  const { server, ...outcry } = await listen(store);
  onTestFinished(() => server.close().then(store.close));
  return { floor, store, ...outcry };
}

/** What a device is told of the floor: the status of its health check, and `isStoring` in a pong. */
export async function watcherOf(device) {
  const line = await device.openSocket();
  let sent = 0;
  return async () => {
    const { status } = await device.call("GET", "health");
    const mine = ++sent;
    line.say({ type: "ping", sent: mine });
    return [status, (await line.hear((message) => message.sent === mine)).isStoring];
  };
}

export function stage(store, cross, ticket = {}) {
  const command = { type: "stageTicket", ticket: { ...TICKET, ...ticket } };
  return serverCrossStore(store).submit({ id: cross, cross, actor: BROKER, command });
}

export function backupLines(store) {
  return store.snapshot(async (reading) => {
    let text = "";
    for await (const part of backupOf(reading, store.now())) text += part;
    return text.split("\n");
  });
}
