import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { proposed } from "../../shared/cross/testing/disputed.ts";
import { TICKET } from "../../shared/cross/testing/pit.ts";
import { backupLines, closeAll, PATIENTLY, serve, stage, testStore } from "../testing/in-process.ts";
import { cleanUp, sqliteFloor } from "../testing/outcry.ts";
import { hasPostgres, startPostgres } from "../testing/postgres.ts";
import { closeIfLongFinished, ticketsToClose } from "./answers.ts";
import { restore } from "./backup/restore.ts";
import { readRecord } from "./records.ts";
import { addSeat, revoke } from "./seats.ts";
import { sweepStrays } from "./upkeep/sweep.ts";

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

const DAY = 86_400_000;
const STAGE = { type: "stageTicket", ticket: TICKET };
const STRAY = "Ticket 1 had event 10 (CrossExecuted) beyond its seal, which is set aside and no part of its record.";

const rowsOf = (store, table) => store.database.selectFrom(table).selectAll().execute();
const asRow = (entry) => ({ cross_id: entry.cross, sequence: entry.sequence, entry: JSON.stringify(entry) });

/** Leaves `x` as the first release could: its execution is stored, and its seal and answer are not. */
async function halfExecute(store, BRK) {
  const execute = await BRK.toProposal("x");
  const [before] = await rowsOf(store, "crosses");
  await BRK.send("x", execute, "half");
  const stray = (await rowsOf(store, "entries")).find(({ sequence }) => sequence === 10);
  await store.database.updateTable("crosses").set(before).execute();
  await store.database.deleteFrom("answers").where("id", "=", "BRK/half").execute();
  store.records.clear();
  return { execute, stray };
}

async function closeOld(store) {
  for (const id of await ticketsToClose(store)) await closeIfLongFinished(store, id);
}

