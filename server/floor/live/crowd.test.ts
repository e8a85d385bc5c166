import { afterAll, afterEach, expect, test } from "vitest";
import { SAMPLE_CLASS } from "../../../shared/cross/model/option-class.ts";
import { fingerprint, splitAt } from "../../../shared/cross/pricing/split.ts";
import { doubtsAbout } from "../../../shared/cross/record/doubts.ts";
import { history } from "../../../shared/cross/record/narrate.ts";
import { memoryStore } from "../../../shared/cross/store/memory-store.ts";
import { customer, propose, quote, TICKET, TO_MARKET, underlying } from "../../../shared/cross/testing/pit.ts";
import { carryingOn } from "../../../shared/floor/carry-on.ts";
import { withQuoteNews } from "../../../shared/floor/request.ts";
import { factsOfRecord } from "../../../shared/review/patterns/from-record.ts";
import { closeAll, PATIENTLY, serve, testStore } from "../../testing/in-process.ts";
import { cleanUp, sqliteFloor } from "../../testing/outcry.ts";
import { hasPostgres, startPostgres } from "../../testing/postgres.ts";
import { PresenceTracker } from "./presence.ts";

const ROLES = { BRK: "broker", BRX: "broker", ABC: "market-maker", OFA: "official" };
const STAGE = { type: "stageTicket", ticket: TICKET };
const ASK = { type: "requestMarket" };
const CANCEL = { type: "cancelTicket", reason: "The customer called" };
const reassign = (broker, reason = "Taken ill") => ({ type: "reassignTicket", broker, reason });

afterEach(closeAll);
afterAll(cleanUp);

async function floor() {
  const store = await testStore(sqliteFloor());
  return { store, ...(await serve(store, ROLES)) };
}
const get = async (device, path) => (await device.call("GET", path)).body;
const refusalOf = async (device, command) => (await device.send("a", command)).body.refusal;
const story = async (device) => history((await device.record("a")).entries).map(({ text }) => text);

test("an official cancels with a reason, and the broker cannot undo it", async () => {
  const { BRK, ABC, OFA } = await floor();
  await BRK.run("a", STAGE, ASK);
  for (const reason of [undefined, " "]) expect((await refusalOf(OFA, { ...CANCEL, reason })).field).toBe("reason");
  await OFA.run("a", CANCEL);
  expect((await refusalOf(BRK, { type: "undo" })).code).toBe("final");
  expect((await story(BRK)).at(-1)).toBe("Ticket cancelled: “The customer called”");
  expect(await get(ABC, "requests")).toEqual([]);
  expect((await refusalOf(OFA, reassign("BRX"))).code).toBe("out-of-turn");
});

test("a reassigned ticket is the new broker's alone, market and all, and can be given back", async () => {
  const { BRK, BRX, OFA } = await floor();
  await BRK.run("a", STAGE, ...TO_MARKET);
  const [old, taker] = [await BRK.openSocket(), await BRX.openSocket()];
  await old.hear(({ type }) => type === "prices");
  for (const broker of ["BRK", "ABC", "NONE"]) expect((await refusalOf(OFA, reassign(broker))).field).toBe("broker");
  expect((await refusalOf(OFA, reassign("BRX", ""))).field).toBe("reason");
  old.messages.length = 0;
  await OFA.run("a", reassign("BRX"));

  const { summary, entries } = await taker.hear(({ type }) => type === "cross");
  expect([summary.broker, summary.phase, entries.length]).toEqual(["BRX", "in-effect", summary.count]);
  const gone = { code: "reassigned", message: "OFA reassigned ticket 1 to BRX: “Taken ill”" };
  expect([await refusalOf(BRK, propose("5.25")), (await get(BRK, "crosses/a")).refusal]).toEqual([gone, gone]);
  const held = async (broker) => [(await get(broker, "crosses")).length, (await get(broker, "search")).total];
  expect([await held(BRK), await held(BRX)]).toEqual([
    [0, 0],
    [1, 1],
  ]);
  await BRX.run("a", propose("5.25"));
  expect((await story(BRX)).at(-2)).toBe("Ticket reassigned from BRK to BRX: “Taken ill”");

  await OFA.run("a", reassign("BRK"));
  const back = await old.hear(({ type }) => type === "cross");
  expect(old.messages.map(({ type }) => type)).toEqual(["changed", "cross"]);
  expect(back.entries).toHaveLength(back.summary.count);
  expect((await get(BRX, "crosses/a")).refusal.message).toContain("to BRK");
});

