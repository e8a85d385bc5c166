import { sql } from "kysely";
import { afterAll, afterEach, beforeEach, expect, test, vi } from "vitest";
import { TICKET } from "../../../shared/cross/testing/pit.ts";
import { describeFailure } from "../../store/failure.ts";
import { closeAll, PATIENTLY, serve, testStore, watcherOf } from "../../testing/in-process.ts";
import { cleanUp, sqliteFloor } from "../../testing/outcry.ts";

let logged = [];
beforeEach(() => {
  logged = [];
  vi.spyOn(console, "error").mockImplementation((line) => logged.push(line));
});
afterEach(async () => {
  await closeAll();
  vi.restoreAllMocks();
});
afterAll(cleanUp);

const STAGE = { type: "stageTicket", ticket: TICKET };

/** Every write to the cross then throws something that is no failure of the store. */
const plantBug = (store, cross) =>
  sql
    .raw(
      `create trigger bug before insert on entries when new.cross_id = '${cross}' begin select raise(abort, 'planted'); end`,
    )
    .execute(store.database);

test("a bug is a 500 with its stack in the log, and the floor stays connected", async () => {
  const store = await testStore(sqliteFloor());
  const { BRK } = await serve(store);
  const [state, line] = [await watcherOf(BRK), await BRK.openSocket()];
  await plantBug(store, "x");
  expect(await BRK.send("x", STAGE)).toMatchObject({ status: 500, body: { refusal: { code: "internal" } } });
  expect((await line.send("x", STAGE)).refusal.code).toBe("internal");
  const bugs = logged.map((text) => JSON.parse(text)).filter(({ level }) => level === "error");
  expect(bugs.map(({ msg }) => msg)).toEqual(["POST /api/commands met a bug: planted", "A command met a bug: planted"]);
  for (const { causes } of bugs) expect(causes[0].stack).toMatch(/ at .*sqlite-connection/);
  expect(BRK.heard.join()).not.toContain("planted");
  expect(await state()).toEqual([200, true]);
});

test("a bug's causes are logged with it, and a driver's other fields are not", () => {
  const cause = Object.assign(new Error("duplicate key"), { code: "23505", detail: "Key (token_hash)=(secret)" });
  const text = describeFailure("Joining", new Error("outer", { cause }));
  expect(text).toMatch(/^Joining met a bug: Error: outer\n +at .*Caused by: \[23505\] Error: duplicate key\n +at /s);
  expect(text).not.toContain("secret");
});

test("bad crosses stop neither the feed, nor lapses, nor lists", async () => {
  const store = await testStore(sqliteFloor());
  const { BRK, ABC, FEED } = await serve(store, { BRK: "broker", ABC: "market-maker", FEED: "feed" });
  const state = await watcherOf(BRK);
  for (const cross of ["throws", "damaged", "lost", "garbled", "sound"]) {
    await BRK.toProposal(cross);
    store.clock.now += 1000;
  }
  await plantBug(store, "throws");
  const { database } = store;
  await database.updateTable("entries").set({ entry: "{" }).where("cross_id", "in", ["damaged", "lost"]).execute();
  await database.updateTable("crosses").set({ summary: "{" }).where("id", "in", ["lost", "garbled"]).execute();
  store.records.clear();
  const listed = async () => (await BRK.call("GET", "crosses")).body.map(({ id, phase }) => `${id} ${phase}`);
  expect(await listed()).toEqual(["throws proposed", "damaged proposed", "garbled proposed", "sound proposed"]);
  expect(store.warnings[0]).toMatch(/^A ticket is left out of lists. Ticket 3 is damaged/);
  expect((await BRK.call("GET", "search")).body.summaries).toHaveLength(4);
  expect((await ABC.call("GET", "requests")).body).toHaveLength(3);

  expect((await FEED.call("POST", "prices", { prices: [{ root: "XYZ", price: "80.01" }] })).status).toBe(200);
  expect((await BRK.record("sound")).cross.underlying.price).toBe("80.01");

  store.clock.now += 60_000;
  await expect
    .poll(listed, PATIENTLY)
    .toEqual(["throws proposed", "damaged proposed", "garbled lapsed", "sound lapsed"]);
  expect(await state()).toEqual([200, true]);
  for (const text of [
    "Noting a price on cross throws met a bug",
    "market of cross throws met a bug",
    "Ticket 2 is damaged",
  ])
    expect(logged.join()).toContain(text);
});
