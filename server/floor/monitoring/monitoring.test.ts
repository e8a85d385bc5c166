import { sql } from "kysely";
import { afterAll, afterEach, beforeEach, expect, test, vi } from "vitest";
import { TICKET } from "../../../shared/cross/testing/pit.ts";
import { StoreFailure } from "../../store/failure.ts";
import { Device } from "../../testing/device.ts";
import { closeAll, PATIENTLY, serve, testStore } from "../../testing/in-process.ts";
import { cleanUp, sqliteFloor } from "../../testing/outcry.ts";
import { logFailure, setLogLevel } from "../log.ts";
import { boundedLog } from "./refusals.ts";

let logged = [];
beforeEach(() => {
  logged = [];
  vi.spyOn(console, "error").mockImplementation((line) => logged.push(line));
});
afterEach(async () => {
  vi.useRealTimers();
  setLogLevel("info");
  await closeAll();
  vi.restoreAllMocks();
});
afterAll(cleanUp);

async function scrape(device) {
  const { body } = await device.call("GET", "metrics");
  return Object.fromEntries([...body.matchAll(/^outcry_(\S+) (\S+)$/gm)].map(([, name, value]) => [name, +value]));
}

test("the metrics count commands and sockets, and give the feed's age", async () => {
  const store = await testStore(sqliteFloor());
  const { BRK, FEED, MON } = await serve(store, { BRK: "broker", FEED: "feed", MON: "monitor" });
  const before = await scrape(MON);
  const line = await BRK.openSocket();
  await line.send("x", { type: "stageTicket", ticket: TICKET });
  await BRK.send("x", { type: "establishMarket" });
  await MON.call("GET", "me");
  await FEED.call("POST", "prices", { prices: [{ root: "XYZ", price: "80" }] });
  store.clock.now += 7000;
  const after = await scrape(MON);
  const added = (name) => after[name] - (before[name] ?? 0);
  const outcomes = ["accepted", "refused", "unavailable", "bug"];
  expect(outcomes.map((outcome) => added(`commands_total{outcome="${outcome}"}`))).toEqual([1, 1, 0, 0]);
  expect(added('command_duration_seconds_count{type="stageTicket"}')).toBe(1);
  expect(added('access_refusals_total{code="forbidden"}')).toBe(1);
  expect(after).toMatchObject({
    'build_info{version="0"}': 1,
    database_up: 1,
    'sockets{role="broker"}': 1,
    'sockets{role="official"}': 0,
    'feed_age_seconds{kind="prices"}': 7,
  });
  expect(Object.keys(after).join()).not.toMatch(/quotes|backup|certificate/);
  expect((await MON.call("GET", "metrics")).headers.get("content-type")).toMatch(/^text\/plain; version=0.0.4/);
  expect((await MON.call("GET", "health")).body).toEqual({ status: "ok", version: "0" });
});

test("a monitor reads on while the database is down, unless it was revoked or is new", async () => {
  const store = await testStore(sqliteFloor());
  const { ADMIN, MON, OLD, NEW } = await serve(store, { MON: "monitor", OLD: "monitor", NEW: "monitor" });
  await Promise.all([scrape(MON), scrape(OLD)]);
  await ADMIN.call("DELETE", "people/OLD");
  expect((await OLD.call("GET", "metrics")).status).toBe(401);
  await store.close();
  await expect.poll(async () => (await scrape(MON)).database_up, PATIENTLY).toBe(0);
  for (const device of [OLD, NEW]) expect((await device.call("GET", "metrics")).status).toBe(503);
  expect(await new Device(MON.address).call("GET", "health")).toMatchObject({
    status: 503,
    body: { refusal: { code: "unavailable" }, version: "0" },
  });
});

test("a flood of refusals is ten lines and a count each minute", () => {
  vi.useFakeTimers();
  const note = boundedLog("strangers");
  for (let count = 0; count < 5000; count++) note("stranger", { route: "GET /api/me", address: `::${count >> 1}` });
  vi.advanceTimersByTime(60_000);
  note("bad-invitation", { route: "POST /api/join" });
  expect(logged.slice(9).map((line) => JSON.parse(line))).toMatchObject([
    { level: "warn", code: "stranger", address: "::9" },
    { from: "strangers", count: 4990 },
    { code: "bad-invitation" },
  ]);
});

test("even at debug, no token, cookie, invitation or account is logged", async () => {
  setLogLevel("debug");
  const store = await testStore(sqliteFloor());
  const people = await serve(store, { BRK: "broker", FEED: "feed", MON: "monitor" });
  const { ADMIN, BRK, MON } = people;
  const invitation = (await ADMIN.call("POST", "invitations", { badge: "OFA", role: "official" })).body.token;
  const stranger = new Device(BRK.address);
  const account = "ACCT7781";
  await BRK.run("x", await BRK.toProposal("x", { account }));
  await stranger.call("POST", "join", { token: invitation.slice(1) });
  await stranger.call("GET", `crosses/${account}?token=${invitation}`, undefined, { Cookie: `outcry=${invitation}` });
  await stranger.call("GET", "me", undefined, { Cookie: `outcry=${BRK.token}`, Origin: `http://${account}` });
  await MON.call("GET", `search?words=${account}`);
  await BRK.call("POST", "commands", `{"account": ${account}}`);
  await sql`create trigger bug before insert on entries begin select raise(abort, 'no entry'); end`.execute(
    store.database,
  );
  expect((await BRK.send("y", { type: "stageTicket", ticket: { ...TICKET, account } })).status).toBe(500);
  expect(logged.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ level: "debug", type: "execute", badge: "BRK", outcome: "accepted" }),
  );
  const secrets = [account, invitation.slice(1), ...Object.values(people).map(({ token }) => token)];
  expect(secrets.filter((secret) => logged.join().includes(secret))).toEqual([]);
});

test("a failure has its causes, without what a library let slip", () => {
  const cause = Object.assign(new Error(`bad ${"t".repeat(43)} at postgres://outcry:ses@me@db/floor`), {
    code: "28P01",
    detail: "Key (account)=(ACCT7781)",
  });
  logFailure("Joining", new StoreFailure("no entry", { cause }));
  logFailure("Joining", cause);
  expect(JSON.parse(logged[0])).toMatchObject({
    level: "error",
    msg: "Joining failed: no entry",
    causes: [
      { type: "StoreFailure" },
      { code: "28P01", message: "bad [hidden] at postgres://outcry:[hidden]@db/floor" },
    ],
  });
  expect(logged.join()).not.toMatch(/ttt|ses@|ACCT/);
});
