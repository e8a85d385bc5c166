import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { createStore } from "zustand/vanilla";
import { PATIENTLY } from "../../../server/testing/in-process.ts";
import { cleanUp } from "../../../server/testing/outcry.ts";
import { official, report, rule } from "../../../shared/cross/testing/disputed.ts";
import { BROKER, OPENING, TICKET } from "../../../shared/cross/testing/pit.ts";
import { createFloorClient } from "../../data/joined/client.ts";
import { testEnvironment, testFloor } from "../../data/joined/testing/test-floor.ts";
import { readFills } from "../../market-maker/fills/read-fills.ts";
import { followAlerts } from "./follow-alerts.ts";

afterAll(cleanUp);

test("a long day is read whole, and a returning device hears of a ruling on its first fill", async () => {
  let [now, sent] = [OPENING, 0];
  const floor = await testFloor(() => now);
  onTestFinished(floor.stop);
  async function send(cross, actor, command) {
    expect((await floor.crossStore.submit({ id: `c${sent++}`, cross, actor, command })).refusal).toBeUndefined();
  }
  const stage = (cross) => send(cross, BROKER, { type: "stageTicket", ticket: TICKET });
  async function trade(cross) {
    await send(cross, BROKER, { type: "requestMarket" });
    await send(cross, BROKER, report([{ id: "ABC", party: "crowd", quantity: 1000, price: "5.25" }], now));
  }
  async function device(person) {
    const [network, saved] = [await floor.join(person), createStore(() => ({}))];
    return async function visit() {
      const client = createFloorClient(person, testEnvironment(network));
      const batches = [];
      onTestFinished(client.close);
      followAlerts(person, client, saved, (alerts) => batches.push(alerts.map(({ title }) => title)));
      await vi.waitFor(() => expect(saved.getState().heardAt).toBeGreaterThan(now - 60_000), PATIENTLY);
      return { client, batches };
    };
  }
  const [member, judge] = [
    await device({ badge: "ABC", role: "market-maker" }),
    await device({ badge: "OFA", role: "official" }),
  ];
  for (let place = 1; place <= 105; place++) await stage(`x${place}`).then(() => trade(`x${place}`));
  await stage("overnight");
  now += 3_600_000;
  for (const { client, batches } of [await member(), await judge()]) {
    expect(batches).toEqual([]);
    client.close();
  }

  now += 86_400_000;
  await trade("overnight");
  for (const cross of ["x1", "x2"])
    await send(
      cross,
      { role: "party", name: "BRK" },
      { type: "openDispute", round: 1, question: "other", claim: "No" },
    );
  await send("x1", official("OFB"), rule("nullify"));
  now += 3_600_000;
  const { client, batches } = await member();
  expect(batches).toEqual([["Sold 1,000 at 5 1/4"], ["Ruling: no fill"]]);
  expect((await judge()).batches).toEqual([["BRK disputes ticket 2"]]);

  const numbersOn = async (day) => (await readFills(client.api, { day })).crosses.map(({ number }) => number);
  expect(await numbersOn("2026-12-21")).toEqual(Array.from({ length: 105 }, (_, place) => 105 - place));
  expect(await numbersOn("2026-12-22")).toEqual([106, 2, 1]);
  for (const query of ["day=soon", "since=-1", "day=2026-12-21&since=5"])
    expect((await client.api.call("GET", `fills?${query}`)).refusal.code).toBe("invalid");
});

test("both brokers hear of a reassignment, and the new one of a cancellation", async () => {
  let [now, sent] = [OPENING, 0];
  const floor = await testFloor(() => now);
  onTestFinished(floor.stop);
  async function send(actor, command) {
    now += 600_000;
    expect((await floor.crossStore.submit({ id: `c${sent++}`, cross: "a", actor, command })).refusal).toBeUndefined();
  }
  async function broker(badge) {
    const [person, saved, heard] = [{ badge, role: "broker" }, createStore(() => ({})), []];
    const client = createFloorClient(person, testEnvironment(await floor.join(person)));
    onTestFinished(client.close);
    followAlerts(person, client, saved, (alerts) =>
      heard.push(...alerts.map((each) => `${each.title}. ${each.detail}`)),
    );
    await vi.waitFor(() => expect(saved.getState().inbox).toBeDefined(), PATIENTLY);
    return heard;
  }
  await send(BROKER, { type: "stageTicket", ticket: TICKET });
  const [old, taker] = [await broker(BROKER.name), await broker("BRX")];
  await send(official("OFA"), { type: "reassignTicket", broker: "BRX", reason: "Taken ill" });
  const why = "OFA reassigned the ticket to BRX: “Taken ill”";
  await vi.waitFor(
    () =>
      expect([old, taker]).toEqual([
        [`Ticket 1 is no longer yours. ${why.replace("the ticket", "ticket 1")}`],
        [`Ticket 1 is now yours. ${why}`],
      ]),
    PATIENTLY,
  );
  await send(official("OFA"), { type: "cancelTicket", reason: "Halted" });
  await vi.waitFor(
    () => expect(taker[1]).toBe("Ticket 1 was cancelled. OFA cancelled the ticket: “Halted”"),
    PATIENTLY,
  );
  expect([old.length, taker.length]).toEqual([1, 2]);
});
