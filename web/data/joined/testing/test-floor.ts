import { WebSocket } from "ws";
import { invite } from "../../../../server/floor/people.ts";
import { floorServer } from "../../../../server/floor/server.ts";
import { backupOf } from "../../../../server/store/backup/backup.ts";
import { restore } from "../../../../server/store/backup/restore.ts";
import { serverCrossStore } from "../../../../server/store/cross-store.ts";
import { takeSeat } from "../../../../server/store/seats.ts";
import { openStore } from "../../../../server/store/store.ts";
import { scratchFolder } from "../../../../server/testing/outcry.ts";
import { TIMEOUTS } from "../environment.ts";

/** The address that clients are given. Their requests go to whichever port the floor has now. */
const ADDRESS = "http://127.0.0.1/";

/** The real server in this process, on loopback and on the given clock. */
export async function testFloor(now) {
  const floor = {
    restores: 0,
    async start(backup) {
      const store = await openStore({ OUTCRY_DATA: scratchFolder() }, now);
      if (backup) await restore(store, backup);
      const server = await floorServer({ store, app: scratchFolder(), version: "0", address: () => ADDRESS });
      const address = await server.listen({ host: "127.0.0.1", port: 0 });
      Object.assign(floor, { store, server, crossStore: serverCrossStore(store), port: new URL(address).port });
    },
    async stop() {
      floor.port = undefined;
      await floor.server.close();
      await floor.store.close();
    },
    backUp: () =>
      floor.store.snapshot(async (reading) => {
        let text = "";
        for await (const part of backupOf(reading, now())) text += part;
        return text.split("\n");
      }),
    /** Replaces the floor with a new one, restored from a backup. */
    async goBackTo(backup) {
      await floor.stop();
      floor.restores++;
      await floor.start(backup);
    },
    /** Joins a person, and gives the means by which their device reaches the floor. */
    async join(person) {
      const invited = await invite(floor.store, person, ["XYZ"]);
      const { token } = await floor.store.write((writing) => takeSeat(writing, invited.value.token));
      const headers = { Authorization: `Bearer ${token}` };
      function located(address) {
        if (!floor.port) throw new Error("The floor is down");
        return Object.assign(new URL(address), { port: floor.port });
      }
      return {
        fetch: async (address, options) =>
          fetch(located(address), { ...options, headers: { ...options?.headers, ...headers } }),
        WebSocket: class extends WebSocket {
          constructor(address) {
            super(located(address), { headers });
          }
        },
      };
    },
  };
  await floor.start();
  return floor;
}

export function memoryStorage(items = new Map()) {
  return {
    keys: () => [...items.keys()],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

export function testEnvironment(given) {
  return {
    address: ADDRESS,
    storage: memoryStorage(),
    tabStorage: memoryStorage(),
    // So long that a busy machine never runs into them.
    timeouts: { ...TIMEOUTS, pingEvery: 100, reconnectMin: 10, stale: 60_000, request: 60_000, command: 60_000 },
    reportError(error) {
      throw error;
    },
    ...given,
  };
}

/** Resolves once the client's status passes the test. */
export function statusOf({ status }, test) {
  return new Promise((resolve) => {
    const check = () => test(status.getState()) && resolve(leave());
    const leave = status.subscribe(check);
    check();
  });
}