test.each([
  ["reassigned", reassign("BRX")],
  ["cancelled", CANCEL],
])("an order that was %s while its broker carried it on cannot trade again, and goes to review", async (_, command) => {
  const { store, BRK, OFA } = await floor();
  await BRK.run("a", STAGE, ...TO_MARKET);
  const device = memoryStore(store.now, [SAMPLE_CLASS]);
  let sent = 0;
  const work = async (command) =>
    (await device.submit({ id: `c${sent++}`, cross: "b", actor: { role: "broker", name: "BRK" }, command })).value;
  for (const each of [...carryingOn(await BRK.record("a")), { type: "establishMarket" }]) await work(each);
  const { cross } = await work(propose("5.25"));
  const { entries } = await work({ type: "execute", seen: fingerprint(splitAt(cross, cross.round, "5.25").value) });
  await OFA.run("a", command);

  expect((await BRK.call("POST", "handovers", { id: "b", entries })).status).toBe(200);
  expect((await OFA.record("a")).cross).toMatchObject({ phase: "cancelled", continuedAs: { cross: "b" } });
  expect(doubtsAbout((await OFA.record("b")).cross)).toEqual([{ kind: "taken-away" }]);
});

test("a trade counts for the broker who made it", async () => {
  const { store, BRK, BRX, OFA } = await floor();
  await BRK.toProposal("a");
  await OFA.run("a", reassign("BRX"));
  store.clock.now += 3000;
  await BRX.run("a", await BRX.execution("a"));
  expect(factsOfRecord(await OFA.record("a")).map(({ broker }) => broker)).toEqual(["BRX"]);
});

test("a revoked broker's request leaves the crowd's screens until the ticket has a broker again", async () => {
  const { ADMIN, BRK, ABC, OFA } = await floor();
  await BRK.run("a", STAGE, ASK);
  const phone = await ABC.openSocket();
  expect((await phone.hear(({ type }) => type === "requests")).requests).toHaveLength(1);
  await ADMIN.call("DELETE", "people/BRK");
  expect(await phone.hear(({ type }) => type === "request")).toEqual({ type: "request", id: "a" });
  expect(await get(ABC, "requests")).toEqual([]);
  expect(await get(OFA, "brokers")).toEqual({ joined: ["BRX"], revoked: ["BRK"] });
  await OFA.run("a", reassign("BRX"));
  const { request } = await phone.hear(({ request }) => request);
  expect([request]).toEqual(await get(ABC, "requests"));
});

test("a revoked member leaves the roster, the wait and later requests, and their firm quote stays", async () => {
  const { store, ADMIN, BRK } = await floor();
  await ADMIN.invite("ABC", "market-maker");
  const roster = async () => (await get(BRK, "classes"))[0].roster.map(({ badge }) => badge);
  const quoted = async () => (await BRK.record("a")).cross.round.quotes.map(({ badge }) => badge);
  await BRK.run("a", STAGE, ASK, quote("ABC", 300), quote("JKL", 300), { type: "establishMarket" });
  const devices = (await get(ADMIN, "people")).filter(({ badge }) => badge === "ABC");
  for (const { id } of devices) {
    expect(await roster()).toContain("ABC");
    await ADMIN.call("DELETE", `devices/${id}`);
  }
  expect(await roster()).toEqual(["DPM", "JKL", "MNO", "PQR"]);
  await BRK.run("a", propose("5.25"));
  expect([(await BRK.record("a")).cross.round.awaiting, await quoted()]).toEqual([undefined, ["ABC", "JKL"]]);
  store.clock.now += 61_000;
  await BRK.run("a", ASK);
  expect(await quoted()).toEqual(["JKL"]);
});

