import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { sql } from "kysely";
import Sqlite from "libsql";
import { afterAll, afterEach, beforeEach, expect, test, vi } from "vitest";
import { defaultClass } from "../../../shared/cross/model/option-class.ts";
import { TICKET } from "../../../shared/cross/testing/pit.ts";
import { closeAll, closeLater, PATIENTLY, serve, stage, testStore, watcherOf } from "../../testing/in-process.ts";
import { cleanUp, sqliteFloor } from "../../testing/outcry.ts";
import { findClass, putClass } from "../classes.ts";
import { StoreFailure } from "../failure.ts";
import { readRecord } from "../records.ts";
import { TIMEOUTS } from "./engine.ts";

beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => undefined));
afterEach(async () => {
  await closeAll();
  vi.restoreAllMocks();
});
afterAll(cleanUp);

const STAGE = { type: "stageTicket", ticket: TICKET };

function otherProcess({ OUTCRY_DATA }) {
  const file = new Sqlite(join(OUTCRY_DATA, "floor.sqlite"));
  closeLater(() => file.close());
  return file;
}

test("while a write waits for another process, timers run and reads are answered", async () => {
  const floor = sqliteFloor();
  const store = await testStore(floor, { timeouts: { ...TIMEOUTS, statement: 30_000 } });
  const other = otherProcess(floor);
  other.exec("begin immediate");
  const staged = stage(store, "x");
  await nextTurn();
  expect((await findClass(store, "XYZ")).root).toBe("XYZ");
  other.exec("commit");
  expect((await staged).ok).toBe(true);
});

test.each([
  ["transaction", (store) => stage(store, "x")],
  ["lone statement", (store) => store.database.deleteFrom("prices").execute()],
])("after a %s has met a lock, other processes' writes are still seen and heard of", async (_, write) => {
  const floor = sqliteFloor();
  const [store, twin] = [await testStore(floor, { timeouts: { ...TIMEOUTS, statement: 20 } }), await testStore(floor)];
  const other = otherProcess(floor);
  other.exec("begin immediate");
  await expect(write(store)).rejects.toThrow(new StoreFailure("database is locked", { cause: expect.any(Error) }));
  await store.poll();
  other.exec("commit");
  const heard = [];
  store.subscribe((change) => heard.push(change));
  await stage(twin, "y");
  await store.poll();
  expect([heard, (await readRecord(store, "y")).ok]).toEqual([["all"], true]);
});

test.each([
  ["full", "max_page_count = 1", "max_page_count = 1000000"],
  ["read-only", "query_only = on", "query_only = off"],
])("a database that is %s shows in health and in the pong, and comes back by itself", async (_, spoil, mend) => {
  const store = await testStore(sqliteFloor());
  const { BRK } = await serve(store);
  const state = await watcherOf(BRK);
  const pragma = (text) => sql.raw(`pragma ${text}`).execute(store.database);
  await pragma(spoil);
  let [staged, answer] = [-1, undefined];
  do answer = await BRK.send(`x${++staged}`, STAGE);
  while (answer.status === 200 && staged < 50);
  expect([answer.status, answer.body.refusal.code]).toEqual([503, "unavailable"]);
  expect((await state())[0]).toBe(503);
  await expect.poll(state, PATIENTLY).toEqual([503, false]);
  expect((await BRK.call("GET", "crosses")).body).toHaveLength(staged);
  await pragma(mend);
  await expect.poll(state, PATIENTLY).toEqual([200, true]);
  await BRK.run(`x${staged}`, STAGE);
});

test("what is left of a failed write cannot go on outside its transaction", async () => {
  const store = await testStore(sqliteFloor());
  let straggler = Promise.resolve();
  const failing = store.write((writing) => {
    straggler = nextTurn().then(() => putClass(writing, defaultClass("QRS")));
    return Promise.all([straggler, Promise.reject(new Error("The other branch"))]);
  });
  await expect(failing).rejects.toThrow("The other branch");
  await expect(straggler).rejects.toThrow("after its end");
  expect(await findClass(store, "QRS")).toBeUndefined();
});
