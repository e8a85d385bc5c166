import { randomUUID } from "node:crypto";
import { afterAll, afterEach, describe, expect, test } from "vitest";
import { disputed, proposed } from "../../shared/cross/testing/disputed.ts";
import { BROKER, OPENING, TICKET, TO_MARKET, underlying } from "../../shared/cross/testing/pit.ts";
import { STORE_CONTRACT } from "../../shared/cross/testing/store-contract.ts";
import { EMPTY_SEARCH } from "../../shared/review/search.ts";
import { SEARCHES, stageSearched } from "../../shared/review/testing/searches.ts";
import { cleanUp, sqliteFloor } from "../testing/outcry.ts";
import { hasPostgres, startPostgres } from "../testing/postgres.ts";
import { backupOf } from "./backup/backup.ts";
import { restore } from "./backup/restore.ts";
import { serverCrossStore } from "./cross-store.ts";
import { findCrosses } from "./lists.ts";
import { readFactsPage } from "./patterns/facts-page.ts";
import { appendEntries, readRecord } from "./records.ts";
import { addSeat, revoke, seatOf, takeSeat } from "./seats.ts";
import { openStore } from "./store.ts";
import { rebuildSummaries } from "./upkeep/rebuild.ts";

const postgres = hasPostgres ? await startPostgres() : undefined;
const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((store) => store.close())));
afterAll(async () => {
  await postgres?.crash();
  cleanUp();
});

async function linesOf(store) {
  let text = "";
  await store.snapshot(async (reading) => {
    for await (const part of backupOf(reading, OPENING)) text += part;
  });
  return text.split("\n");
}

const stage = (store, cross, ticket = {}) =>
  serverCrossStore(store).submit({
    id: cross,
    cross,
    actor: BROKER,
    command: { type: "stageTicket", ticket: { ...TICKET, ...ticket } },
  });
const put = (store, record) => store.write((writing) => appendEntries(writing, record.entries, record));

