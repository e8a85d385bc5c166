import { setTimeout as pause } from "node:timers/promises";
import { expect, vi } from "vitest";
import { requestsOf } from "../../../../server/floor/requests.ts";
import { seededRandom } from "../../../../shared/base/random.ts";
import { isLive } from "../../../../shared/cross/model/state.ts";
import { fingerprint, splitAt } from "../../../../shared/cross/pricing/split.ts";
import { Unreachable } from "../../../../shared/cross/store/cross-store.ts";
import { BROKER, OPENING, propose, quote, TICKET, underlying } from "../../../../shared/cross/testing/pit.ts";
import { isUp } from "../../connection-state.ts";
import { createFloorClient } from "../client.ts";
import { auditedBroker, PERSON } from "./audited-broker.ts";
import { faultyNetwork } from "./faulty-network.ts";
import { testEnvironment, testFloor } from "./test-floor.ts";

const ROUNDS = 4;
const STEPS_PER_ROUND = 70;
const STEP_MILLISECONDS = 15;
const FAULT_RATE = 0.12;
const MEMBER = { badge: "ABC", role: "market-maker" };
const HASTY = { pingEvery: 80, slow: 60, stale: 250, reconnectMin: 5, reconnectMax: 30, request: 250, command: 120 };

/** Numbers from 0 to 1. */
function uniform(...parts) {
  const random = seededRandom(...parts);
  return () => random.between(0, 999_999) / 1_000_000;
}

/** What a broker who trusts the screen would do next. Each underlying price is used once, so a repeat can be seen. */
function nextCommand({ cross }, random, serial) {
  const { phase, round } = cross;
  if (random() < 0.2) return underlying(`80.${String(serial).padStart(3, "0")}1`);
  if (phase === "staged" || phase === "lapsed") return { type: "requestMarket" };
  if (phase === "requested")
    return round.quotes.some(({ badge }) => badge === "DPM") ? { type: "establishMarket" } : quote("DPM", 500);
  if (phase !== "proposed") return propose("5.25");
  return { type: "execute", seen: fingerprint(splitAt(cross, round, round.proposal).value) };
}

/**
 * A broker and a crowd member, each with the real client on a faulty network, against the real server. After each round
 * the faults stop, and both must come to hold what the server holds. The seed fixes the dice, but real sockets decide
 * the order of arrival, so a failing seed may need more than one run.
 */
