import { afterAll, afterEach, describe, expect, test } from "vitest";
import { startingMarket } from "../../../shared/cross/pricing/fed-market.ts";
import { customer, propose, quote, TICKET } from "../../../shared/cross/testing/pit.ts";
import { carryingOn } from "../../../shared/floor/carry-on.ts";
import { isPaused } from "../../../shared/floor/feed/sampling.ts";
import { listedCalendar, parseLegs } from "../../../shared/notation/parse-order.ts";
import { closeAll, serve, testStore } from "../../testing/in-process.ts";
import { cleanUp, sqliteFloor } from "../../testing/outcry.ts";
import { sampleQuotes } from "./quotes.ts";

afterEach(closeAll);
afterAll(cleanUp);

const CALL = TICKET.legs[0].symbol;
const SPREAD = parseLegs("XYZ SEP 80/85 CS", listedCalendar("2026-12-21")).value;
const [REQUEST, ESTABLISH] = [{ type: "requestMarket" }, { type: "establishMarket" }];
const fed = (bid, offer, more) => ({ symbol: CALL, bid, offer, ...more });

async function floor() {
  const store = await testStore(sqliteFloor());
  const people = await serve(store, { BRK: "broker", MNO: "market-maker", FEED: "feed" });
  const { BRK, FEED } = people;
  return {
    ...people,
    store,
    post: async (...quotes) => (await FEED.call("POST", "quotes", { quotes })).body,
    stage: (ticket) => BRK.run("x", { type: "stageTicket", ticket: { ...TICKET, ...ticket } }),
    cross: async () => (await BRK.record("x")).cross,
    split: async () => (await BRK.call("GET", "crosses/x/split")).body,
    wait: (seconds) => (store.clock.now += seconds * 1000),
  };
}

test("a quote fills Elsewhere, starts the crowd's quote, and is kept as at the request and the execution", async () => {
  const { BRK, MNO, post, stage, cross, split, wait } = await floor();
  await post(fed("4.95", "5.30", { symbol: "XYZ   270917C00080000", customerOfferSize: 200, customerBidSize: 0 }));
  await stage();
  await BRK.run("x", REQUEST);
  expect((await MNO.call("GET", "requests")).body[0].asked.fedMarket).toEqual({ bid: "4.875", offer: "5.375" });
  await BRK.run("x", quote("ABC", 900), ESTABLISH, propose("5.25"));
  expect((await split()).awaiting).toEqual(["MNO"]);
  wait(4);
  await post(fed("5", "5.125"));
  await BRK.run("x", { type: "execute", seen: (await split()).seen });
  expect((await cross()).trades).toMatchObject([
    {
      round: { fedQuotes: [fed("4.95", "5.3", { customerOfferSize: 200 })] },
      fedQuotes: [fed("5", "5.125")],
      throughAway: "5.125",
    },
  ]);
  expect((await split()).refusal.message).toContain("phase is executed");
});

test("a stale, late or crossed quote is never used, and one bad quote spoils no other", async () => {
  const { BRK, store, post, stage, cross, wait } = await floor();
  await post(fed("5", "5.25", { at: store.clock.now - 10_000 }));
  await stage();
  expect((await cross()).awayMarket).toBeUndefined();
  await post(fed("5", "5.25"));
  await post(fed("1", "2", { at: store.clock.now - 1 }));
  await BRK.run("x", REQUEST);
  expect((await cross()).awayMarket).toEqual({ bid: "5", offer: "5.25" });
  expect(carryingOn(await BRK.record("x")).map(({ type }) => type)).not.toContain("noteAwayMarket");
  wait(10);
  await sampleQuotes(store);
  expect(await cross()).toMatchObject({ awayMarket: undefined, fed: { quotes: [] } });

  await post(fed("5", "5.25"));
  expect(await post(fed("5.5", "5.25"), fed("80", "80.1", { symbol: "XYZ" }))).toEqual({
    unusable: [{ index: 0, cause: "XYZ Sep 17, 2027 $80 call has a crossed market: its bid is above its offer." }],
  });
  await BRK.run("x", quote("ABC", 900), ESTABLISH);
  expect((await cross()).awayMarket).toBeUndefined();
  expect((await post(fed("1", "2", { symbol: "XYZ 99" }))).refusal.field).toBe("quotes[0].symbol");
});

