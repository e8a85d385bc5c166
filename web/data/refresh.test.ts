import { setImmediate as settle } from "node:timers/promises";
import { QueryObserver } from "@tanstack/react-query";
import { beforeEach, expect, test, vi } from "vitest";
import { accept } from "../../shared/base/result.ts";
import { openRecord } from "../../shared/cross/record/record.ts";
import { summarize } from "../../shared/cross/record/summary.ts";
import { pit, TO_MARKET } from "../../shared/cross/testing/pit.ts";
import { newQueryClient, recordQuery, refresh } from "./refresh.ts";

const { record: LONG } = await pit(TO_MARKET);
const SHORT = openRecord("x", LONG.entries.slice(0, 2)).value;
const RESTORED = { ...summarize(SHORT), id: "restored", number: 0, live: 0 };
const TODAY = ["list", { day: "2026-12-21" }];
const changeTo = (record) => ({ cross: record.id, record, summary: summarize(record) });

let client = newQueryClient();
beforeEach(() => {
  client = newQueryClient();
});

/** A screen that shows one query. The test answers its `reads` by hand. */
function show(optionsFor) {
  const reads = [];
  const read = () => new Promise((resolve, reject) => reads.push({ resolve, reject }));
  const observer = new QueryObserver(client, { ...optionsFor(read), notifyOnChangeProps: ["data", "error"] });
  const redraw = vi.fn();
  const leave = observer.subscribe(redraw);
  async function answer(value) {
    await settle();
    reads.at(-1).resolve(value);
    await settle();
  }
  return { reads, redraw, leave, answer, data: () => observer.getCurrentResult().data };
}
const showQuery = (queryKey) => show((queryFn) => ({ queryKey, queryFn }));
const showRecord = () => show((load) => recordQuery({ load }, "x"));

test("a list off screen during a restore is read again, though a lapse came in between", async () => {
  const before = showQuery(TODAY);
  await before.answer([]);
  before.leave();
  refresh(client, "all");
  await settle();
  refresh(client, changeTo(LONG));
  await settle();
  const after = showQuery(TODAY);
  expect(after.reads).toHaveLength(1);
  await after.answer([RESTORED, summarize(LONG)]);
  expect(after.data()).toHaveLength(2);
});

test("a list whose last read failed is read again rather than patched", async () => {
  const list = showQuery(TODAY);
  await list.answer([]);
  refresh(client, "all");
  await settle();
  list.reads[1].reject(new Error("Storage did not answer"));
  await settle();
  refresh(client, changeTo(LONG));
  await list.answer([RESTORED, summarize(LONG)]);
  expect(list.data()).toHaveLength(2);
});

/** The change lands at each step of an older read's way into the cache. */
async function atEachStep(check) {
  for (let steps = -1; steps < 12; steps++) {
    client = newQueryClient();
    await check(async (read, stale, change) => {
      if (steps >= 0) read.resolve(stale);
      for (let step = 0; step < steps; step++) await undefined;
      change();
      read.resolve(stale);
      await settle();
    });
  }
}

test.each([
  ["a list", TODAY, changeTo(LONG)],
  ["a list, for another tab's change", TODAY, { cross: "x" }],
  ["a search", ["found", "all"], { cross: "x" }],
  ["the classes", ["classes"], "classes"],
  ["anything", ["set-aside"], "all"],
])("a first read of %s that is under way loses no change", (_, queryKey, change) =>
  atEachStep(async (race) => {
    const query = showQuery(queryKey);
    await race(query.reads[0], [], () => refresh(client, change));
    await query.answer([summarize(LONG)]);
    expect(query.data()).toEqual([summarize(LONG)]);
  }),
);

test.each([
  ["shorter", SHORT, LONG],
  ["longer", LONG, SHORT],
])("an announced record is cached at once, and a %s one from an older read never replaces it", (_, stale, announced) =>
  atEachStep(async (race) => {
    const query = showRecord();
    const cached = [];
    await race(query.reads[0], accept(stale), () => {
      refresh(client, changeTo(announced));
      const note = () => cached.push(client.getQueryData(["cross", "x"]).value);
      note();
      client.getQueryCache().subscribe(note);
    });
    expect([...cached, query.data().value].every((record) => record === announced)).toBe(true);
  }),
);

test("a shorter history wins, whether it is read or announced", async () => {
  const [record, list] = [showRecord(), showQuery(TODAY)];
  await Promise.all([record.answer(accept(LONG)), list.answer([summarize(LONG)])]);
  refresh(client, { cross: "x", summary: summarize(SHORT) });
  await record.answer(accept(SHORT));
  expect([record.data().value, list.data()]).toEqual([SHORT, [summarize(SHORT)]]);
});

test("nothing is redrawn whose data is the same", async () => {
  const [record, today, live] = [showRecord(), showQuery(TODAY), showQuery(["list", { live: true }])];
  const otherDay = showQuery(["list", { day: "2026-12-18" }]);
  await record.answer(accept(LONG));
  for (const list of [today, live]) await list.answer([summarize(LONG)]);
  refresh(client, changeTo(structuredClone(LONG)));
  await otherDay.answer([]);
  refresh(client, { cross: "restored", summary: RESTORED });
  refresh(client, { cross: "x", summary: summarize(LONG) });
  await record.answer(accept(structuredClone(LONG)));
  expect([record, today, live, otherDay].map(({ redraw }) => redraw.mock.calls.length)).toEqual([1, 2, 1, 1]);
  expect(otherDay.reads).toHaveLength(1);
});