test("a pass on the request is on the record until the member quotes", async () => {
  const { BRK, ABC } = await floor();
  await BRK.run("a", STAGE, ASK);
  await ABC.run("a", { type: "enterQuote", badge: "ABC", role: "market-maker" });
  expect([(await story(BRK)).at(-1), (await get(ABC, "requests"))[0].asked.hasPassed]).toEqual([
    "ABC passes on the request",
    true,
  ]);
  await ABC.run("a", quote("ABC", 300), { type: "enterQuote", badge: "ABC", role: "market-maker" });
  expect([(await story(BRK)).at(-1), (await BRK.record("a")).cross.round.passed]).toEqual([
    "ABC is off the market",
    [],
  ]);
});

test("a socket that takes quotes alone knows all that another does, at the same moments", async () => {
  const { BRK, ABC } = await floor();
  const lines = [await ABC.openSocket(), await ABC.openSocket(undefined, "?quotes=changes")];
  for (const line of lines) await line.hear(({ type }) => type === "requests");
  const [market, ask] = [TO_MARKET.slice(1), TO_MARKET[0]];
  const late = [quote("MNO", 100), customer(50, "5.25"), quote("MNO", 200), propose("5.25"), quote("PQR", 100)];
  await BRK.run("a", STAGE, ask, ...market, ...late, { type: "undo" }, quote("ZED", 10, "5", "5.125"), ask);
  await BRK.run("a", quote("JKL", 0, null, null), quote("DPM", 700), underlying("80.1"));
  for (const line of lines) {
    line.say({ type: "ping", sent: 1 });
    await line.hear(({ type }) => type === "pong");
  }
  const [whole, brief] = lines.map(({ messages }) => messages.filter(({ id }) => id === "a"));
  const known = [];
  for (const message of brief) known.push(message.request ?? withQuoteNews(known.at(-1), message));
  expect(known).toEqual(whole.map(({ request }) => request));
  expect(brief.filter(({ type }) => type === "quote")).toHaveLength(6);
});

test("only a broker is told who is connected", async () => {
  const { BRK, ABC } = await floor();
  const [tablet, phone] = [await BRK.openSocket(), await ABC.openSocket()];
  let sent = 0;
  async function pong(line) {
    const mine = ++sent;
    line.say({ type: "ping", sent: mine });
    return (await line.hear((message) => message.sent === mine)).presence;
  }
  const gently = { ...PATIENTLY, interval: 100 };
  await expect.poll(() => pong(tablet), gently).toEqual({ connected: ["ABC"], away: [] });
  expect([await pong(tablet), await pong(phone)]).toEqual([undefined, undefined]);
  phone.socket.close();
  await expect.poll(() => pong(tablet), gently).toEqual({ connected: [], away: ["ABC"] });
});

test.runIf(hasPostgres)("a member is connected while any device answers any living process", async () => {
  const postgres = await startPostgres();
  try {
    const [location, clock] = [await postgres.newSchema(), { now: 1e12 }];
    const one = new PresenceTracker(await testStore(location, {}, clock));
    const other = new PresenceTracker(await testStore(location, {}, clock));
    const seats = ["ABC", "JKL"].map((badge) => ({ id: badge, badge, role: "market-maker" }));
    let pings = 0;
    const device = (seat, silence = 0) => ({
      seat,
      isCrowd: true,
      heardAt: performance.now() - silence,
      socket: { readyState: 1, OPEN: 1, ping: () => pings++ },
    });
    const connected = (tracker, ...devices) => tracker.update(devices, seats).then(() => tracker.current.connected);
    const [abc, jkl] = seats;

    await connected(other, device(abc), device(jkl));
    expect(await connected(one, device(abc))).toEqual(["ABC", "JKL"]);
    expect(await connected(one)).toEqual(["ABC", "JKL"]);
    // A socket that is open, and no longer answers.
    await connected(other, device(abc), device(jkl, 8000));
    expect([await connected(one), pings]).toEqual([["ABC"], 1]);
    // A lease is renewed while its process lives, and runs out once it is killed.
    clock.now += 6000;
    await connected(other, device(abc));
    clock.now += 6000;
    expect(await connected(one)).toEqual(["ABC"]);
    clock.now += 2000;
    expect(await connected(one, device(jkl))).toEqual(["JKL"]);
    expect(one.current.away).toEqual(["ABC"]);
  } finally {
    await closeAll();
    await postgres.crash();
  }
});
