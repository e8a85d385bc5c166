import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { cleanUp } from "../../../server/testing/outcry.ts";
import { fingerprint, splitAt } from "../../../shared/cross/pricing/split.ts";
import { OutcomeUnknown } from "../../../shared/cross/store/cross-store.ts";
import { BROKER, OPENING, propose, TICKET, TO_MARKET } from "../../../shared/cross/testing/pit.ts";
import { STORE_CONTRACT } from "../../../shared/cross/testing/store-contract.ts";
import { isUp } from "../connection-state.ts";
import { createFloorClient } from "./client.ts";
import { memoryStorage, statusOf, testEnvironment, testFloor } from "./testing/test-floor.ts";

const BRK = { badge: "BRK", role: "broker" };
const ADMIN = { badge: "ADMIN", role: "administrator" };

afterAll(cleanUp);

async function openFloor(clock = { now: OPENING }) {
  const floor = await testFloor(() => clock.now);
  onTestFinished(floor.stop);
  return floor;
}

function open(person, given) {
  const client = createFloorClient(person, testEnvironment(given));
  onTestFinished(client.close);
  return client;
}

async function connect(person, given) {
  const client = open(person, given);
  await statusOf(client, ({ connection }) => isUp(connection));
  return client;
}

const submit = ({ store }, id, command) => store.submit({ id, cross: "x", actor: BROKER, command });

async function toProposal(client) {
  for (const [index, command] of [{ type: "stageTicket", ticket: TICKET }, ...TO_MARKET, propose("5.25")].entries())
    await submit(client, `c${index}`, command);
  const { cross } = client.cache.record("x");
  return { type: "execute", seen: fingerprint(splitAt(cross, cross.round, "5.25").value) };
}

/** A device whose Execute is held on its way to the floor. `held` gives the way to let it go on. */
function holdingExecute(device) {
  let hold = null;
  const held = new Promise((resolve) => {
    hold = resolve;
  });
  class WebSocket extends device.WebSocket {
    send(text) {
      if (text.includes('"execute"')) hold(() => super.send(text));
      else super.send(text);
    }
  }
  return { held, device: { ...device, WebSocket } };
}

describe("the store contract", () => {
  test.each(Object.keys(STORE_CONTRACT))("the floor client %s", async (name) => {
    const clock = { now: OPENING };
    const floor = await openFloor(clock);
    const broker = await connect(BRK, await floor.join(BRK));
    // No one role may do it all: only a broker stages, and only the administrator changes a class or a rule set.
    const { saveClass, removeClass, changeRuleSets } = (await connect(ADMIN, await floor.join(ADMIN))).store;
    await STORE_CONTRACT[name]({ ...broker.store, saveClass, removeClass, changeRuleSets }, clock);
  });
});

test("a tab leaves alone another's Execute in flight, and doubts it until it has the record itself", async () => {
  const device = await (await openFloor()).join(BRK);
  const storage = memoryStorage();
  const holding = holdingExecute(device);
  const first = await connect(BRK, { ...holding.device, storage });
  const executed = submit(first, "execute", await toProposal(first));
  const release = await holding.held;
  const second = await connect(BRK, { ...device, storage });
  expect([first, second].map(({ status }) => status.getState().unknown.length)).toEqual([0, 1]);
  release();
  expect((await executed).ok).toBe(true);
  await statusOf(second, ({ unknown }) => unknown.length === 0);
  expect(second.cache.record("x").cross.phase).toBe("executed");
  expect(storage.keys().filter((key) => key.includes("unanswered"))).toEqual([]);
});

test("an Execute that is withdrawn does nothing when it arrives late, and its id keeps that answer", async () => {
  const floor = await openFloor();
  const { device, held } = holdingExecute(await floor.join(BRK));
  const timeouts = { ...testEnvironment().timeouts };
  const client = await connect(BRK, { ...device, timeouts });
  const execute = await toProposal(client);
  timeouts.command = 1;
  const error = await submit(client, "execute", execute).catch((thrown) => thrown);
  timeouts.command = 60_000;
  expect(error).toBeInstanceOf(OutcomeUnknown);
  expect((await error.outcome).refusal.code).toBe("withdrawn");
  const again = submit(client, "execute", execute);
  (await held)();
  expect((await again).refusal.code).toBe("withdrawn");
  expect((await floor.crossStore.load("x")).value.cross.phase).toBe("proposed");
});

test("what the first release stored is taken up: its live tickets, its classes and its unknown commands", async () => {
  const floor = await openFloor();
  const device = await floor.join(BRK);
  const earlier = await connect(BRK, device);
  const command = await toProposal(earlier);
  const { entries } = earlier.cache.record("x");
  await submit(earlier, "execute", command);
  const stored = (key, state) => memoryStorage(new Map([[key, JSON.stringify({ state, version: 0 })]]));
  const client = open(BRK, {
    ...device,
    storage: stored("outcry.copies", { badge: "BRK", classes: earlier.cache.classes, live: { x: entries } }),
    tabStorage: stored("outcry.unknown", { commands: [{ id: "execute", cross: "x", command }] }),
  });
  expect(client.status.getState()).toMatchObject({ lastHeard: new Set(["x"]), unknown: [{ id: "execute" }] });
  expect(client.cache.classes).toHaveLength(1);
  await statusOf(client, ({ connection }) => isUp(connection));
  expect(client.status.getState()).toMatchObject({ lastHeard: new Set(), unknown: [] });
  expect(client.cache.record("x").cross.phase).toBe("executed");
});