export async function simulate(seed) {
  const random = uniform(seed);
  let now = OPENING;
  let serial = 0;
  const floor = await testFloor(() => now);
  const world = {
    floor,
    faults: [],
    crosses: [],
    truth: new Map(),
    /** Crosses that a restore has taken back since the last quiet moment. */
    rewound: new Set(),
    notDone: [],
    repeated: new Set(),
  };
  const followFloor = () => floor.store.subscribe(({ record }) => record && world.truth.set(record.id, record));
  followFloor();
  const timeouts = { ...HASTY };
  const networks = [
    faultyNetwork(await floor.join(PERSON), uniform(seed, "broker")),
    faultyNetwork(await floor.join(MEMBER), uniform(seed, "member")),
  ];
  const tablet = { network: networks[0], timeouts, items: new Map() };
  const { fetch, WebSocket } = networks[1];
  const reportError = (error) => world.faults.push(error.stack);
  const member = createFloorClient(MEMBER, testEnvironment({ fetch, WebSocket, timeouts, reportError }));
  let broker = auditedBroker(world, tablet);
  let backup = await floor.backUp();

  function brokerActs() {
    const [unsettled] = broker.unsettled;
    if (unsettled && random() < 0.3) {
      world.repeated.add(unsettled.id);
      return broker.submit(unsettled);
    }
    const id = `c${serial++}`;
    const record = [...broker.screen.records.values()].find((each) => each && isLive(each.cross));
    if (record)
      return broker.submit({ id, cross: record.id, actor: BROKER, command: nextCommand(record, random, serial) });
    if (!isUp(broker.client.status.getState().connection)) return;
    world.crosses.push(`x${serial}`);
    return broker.submit({ id, cross: `x${serial}`, actor: BROKER, command: { type: "stageTicket", ticket: TICKET } });
  }

  function memberQuotes() {
    const request = member.status.getState().requests?.find(({ asked }) => asked && !asked.proposal);
    if (!request) return;
    member.commands
      .send({ id: `m${serial++}`, cross: request.id, command: quote("ABC", 100 + serial) })
      .catch((error) => error instanceof Unreachable || reportError(error));
  }

  async function auditFloor() {
    for (const { id, entries } of world.truth.values()) {
      const prices = entries.flatMap(({ event }) => (event.type === "UnderlyingNoted" ? event.price : []));
      expect(prices, `Commands that took effect on ${id}`).toEqual([...new Set(prices)]);
    }
    const rows = await floor.store.database.selectFrom("answers").selectAll().execute();
    const done = rows.filter(({ answer }) => !JSON.parse(answer).refusal).map(({ id }) => id);
    const doneAfterAll = world.notDone.filter((id) => done.includes(`${PERSON.badge}/${id}`));
    expect(doneAfterAll, "Commands reported as not done, and done").toEqual([]);
  }

  async function goBack() {
    await auditFloor();
    for (const id of world.crosses) world.rewound.add(id);
    await floor.goBackTo(backup);
    world.truth.clear();
    followFloor();
    for (const id of world.crosses) {
      const record = await floor.crossStore.load(id);
      if (record.ok) world.truth.set(id, record.value);
    }
  }

  async function step() {
    now += 700;
    const roll = random();
    if (roll < 0.025) backup = await floor.backUp();
    else if (roll < 0.032) await goBack();
    else if (roll < 0.04) await floor.store.write(async ({ announce }) => announce("all"));
    else if (roll < 0.06) {
      const [optionClass] = await floor.crossStore.listClasses();
      await floor.crossStore.saveClass({ ...optionClass, marketLifeSeconds: 60 + serial++ });
    } else if (roll < 0.08) {
      broker.close();
      broker = auditedBroker(world, tablet);
    } else if (roll < 0.3) memberQuotes();
    else if (!broker.isBusy) void brokerActs();
    broker.audit();
    expect(world.faults, world.faults[0]).toEqual([]);
  }

  async function expectAgreement() {
    const byId = (a, b) => a.id.localeCompare(b.id);
    const seals = (summaries) => summaries.toSorted(byId).map(({ id, lastHash }) => [id, lastHash]);
    const live = await floor.crossStore.list({ live: true });
    const classes = await floor.crossStore.listClasses();
    const requests = (await requestsOf(floor.store, MEMBER.badge)).map(({ request }) => request);
    for (const { connection, unknown, lastHeard } of [broker.client, member].map(({ status }) => status.getState()))
      expect([isUp(connection), unknown, [...lastHeard]]).toEqual([true, [], []]);
    expect([broker.isBusy, broker.unsettled.size]).toEqual([false, 0]);
    for (const id of world.crosses)
      expect(broker.screen.records.get(id)?.entries, id).toEqual(world.truth.get(id)?.entries);
    expect(seals(broker.screen.live)).toEqual(seals(live));
    expect(broker.screen.classes).toEqual(classes);
    expect(member.status.getState().requests.toSorted(byId)).toEqual(requests.toSorted(byId));
  }

  try {
    for (let round = 0; round < ROUNDS; round++) {
      Object.assign(timeouts, HASTY);
      for (const network of networks) network.faultRate = FAULT_RATE;
      for (let count = 0; count < STEPS_PER_ROUND; count++) {
        await step();
        await pause(random() * 2 * STEP_MILLISECONDS);
      }
      for (const network of networks) network.faultRate = 0;
      // However slow the machine, the client's patience in the end outlasts it.
      const growMorePatient = () => {
        for (const name of ["stale", "request"]) timeouts[name] += 10;
      };
      await vi.waitFor(() => expectAgreement().finally(growMorePatient), { timeout: 30_000, interval: 25 });
      world.rewound.clear();
      await auditFloor();
      expect(world.faults, world.faults[0]).toEqual([]);
    }
  } catch (cause) {
    throw new Error(`Seed ${seed} failed. Run it alone with SEED=${seed}. ${cause.message}`, { cause });
  } finally {
    broker.close();
    member.close();
    await floor.stop();
  }
}