for (const [name, newFloor] of [
  ["SQLite", sqliteFloor],
  ["PostgreSQL", () => postgres.newSchema()],
]) {
  describe.skipIf(name === "PostgreSQL" && !hasPostgres)(`on ${name}`, () => {
    const open = async () => testStore(await newFloor());

    test("an entry beyond a seal is named and kept aside, and its ticket works again", async () => {
      const store = await open();
      const { BRK } = await serve(store);
      const { execute, stray } = await halfExecute(store, BRK);
      const lines = await backupLines(store);
      store.clock.now += 1000;
      expect((await BRK.send("x", execute)).body).toEqual({ count: 10 });
      expect((await BRK.record("x")).entries[9].at).toBe(store.clock.now);
      expect([store.warnings, await rowsOf(store, "set_aside")]).toMatchObject([[STRAY], [stray]]);

      // The first release's backup has the entry among the record's own.
      const released = lines
        .filter((line) => !line.includes('"set-aside"'))
        .map((line) => (line.includes('"kind":"cross"') ? line.replace(/]}$/, () => `,${stray.entry}]}`) : line));
      for (const backup of [lines, released]) {
        const copy = await open();
        await restore(copy, backup);
        expect((await restore(copy, backup)).value.warnings).toEqual([STRAY]);
        const again = await testStore(sqliteFloor());
        await restore(again, await backupLines(copy));
        for (const each of [copy, again]) {
          expect((await readRecord(each, "x")).value.cross.phase).toBe("proposed");
          expect([(await rowsOf(each, "entries")).length, await rowsOf(each, "set_aside")]).toMatchObject([9, [stray]]);
        }
      }
    });

    test("the sweep finds entries with no seal, and leaves a damaged record as it is", async () => {
      const store = await open();
      await stage(store, "damaged");
      await stage(store, "sound");
      const { record } = await proposed();
      const rows = [
        asRow(record.entries[0]),
        ...["damaged", "sound"].map((cross_id) => ({ cross_id, sequence: 3, entry: "{" })),
      ];
      await store.database.updateTable("entries").set({ entry: "{" }).where("cross_id", "=", "damaged").execute();
      await store.database.insertInto("entries").values(rows).execute();
      store.records.clear();
      expect((await backupLines(store)).filter((line) => line.includes('"set-aside"'))).toHaveLength(3);
      await sweepStrays(store);
      expect(store.warnings.sort()).toEqual([
        "A ticket that was never staged (x) had event 1 (TicketStaged) beyond its seal, which is set aside and no part of its record.",
        "Ticket 2 had event 3 (unreadable) beyond its seal, which is set aside and no part of its record.",
      ]);
      expect((await rowsOf(store, "entries")).map(({ cross_id }) => cross_id).sort()).toEqual([
        "damaged",
        "damaged",
        "sound",
      ]);
      expect((await stage(store, "x")).value.cross.number).toBe(3);
    });

    test("a long-finished ticket drops its answers, and no late copy acts or is called undone", async () => {
      const store = await open();
      const { BRK } = await serve(store);
      await BRK.send("live", STAGE, "staged");
      const execute = await BRK.toProposal("x");
      await BRK.send("x", execute, "executed");
      const dispute = { type: "openDispute", round: 1, question: "allocation", claim: "Short", party: "ABC" };
      store.clock.now += DAY;
      await BRK.send("x", dispute, "disputed");
      await BRK.run("y", STAGE, { type: "cancelTicket" });
      const undo = { id: "undo", cross: "y", command: { type: "undo" } };
      expect((await BRK.call("POST", "withdrawals", undo)).body.refusal.code).toBe("withdrawn");
      const early = await backupLines(store);

      store.clock.now += 30 * DAY - 1;
      await closeOld(store);
      expect((await BRK.send("x", execute, "executed")).body).toEqual({ count: 10 });
      store.clock.now += 1;
      await closeOld(store);
      await restore(store, early);
      expect(await rowsOf(store, "answers")).toHaveLength(3);

      const copy = await testStore(await newFloor(), {}, store.clock);
      const { ADMIN } = await serve(copy, {});
      await restore(copy, await backupLines(store));
      for (const device of [BRK, BRK.at(ADMIN)]) {
        for (const route of ["commands", "withdrawals"])
          for (const sent of [undo, { id: "executed", cross: "x", command: execute }])
            expect((await device.call("POST", route, sent)).body.refusal.code).toBe("closed");
        expect((await device.send("x", dispute, "disputed")).body).toEqual({ count: 11 });
        expect((await device.send("live", STAGE, "staged")).body).toEqual({ count: 1 });
        expect([(await device.record("x")).entries.length, (await device.record("y")).entries.length]).toEqual([11, 2]);
      }
    });

    test("restore says whom it lets in, and which tickets share a number", async () => {
      const [from, to] = [await open(), await open()];
      const seat = (store, badge) => store.write((writing) => addSeat(writing, { badge, role: "feed" }));
      for (const badge of ["ONE", "TWO"]) await seat(from, badge);
      await seat(to, "TWO");
      await to.write((writing) => revoke(writing, "badge", "TWO"));
      await stage(from, "a");
      await stage(from, "b");
      await stage(to, "c");
      expect((await restore(to, await backupLines(from))).value.warnings).toEqual([
        "TWO was revoked on this floor, and the backup has let them back in. Revoke TWO again.",
        `These can now get in: ONE. Any who were revoked after the backup was made, at ${new Date(from.now()).toISOString()}, must be revoked again.`,
        expect.stringMatching(/^2 tickets have the number 1: BRK's XYZ of \S+ \(a\) and BRK's XYZ of \S+ \(c\)\./),
      ]);
    });
  });
}

test("a record from a newer build is left exactly as it is by the sweep, by closing and by restore", async () => {
  const store = await testStore(sqliteFloor());
  await stage(store, "x");
  const lines = await backupLines(store);
  const entry = JSON.stringify({ format: 99 });
  await store.database.updateTable("entries").set({ entry }).execute();
  await store.database.updateTable("crosses").set({ live: 0 }).execute();
  const more = [
    { cross_id: "x", sequence: 2, entry },
    { cross_id: "unsealed", sequence: 1, entry },
  ];
  await store.database.insertInto("entries").values(more).execute();
  store.records.clear();
  const everything = () =>
    Promise.all(["entries", "crosses", "answers", "set_aside"].map((table) => rowsOf(store, table)));
  const before = await everything();
  store.clock.now += 31 * DAY;
  await sweepStrays(store);
  await closeOld(store);
  expect((await restore(store, lines)).value.faults).toEqual([expect.stringContaining("written by a newer Outcry")]);
  expect([await everything(), store.warnings]).toEqual([before, []]);
});

test("a server closes old tickets by itself", async () => {
  const store = await testStore(sqliteFloor());
  const { BRK } = await serve(store);
  await BRK.run("x", STAGE, { type: "cancelTicket" });
  store.clock.now += 30 * DAY;
  await serve(store, {});
  await expect.poll(() => rowsOf(store, "answers"), PATIENTLY).toHaveLength(1);
});
