import { Readable } from "node:stream";
import { setTimeout as pause } from "node:timers/promises";
import { sql } from "kysely";
import pg from "pg";
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { defaultClass } from "../../../shared/cross/model/option-class.ts";
import { TICKET } from "../../../shared/cross/testing/pit.ts";
import { closeAll, closeLater, PATIENTLY, serve, stage, testStore, watcherOf } from "../../testing/in-process.ts";
import { cleanUp } from "../../testing/outcry.ts";
import { hasPgBouncer, hasPostgres, startPgBouncer, startPostgres } from "../../testing/postgres.ts";
import { startRelay } from "../../testing/relay.ts";
import { backUp } from "../backup/backup.ts";
import { findClass, putClass } from "../classes.ts";
import { serverCrossStore } from "../cross-store.ts";
import { StoreFailure } from "../failure.ts";
import { TIMEOUTS } from "./engine.ts";

const postgres = hasPostgres ? await startPostgres() : undefined;
beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => undefined));
afterEach(async () => {
  await closeAll();
  vi.restoreAllMocks();
});
afterAll(async () => {
  await postgres?.crash();
  cleanUp();
});

const STAGE = { type: "stageTicket", ticket: TICKET };

/** A store whose timeouts are long, except while `hurried` runs something that can only time out. */
async function hurriable(floor) {
  const patient = { ...TIMEOUTS, statement: 30_000 };
  const timeouts = { ...patient };
  async function hurried(shortened, work) {
    Object.assign(timeouts, shortened);
    try {
      return await work();
    } finally {
      Object.assign(timeouts, patient);
    }
  }
  return { store: await testStore(floor, { timeouts }), hurried };
}

async function session({ DATABASE_URL }) {
  const client = new pg.Client(DATABASE_URL);
  await client.connect();
  closeLater(() => client.end());
  return async (text) => (await client.query(text)).rows;
}

const waitingOn = async (ask, type = "%") =>
  (await ask(`select 1 from pg_locks where not granted and locktype like '${type}'`)).length;
const withdraw = (device, cross, command, id) => device.call("POST", "withdrawals", { id, cross, command });
const countOf = async (ask, table) => Number((await ask(`select count(*) from ${table}`))[0].count);