test("the broker's own entry stands, Undo passes over the feed, and only a long-idle ticket stops following it", async () => {
  const { BRK, store, post, stage, cross, wait } = await floor();
  await stage();
  await BRK.run("x", REQUEST, { type: "noteAwayMarket", market: { bid: "4", offer: "6" } }, customer(100, "5.25"));
  await post(fed("5", "5.25"));
  await sampleQuotes(store);
  await BRK.run("x", { type: "undo" });
  expect(await cross()).toMatchObject({
    awayMarket: { bid: "4" },
    round: { customers: [] },
    fed: { quotes: [{ bid: "5" }] },
  });
  const before = (await cross()).last.sequence;
  for (let second = 1; second <= 90; second += 1) {
    wait(1);
    await post(fed("5", `${6 + second}`));
    await sampleQuotes(store);
  }
  expect((await cross()).fed.quotes).toMatchObject([{ offer: "96" }]);
  expect((await cross()).last.sequence - before).toBe(33);
  wait(10);
  await sampleQuotes(store);
  expect(isPaused(await BRK.record("x"))).toBe(false);
  await post(fed("5", "5.25"));
  wait(8);
  await sampleQuotes(store);
  wait(15 * 60);
  await post(fed("5", "5.25"));
  await sampleQuotes(store);
  expect(isPaused(await BRK.record("x"))).toBe(true);
  await BRK.run("x", quote("ABC", 900));
  wait(2);
  await sampleQuotes(store);
  expect((await cross()).fed.quotes).toHaveLength(1);
});

test.each([
  [(now) => now / 1000 + 0.5, "seems to be in seconds. Give it in milliseconds since 1970."],
  [(now) => now * 1e6, "seems to be in too fine a unit"],
  [(now) => now + 3_600_000, "3,600 seconds ahead of the floor's clock"],
  [(now) => now - 10_000, "10 seconds behind the floor's clock, so it is stale"],
])("a quote with a wrong time is listed with its cause, and the last one stands (%#)", async (at, cause) => {
  const { store, post, stage, cross } = await floor();
  expect(await post(fed("5", "5.25", { at: store.clock.now + 5000 }))).toEqual({ unusable: [] });
  expect(await post(fed("1", "2", { at: at(store.clock.now) }))).toEqual({
    unusable: [{ index: 0, cause: expect.stringContaining(cause) }],
  });
  await stage();
  expect((await cross()).awayMarket).toEqual({ bid: "5", offer: "5.25" });
});

describe("a package", () => {
  const legs = (first, second) =>
    [first, second].map(([bid, offer], leg) => fed(bid, offer, { symbol: SPREAD[leg].symbol }));
  async function proposed() {
    const made = await floor();
    await made.post(...legs(["5", "5.25"], ["3", "3.25"]));
    await made.stage({ legs: SPREAD });
    await made.BRK.run("x", REQUEST);
    const cross = await made.cross();
    expect(startingMarket(cross, cross.round)).toEqual({ bid: "1.75", offer: "2.25" });
    await made.BRK.run("x", quote("ABC", 900, "1.75", "2.25"), ESTABLISH, propose("2"));
    made.wait(4);
    const { seen, legPrices } = await made.split();
    expect(legPrices).toEqual(["5.125", "3.125"]);
    return { ...made, execute: async () => (await made.BRK.send("x", { type: "execute", seen })).body.refusal };
  }

  test("keeps its leg prices while the quotes allow them", async () => {
    const { post, execute, cross } = await proposed();
    await post(...legs(["5", "5.75"], ["3", "3.75"]));
    expect(await execute()).toBeUndefined();
    expect((await cross()).trades[0].fedQuotes).toMatchObject([{ offer: "5.75" }, { offer: "3.75" }]);
  });

  test("is not executed at a leg price that the quotes have left", async () => {
    const { post, execute, split } = await proposed();
    await post(...legs(["5.25", "5.5"], ["3.25", "3.5"]));
    expect((await execute()).code).toBe("split-changed");
    expect((await split()).legPrices).toEqual(["5.375", "3.375"]);
  });

  test("is not priced from quotes that have gone stale", async () => {
    const { wait, execute, split } = await proposed();
    wait(6);
    expect((await execute()).message).toBe("The feed has no fresh quote. Enter the market for legs 1 and 2.");
    expect((await split()).pricesLegsLater).toBe(true);
  });

  async function unpriced() {
    const made = await proposed();
    made.wait(6);
    await made.execute();
    await made.BRK.run("x", { type: "execute", seen: (await made.split()).seen, pricesLegsLater: true });
    return made;
  }

  test("that traded without leg prices takes the first quotes to come back", async () => {
    const { BRK, store, post, wait, cross } = await unpriced();
    for (const quotes of [legs(["5", "5.25"], ["3", "3.25"]), legs(["6", "6.25"], ["4", "4.25"])]) {
      wait(1800);
      await post(...quotes);
      await sampleQuotes(store);
    }
    await BRK.run("x", { type: "priceLegs" });
    expect((await cross()).trades[0].legPricing.nets[0].legPrices).toEqual(["5.125", "3.125"]);
  });

  test("is not priced from another day's quotes", async () => {
    const { store, post, wait, cross } = await unpriced();
    wait(86_400);
    await post(...legs(["5", "5.25"], ["3", "3.25"]));
    await sampleQuotes(store);
    expect((await cross()).legMarkets).toEqual([undefined, undefined]);
  });
});