for (const [name, newFloor] of [
  ["SQLite", sqliteFloor],
  ["PostgreSQL", () => postgres.newSchema()],
]) {
  describe.skipIf(name === "PostgreSQL" && !hasPostgres)(`on ${name}`, () => {
    async function open(clock = { now: OPENING }, floor = undefined) {
      opened.push(await openStore(floor ?? (await newFloor()), () => clock.now));
      return opened.at(-1);
    }

    test("the facts for Patterns come in pages, keep to their dates, and count a damaged record", async () => {
      const clock = { now: OPENING };
      const store = await open(clock);
      await put(store, (await disputed()).record);
      await stage(store, "damaged");
      await store.write(({ database }) => database.deleteFrom("entries").where("cross_id", "=", "damaged").execute());
      clock.now += 86_400_000;
      await stage(store, "next-day");
      const dates = { from: "2026-12-21", to: "2026-12-21" };
      expect(await readFactsPage(store, dates)).toMatchObject({
        total: 2,
        read: 2,
        unreadable: 1,
        next: undefined,
        trades: [{ id: "x", share: { traded: 1000, took: 200, guarantee: 160 } }],
      });
      const numbers = [];
      do numbers.push((await readFactsPage(store, { from: "", to: "" }, numbers.at(-1), 1)).next);
      while (numbers.at(-1));
      expect(numbers).toEqual([3, 2, undefined]);
    });

    test("a page of Patterns holds every ticket that shares its last number, as two may after a restore", async () => {
      const [from, to] = [await open(undefined, sqliteFloor()), await open()];
      for (const id of ["a", "b"]) await stage(from, id);
      for (const id of ["c", "d"]) await stage(to, id);
      await restore(to, await linesOf(from));
      const page = (before) => readFactsPage(to, { from: "", to: "" }, before, 1);
      expect(await page()).toMatchObject({ total: 4, read: 2, next: 2 });
      expect(await page(2)).toMatchObject({ total: 2, read: 2, next: undefined });
    });

    test.each(Object.keys(STORE_CONTRACT))("the floor %s", async (promise) => {
      const clock = { now: OPENING };
      await STORE_CONTRACT[promise](serverCrossStore(await open(clock)), clock);
    });

    test("tickets staged at once get a number each", async () => {
      const store = await open();
      const staged = await Promise.all(Array.from({ length: 20 }, (_, index) => stage(store, `x${index}`)));
      expect(new Set(staged.map(({ value }) => value.cross.number)).size).toBe(20);
    });

    test("a first-release tab's echo of a shared price adds nothing, and a later confirmation does", async () => {
      const clock = { now: OPENING };
      const store = await open(clock);
      const crossStore = serverCrossStore(store);
      const send = (cross, command) => crossStore.submit({ id: randomUUID(), cross, actor: BROKER, command });
      for (const cross of ["x", "y"]) {
        await stage(store, cross);
        for (const command of TO_MARKET) await send(cross, command);
      }
      const counts = async () => (await crossStore.list({ live: true })).map(({ count }) => count);
      for (const cross of ["x", "y", "x"]) expect((await send(cross, underlying("80.1"))).ok).toBe(true);
      expect(await counts()).toEqual([9, 9]);
      clock.now += 3000;
      await send("x", underlying("80.1"));
      expect(await counts()).toEqual([10, 9]);
    });

    test("a write that fails leaves nothing, in the database or in memory", async () => {
      const store = await open();
      const { record } = await proposed();
      const failing = store.write(async (writing) => {
        await appendEntries(writing, record.entries, record);
        throw new Error("The disk is full");
      });
      await expect(failing).rejects.toThrow("The disk is full");
      expect((await readRecord(store, "x")).refusal.code).toBe("not-found");
    });

    test("users' text stays text, in a record and in a search", async () => {
      const store = await open();
      const firm = "O'Ha%ra\u0000\ud800;--";
      await stage(store, "a", { firm });
      await stage(store, "b", { firm: "O'Hamra" });
      store.records.clear();
      expect((await readRecord(store, "a")).value.cross.ticket.firm).toBe(firm);
      const found = async (words) =>
        (await findCrosses(store, { ...EMPTY_SEARCH, words }, 10)).summaries.map(({ id }) => id);
      expect([await found("o'ha%"), await found("o'ha"), await found("_"), await found("2 \u0000")]).toEqual([
        ["a"],
        ["b", "a"],
        [],
        ["b"],
      ]);
    });

    test("a search finds what a device would, once the rows of an earlier build are rebuilt", async () => {
      const clock = { now: OPENING };
      const store = await open(clock);
      await stageSearched(serverCrossStore(store), clock);
      const rows = () => store.database.selectFrom("crosses").selectAll().orderBy("id").execute();
      const change = (id, row) => store.database.updateTable("crosses").set(row).where("id", "=", id).execute();
      await change("4", { summary: (await rows())[3].summary.replace(/"version":\d+/, '"version":99') });
      const today = await rows();
      for (const { id, summary } of today.slice(0, 3)) {
        const { version, urgency, trades, ...old } = JSON.parse(summary);
        await change(id, { summary: JSON.stringify({ ...old, flags: [] }), flags: "  ", words: " ", urgency: 2 });
      }
      const [left, changes] = [[], []];
      store.subscribe((each) => changes.push(each));
      await rebuildSummaries(store, async () => left.push(store.outdated) > 0);
      expect([left, changes, await rows()]).toEqual([[3, 2, 1, 0], ["all"], today]);

      const answers = [];
      for (const [words] of SEARCHES) {
        const { summaries } = await findCrosses(store, { ...EMPTY_SEARCH, words }, 10);
        answers.push([
          words,
          summaries
            .map(({ id }) => id)
            .sort()
            .join(""),
        ]);
      }
      expect(answers).toEqual(SEARCHES);
    });

    test("a search puts open disputes first, and counts what it does not list", async () => {
      const store = await open();
      await put(store, (await disputed()).record);
      await stage(store, "later");
      expect(await findCrosses(store, EMPTY_SEARCH, 1)).toMatchObject({ summaries: [{ id: "x" }], total: 2 });
      expect((await findCrosses(store, { ...EMPTY_SEARCH, flag: "differs" }, 9)).total).toBe(1);
      expect((await findCrosses(store, EMPTY_SEARCH, 9, "OTHER")).total).toBe(0);
    });

    test("a changed entry is named, and the other records open", async () => {
      const store = await open();
      await stage(store, "a");
      await stage(store, "b");
      await store.database.updateTable("entries").set({ entry: "{" }).where("cross_id", "=", "a").execute();
      store.records.clear();
      expect((await readRecord(store, "a")).refusal.message).toMatch(/^Ticket 1 is damaged. Event 1 cannot be read/);
      expect((await readRecord(store, "b")).ok).toBe(true);
    });

    test("an invitation works once, until it expires, and no secret is stored", async () => {
      const clock = { now: OPENING };
      const store = await open(clock);
      const invite = async () =>
        (await store.write((writing) => addSeat(writing, { badge: "ABC", role: "dpm" }))).token;
      const take = (token) => store.write((writing) => takeSeat(writing, token));
      const [first, second] = [await invite(), await invite()];
      const taken = (await Promise.all([take(first), take(first), take(first)])).filter(Boolean);
      expect(taken).toMatchObject([{ person: { badge: "ABC", role: "dpm" } }]);
      expect(await seatOf(store, first)).toBeUndefined();
      clock.now += 24 * 3_600_000;
      expect(await take(second)).toBeUndefined();
      const stored = JSON.stringify(await store.database.selectFrom("seats").selectAll().execute());
      expect([first, second, taken[0].token].filter((secret) => stored.includes(secret))).toEqual([]);
    });

    test("a backup from SQLite restores whole, once, and never undoes a revocation", async () => {
      const [from, to] = [await open(undefined, sqliteFloor()), await open()];
      await put(from, (await disputed()).record);
      await stage(from, "y", { legs: [{ ...TICKET.legs[0], symbol: "QRS270917C00080000" }] });
      const { token } = await from.write((writing) => addSeat(writing, { badge: "FEED", role: "feed" }));
      const lines = await linesOf(from);
      expect((await restore(to, lines)).value).toMatchObject({ crosses: 2, classes: 1, seats: 1, faults: [] });
      // The restore adds its own entries to the history.
      const items = (all) => all.filter((line) => !/"command":"restore"|"kind":"end"/.test(line)).sort();
      expect(items(await linesOf(to))).toEqual(items(lines));
      await to.write((writing) => revoke(writing, "badge", "FEED"));
      expect((await restore(to, lines)).value).toEqual({ crosses: 0, classes: 0, seats: 0, faults: [], warnings: [] });
      expect(await seatOf(to, token)).toBeUndefined();
    });

    test("a damaged backup gives what it can, and names the rest", async () => {
      const [from, to] = [await open(), await open()];
      for (const id of ["a", "b", "c", "d"]) await stage(from, id);
      await stage(to, "d", { quantity: 7 });
      const [header, sample, a, b, c, d] = await linesOf(from);
      const { value } = await restore(to, [header, sample, a.replace("1000", "1001"), b, c.slice(0, 50), d]);
      expect([value.crosses, ...value.faults.sort()]).toEqual([
        1,
        "Line 5 is cut short or garbled, and was left out.",
        "The file's end is missing, so there may have been more.",
        "Ticket 1 was left out. Event 1 was changed after it was recorded.",
        "Ticket 4 was left out. Its history parts from the floor's at event 1.",
      ]);
      expect((await restore(to, ['{"format":"outcry-backup"'])).refusal.message).toContain("a device's backup");
    });
  });
}