describe.skipIf(!hasPostgres)("on PostgreSQL", () => {
  test("an Execute that times out behind a lock leaves nothing, whatever is written next", async () => {
    const floor = await postgres.newSchema();
    const { store, hurried } = await hurriable(floor);
    const { BRK } = await serve(store);
    const [execute, state, ask] = [await BRK.toProposal("x"), await watcherOf(BRK), await session(floor)];
    await ask("begin; lock table entries in share mode");
    await hurried({ statement: 150 }, async () => {
      expect(await BRK.send("x", execute, "once")).toMatchObject({
        status: 503,
        body: { refusal: { code: "unavailable" } },
      });
      await expect.poll(state, PATIENTLY).toEqual([503, false]);
    });
    await ask("commit");
    await BRK.run("y", STAGE);
    expect(await countOf(ask, "entries where cross_id = 'x'")).toBe(9);
    expect((await withdraw(BRK, "x", execute, "once")).body.refusal.code).toBe("withdrawn");
    expect((await BRK.send("x", execute)).body).toEqual({ count: 10 });
    await expect.poll(state, PATIENTLY).toEqual([200, true]);
  });

  test("a statement that is given up on stops in the database, in a transaction or not", async () => {
    const floor = await postgres.newSchema();
    const [{ store, hurried }, ask] = [await hurriable(floor), await session(floor)];
    await ask("begin; lock table classes");
    for (const work of [() => findClass(store, "XYZ"), () => store.write((writing) => findClass(writing, "XYZ"))]) {
      await expect(hurried({ statement: 100, silence: 100 }, work)).rejects.toThrow(StoreFailure);
      await expect.poll(() => waitingOn(ask), PATIENTLY).toBe(0);
    }
  });

  test("connections that go silent cost one failure between them", async () => {
    const relay = await startRelay(await postgres.newSchema());
    closeLater(relay.stop);
    const { store, hurried } = await hurriable(relay.floor);
    await Promise.all(["a", "b", "c", "d"].map((cross) => stage(store, cross)));
    relay.silencePool();
    await expect(hurried({ statement: 50, silence: 50 }, () => stage(store, "e"))).rejects.toThrow("did not answer");
    for (const cross of ["e", "f", "g", "h"]) expect((await stage(store, cross)).ok).toBe(true);
    await store.health.check();
  });

  test.each([
    ["arrives late", "deliver", { count: 10 }, "executed"],
    ["is lost", "drop", { refusal: { code: "withdrawn" } }, "proposed"],
  ])("an unconfirmed commit that %s is unknown until it is settled", async (_, fate, outcome, phase) => {
    const floor = await postgres.newSchema();
    const [relay, ask] = [await startRelay(floor), await session(floor)];
    closeLater(relay.stop);
    const { BRK } = await serve((await hurriable(relay.floor)).store);
    const execute = await BRK.toProposal("x");
    const line = await BRK.openSocket();
    await line.hear(({ type }) => type === "prices");
    line.messages.length = 0;
    const cut = relay.cutAt("commit\0");
    expect((await line.send("x", execute, "once")).refusal.code).toBe("unavailable");
    await line.hear(({ what }) => what === "all");
    const withdrawal = withdraw(BRK, "x", execute, "once");
    await expect.poll(() => waitingOn(ask, "advisory"), PATIENTLY).toBe(1);
    (await cut)[fate]();
    expect((await withdrawal).body).toMatchObject(outcome);
    expect((await BRK.record("x")).cross.phase).toBe(phase);
    if (fate === "deliver") await line.hear(({ summary }) => summary?.phase === phase);
  });

  test("a read-only database shows with nobody writing, and the floor comes back by itself", async () => {
    const floor = await postgres.newFloor();
    const store = await testStore(floor, { probeIntervals: { idle: 0, failing: 0 } });
    const { BRK } = await serve(store);
    const [state, ask] = [await watcherOf(BRK), await session(floor)];
    const name = new URL(floor.DATABASE_URL).pathname.slice(1);
    await ask(`alter database ${name} set default_transaction_read_only = on`);
    await ask(
      `select pg_terminate_backend(pid) from pg_stat_activity where datname = '${name}' and pid <> pg_backend_pid()`,
    );
    await expect.poll(() => store.health.report().catch(String), PATIENTLY).toContain("read-only transaction");
    await expect.poll(state, PATIENTLY).toEqual([503, false]);
    await ask(`alter database ${name} reset default_transaction_read_only`);
    await expect.poll(state, PATIENTLY).toEqual([200, true]);
    await BRK.run("x", STAGE);
  });

  test("a cross that another process holds does not keep other markets from ending", async () => {
    const { store } = await hurriable(await postgres.newSchema());
    const { BRK } = await serve(store);
    for (const cross of ["a", "b"]) {
      await BRK.toProposal(cross);
      store.clock.now += 1;
    }
    const phases = async () => (await serverCrossStore(store).list({ live: true })).map(({ phase }) => phase);
    await store.write(async ({ lock }) => {
      await lock("a");
      store.clock.now += 60_000;
      await expect.poll(phases, PATIENTLY).toEqual(["proposed", "lapsed"]);
    });
    await expect.poll(phases, PATIENTLY).toEqual(["lapsed", "lapsed"]);
  });

  test("a default class does not replace one that is being saved", async () => {
    const floor = await postgres.newSchema();
    const [{ store }, ask] = [await hurriable(floor), await session(floor)];
    const saved = { ...defaultClass("QRS"), marketLifeSeconds: 7 };
    const [staged] = await store.write(async (writing) => {
      await writing.lock("#classes");
      await putClass(writing, saved);
      const staging = stage(store, "x", { legs: [{ ...TICKET.legs[0], symbol: "QRS270917C00080000" }] });
      await expect.poll(() => waitingOn(ask), PATIENTLY).toBe(1);
      return [staging];
    });
    expect((await staged).ok).toBe(true);
    expect(await findClass(store, "QRS")).toEqual(saved);
  });

  test("floors in two schemas share no table, lock or news", async () => {
    const floor = await postgres.newFloor();
    await (await session(floor))('create schema "Pit-2"');
    const other = { DATABASE_URL: `${floor.DATABASE_URL}?options=${encodeURIComponent('-c search_path="Pit-2"')}` };
    const [first, second, twin] = [await testStore(floor), await testStore(other), await testStore(other)];
    const heard = [];
    twin.subscribe((change) => heard.push(change));
    await stage(first, "theirs");
    await first.write(async ({ lock }) => {
      for (const name of ["x", "#numbers", "#migrations"]) await lock(name);
      expect((await stage(await testStore(other), "x")).value.cross.number).toBe(1);
    });
    await expect.poll(() => heard, PATIENTLY).toEqual([{ cross: "x" }]);
    expect(second.place).toMatch(/, schema Pit-2$/);
    const nowhere = { DATABASE_URL: other.DATABASE_URL.replace("Pit-2", "Pit-3") };
    await expect(testStore(nowhere)).rejects.toThrow("its search_path names no schema that exists");
  });

  test("a backup waits for a slow reader, and makes no floor where there is none", async () => {
    const floor = await postgres.newSchema();
    await expect(backUp(floor, async () => undefined)).rejects.toThrow("there is no floor there");
    expect(await countOf(await session(floor), "pg_tables where schemaname = current_schema()")).toBe(0);
    await stage(await testStore(floor), "x");
    const impatient = {
      DATABASE_URL: floor.DATABASE_URL + encodeURIComponent(" -c idle_in_transaction_session_timeout=20"),
    };
    const slowly = async (parts) => {
      for await (const _ of parts) await pause(40);
    };
    expect(await backUp(impatient, slowly, { ...TIMEOUTS, idleWrite: 20 })).toMatchObject({ crosses: 1 });
  });

  test("a wrong statement is a bug, and a write that ignores one does not commit", async () => {
    const store = await testStore(await postgres.newSchema());
    const error = await store
      .write(async (writing) => {
        await putClass(writing, defaultClass("QRS"));
        await sql`select 1 / 0`.execute(writing.database).catch(() => undefined);
      })
      .catch((thrown) => thrown);
    expect([error instanceof StoreFailure, error.code]).toEqual([false, "22012"]);
    expect(await findClass(store, "QRS")).toBeUndefined();
  });
});

