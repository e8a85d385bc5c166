import { OutcomeUnknown, Unreachable } from "../../../../shared/cross/store/cross-store.ts";
import { BROKER } from "../../../../shared/cross/testing/pit.ts";
import { isUp } from "../../connection-state.ts";
import { createFloorClient } from "../client.ts";
import { memoryStorage, testEnvironment } from "./test-floor.ts";

export const PERSON = { badge: BROKER.name, role: "broker" };

/**
 * One page of a broker's tablet: the real client, and a subscriber that holds what a screen would. Whatever it sees
 * that must never happen goes to `world.faults`.
 */
export function auditedBroker(world, { network, timeouts, items }) {
  const { floor, faults } = world;
  let isOpen = true;
  const must = (holds, fault) => holds || !isOpen || faults.push(fault);
  // A page that is gone writes nothing more.
  const storage = Object.fromEntries(
    Object.entries(memoryStorage(items)).map(([name, act]) => [
      name,
      (...given) => (isOpen || !/^(set|remove)/.test(name)) && act(...given),
    ]),
  );
  const { fetch, WebSocket } = network;
  const reportError = (error) => faults.push(error.stack);
  const client = createFloorClient(PERSON, testEnvironment({ fetch, WebSocket, timeouts, storage, reportError }));
  const screen = { records: new Map(), live: [], classes: [] };
  const lastAnnounced = new Map();
  const countOf = (id) => screen.records.get(id)?.entries.length ?? 0;
  const expected = (error) => error instanceof Unreachable || reportError(error);

  function show(id, record) {
    const wentBack = (record?.entries.length ?? 0) < countOf(id);
    must(!wentBack || world.rewound.has(id), `${id} went back on the screen, and not on the floor`);
    screen.records.set(id, record);
  }
  const load = (id) => client.store.load(id).then((loaded) => show(id, loaded.value), expected);
  const list = () => client.store.list({ live: true }).then((live) => Object.assign(screen, { live }), expected);
  const listClasses = () => client.store.listClasses().then((classes) => Object.assign(screen, { classes }), expected);

  client.store.subscribe((change) => {
    if (change === "classes") return listClasses();
    if (change === "all") return [list(), listClasses(), ...world.crosses.map(load)];
    const { cross, record, summary } = change;
    if (record) lastAnnounced.set(cross, record);
    if (record) show(cross, record);
    else void load(cross);
    if (!summary) return list();
    if (screen.live.some(({ id, count }) => id === cross && count >= summary.count)) return;
    screen.live = [...screen.live.filter(({ id }) => id !== cross), ...(summary.live ? [summary] : [])];
  });

  function audit() {
    const { lastHeard, unknown } = client.status.getState();
    for (const id of world.crosses) {
      const record = client.cache.record(id);
      if (!record) continue;
      const isConfirmed = network.confirmed.has(record.entries.at(-1).hash);
      must(lastHeard.has(id) || isConfirmed, `${id} passes for current, unconfirmed on this connection`);
      const hasTraded = world.truth.get(id)?.cross.trades.length > record.cross.trades.length;
      const isFlagged = unknown.some(({ cross, command }) => cross === id && command.type === "execute");
      must(!hasTraded || isFlagged || self.executing === id, `${id} has traded, and the tablet does not suspect it`);
    }
  }

  let atConnect = null;
  network.onConnect = () => {
    atConnect = { restores: floor.restores, records: [...world.truth.values()] };
  };
  network.onDisconnect = audit;
  client.status.subscribe(({ connection }, before) => {
    if (!isUp(connection) || isUp(before.connection) || atConnect.restores !== floor.restores) return;
    for (const { id, entries } of atConnect.records)
      must(countOf(id) >= entries.length, `The header says Connected before ${id} has caught up`);
  });

  function take(submission, answer) {
    const { id, cross, command } = submission;
    if (!answer.ok) return command.type === "execute" && world.notDone.push(id);
    const { entries } = answer.value;
    const isAnnounced = lastAnnounced.get(cross)?.entries[entries.length - 1]?.hash === entries.at(-1).hash;
    must(isAnnounced, `${id} was answered before its record was announced`);
  }

  const self = {
    client,
    screen,
    audit,
    isBusy: false,
    /** Commands whose outcome this page is still waiting for. */
    unsettled: new Set(),
    async submit(submission) {
      const { id, cross, command } = submission;
      Object.assign(self, { isBusy: true, executing: command.type === "execute" ? cross : undefined });
      try {
        take(submission, await client.store.submit(submission));
      } catch (error) {
        if (error instanceof OutcomeUnknown) {
          self.unsettled.add(submission);
          void error.outcome.then((answer) => self.unsettled.delete(submission) && take(submission, answer));
        } else if (error instanceof Unreachable && !world.repeated.has(id)) world.notDone.push(id);
        else expected(error);
      }
      Object.assign(self, { isBusy: false, executing: undefined });
    },
    close() {
      isOpen = false;
      client.close();
    },
  };
  for (const id of world.crosses) void load(id);
  return self;
}