describe.skipIf(!hasPgBouncer)("behind PgBouncer", () => {
  async function pooled(mode) {
    const direct = await postgres.newFloor();
    const { floor, stop } = await startPgBouncer(direct, mode);
    closeLater(stop);
    return { floor, direct };
  }

  test("in session mode, processes hear each other and a statement can be cancelled", async () => {
    const { floor, direct } = await pooled("session");
    const [{ store, hurried }, other, ask] = [await hurriable(floor), await testStore(floor), await session(direct)];
    const heard = [];
    other.subscribe((change) => heard.push(change));
    await stage(store, "x");
    await expect.poll(() => heard, PATIENTLY).toEqual([{ cross: "x" }]);
    await ask("begin; lock table classes");
    await expect(hurried({ statement: 100, silence: 100 }, () => findClass(store, "XYZ"))).rejects.toThrow(
      StoreFailure,
    );
    await expect.poll(() => waitingOn(ask), PATIENTLY).toBe(0);
  });

  test("in transaction mode, a server names the cause, and restore and backup still work", async () => {
    const { floor } = await pooled("transaction");
    expect((await stage(await testStore(floor, { listens: false }), "x")).ok).toBe(true);
    await expect(testStore(floor, { timeouts: { ...TIMEOUTS, notification: 100 } })).rejects.toThrow(
      "Set PgBouncer's pool_mode to session",
    );
    expect(await backUp(floor, (parts) => Readable.from(parts).toArray())).toMatchObject({ crosses: 1 });
  });
});
