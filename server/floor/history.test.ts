import { afterAll, afterEach, expect, test } from "vitest";
import { JUNE_2000, withRuleSet } from "../../shared/allocation/cboe/rule-set.ts";
import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { historyRows } from "../../shared/floor/history/acts.ts";
import { authorName, describeEntry } from "../../shared/floor/history/describe.ts";
import { TOPICS } from "../../shared/floor/history/entry.ts";
import { readHistory } from "../store/admin/history.ts";
import { readNames } from "../store/admin/names.ts";
import { restore } from "../store/backup/restore.ts";
import { removeClass } from "../store/classes.ts";
import { backupLines, closeAll, serve, testStore } from "../testing/in-process.ts";
import { cleanUp, sqliteFloor } from "../testing/outcry.ts";

afterEach(closeAll);
afterAll(cleanUp);

function told(entry) {
  const { by } = entry;
  const { title, differences, note } = describeEntry(entry);
  const figures = differences.map(({ what, before, after }) => `${what}: ${before} > ${after}`);
  return [`${authorName(by)} ${by.via}`, title, ...figures, ...(note ? [note] : [])].join(" | ");
}

async function floor() {
  const store = await testStore(sqliteFloor());
  const people = await serve(store, { BRK: "broker", OFA: "official" });
  const page = async (device, query = "") => (await device.call("GET", `history?${query}`)).body;
  return { store, ...people, page, read: async (...asked) => (await page(...asked)).entries.map(told).reverse() };
}

test("each change to the rules is kept with its author and its figures", async () => {
  const { ADMIN, BRK, OFA, read } = await floor();
  const base = { ...JUNE_2000, name: "=Ours" };
  const ruleSet = { ...base, settings: { ...base.settings, firmAtMarket: 30 } };
  await ADMIN.call("POST", "rule-sets", { change: { type: "save", ruleSet: base } });
  const following = { ...SAMPLE_CLASS, settings: withRuleSet(SAMPLE_CLASS.settings, base) };
  await ADMIN.call("PUT", "classes", following);
  await ADMIN.call("PUT", "classes", following);
  const roster = [...following.roster, { badge: "STU", role: "market-maker", usualSize: 50 }];
  await BRK.call("PUT", "classes", { ...following, roster });
  expect((await BRK.call("PUT", "classes", { ...following, multiplier: 10 })).status).toBe(403);
  await ADMIN.call("POST", "rule-sets", { change: { type: "save", ruleSet, base } });
  await ADMIN.call("POST", "rule-sets", { change: { type: "makeDefault", name: "=Ours" } });
  expect((await read(OFA)).slice(1)).toEqual([
    "ADMIN api | Added rule set “=Ours”",
    "ADMIN api | Changed class XYZ | Rule set: June 2000 > =Ours",
    "BRK api | Changed the roster of XYZ | STU: Not on it > Market maker, size 50",
    "ADMIN api | Changed rule set “=Ours” | Firm at the market: 20% > 30%",
    "ADMIN api | Changed class XYZ | Firm at the market: 20% > 30% | Its rule set was changed",
    "ADMIN api | Changed the default rule set | New classes follow: June 2000 > =Ours",
  ]);
  expect(await read(OFA, "words=stu+xyz")).toHaveLength(1);
  for (const words of ["firm", "guarantee", "Firm+at+the+market", "guaran", "30%25"])
    expect(await read(OFA, `words=${words}`), words).toEqual(Array(2).fill(expect.stringContaining("20% > 30%")));
  for (const [words, count] of Object.entries({ on: 2, ON: 0, XY: 0, revoked: 0 }))
    expect(await read(OFA, `words=${words}`), words).toHaveLength(count);
  expect((await OFA.call("GET", "history?topic=people")).status).toBe(403);
  const csv = (await OFA.call("GET", "history.csv?topic=rules")).body;
  expect(csv).toContain(",rules,Changed class XYZ,Firm at the market,20%,30%,Its rule set was changed,");
  expect(csv).toContain(",Rule set,June 2000,'=Ours,");
});

test("access is kept without a secret, and a backup carries it all once", async () => {
  const { store, ADMIN, BRK, OFA, read, page } = await floor();
  await ADMIN.call("PUT", "people", { badge: "BRK", name: "North Booth" });
  await ADMIN.call("DELETE", "people/BRK");
  await OFA.call("DELETE", "me");
  expect((await read(ADMIN, "topic=people")).map((line) => line.replace(/ \| Good until.*/, ""))).toEqual([
    "outcry serve command | Invited ADMIN, the administrator",
    "ADMIN api | ADMIN joined as the administrator",
    "ADMIN api | Invited BRK, a broker",
    "BRK api | BRK joined as a broker",
    "ADMIN api | Invited OFA, an official",
    "OFA api | OFA joined as an official",
    "ADMIN api | Added BRK's name | Name: None > North Booth",
    "ADMIN api | Revoked BRK, a broker",
    "OFA api | OFA left the floor on one device",
  ]);
  const { entries } = await page(ADMIN);
  expect(JSON.stringify(entries)).not.toMatch(new RegExp(`[\\da-f]{64}|${ADMIN.token}|${BRK.token}`));

  const [other, lines] = [await testStore(sqliteFloor()), await backupLines(store)];
  for (const _ of [1, 2]) expect((await restore(other, lines)).value.faults).toEqual([]);
  const restored = (await readHistory(other, { topics: TOPICS }, 50)).entries;
  expect(restored.filter(({ by }) => by.command !== "restore")).toEqual(entries);
  expect(restored.filter(({ by }) => by.command === "restore")).toHaveLength(2);
  expect(await readNames(other)).toEqual(new Map([["BRK", "North Booth"]]));
});

test("a roster that a revocation changed says so", async () => {
  const { ADMIN, read } = await floor();
  await ADMIN.invite("ABC", "market-maker");
  await ADMIN.call("DELETE", "people/ABC");
  expect((await read(ADMIN, "topic=rosters")).at(-1)).toBe(
    "ADMIN api | Changed the roster of XYZ | ABC: Market maker, size 300 > Not on it | ABC was revoked",
  );
  expect(await read(ADMIN, "words=revoked")).toHaveLength(2);
});

test("a revocation says what was revoked", async () => {
  const { ADMIN, read } = await floor();
  await ADMIN.call("POST", "invitations", { badge: "BRK", role: "broker" });
  await ADMIN.call("POST", "monitors", { badge: "PROM" });
  for (const { id, badge } of (await ADMIN.call("GET", "people")).body)
    if (["BRK", "PROM"].includes(badge)) await ADMIN.call("DELETE", `devices/${id}`);
  expect(await read(ADMIN, "words=revoke")).toEqual(
    ["BRK's access on one device", "BRK's invitation", "PROM's token"].map((what) => `ADMIN api | Revoked ${what}`),
  );
});

test("what a restore changes is told as restored", async () => {
  const { store, ADMIN } = await floor();
  await ADMIN.call("POST", "rule-sets", { change: { type: "save", ruleSet: { ...JUNE_2000, name: "Ours" } } });
  await ADMIN.call("PUT", "classes", { ...SAMPLE_CLASS, settings: { ...SAMPLE_CLASS.settings, firmAtMarket: 25 } });
  const other = await testStore(sqliteFloor());
  await restore(other, await backupLines(store));
  const { entries } = await readHistory(other, { topics: ["rules", "rosters"], words: "restored" }, 50);
  expect(entries.map((entry) => describeEntry(entry).title).reverse()).toEqual(
    ["rule set “Ours”", "class XYZ", "the roster of XYZ"].map((what) => `Restored ${what} from a backup`),
  );
});

test("one act on 200 classes is one row, on one page", async () => {
  const { ADMIN, page } = await floor();
  const classes = Array.from({ length: 200 }, (_, at) => `Q${String.fromCharCode(65 + at / 26, 65 + (at % 26))}`);
  await ADMIN.call("POST", "people", { people: [{ badge: "STU", classes }], allow: ["addClasses"] });
  await ADMIN.call("PUT", "people", { badge: "STU", join: classes, usualSize: 40 });
  const first = await page(ADMIN);
  const second = await page(ADMIN, `before=${first.next}`);
  const third = await page(ADMIN, `before=${second.next}`);
  const which = "200 classes: QAA, QAB, QAC, QAD and 196 more";
  expect(historyRows(first.entries).map(({ description }) => description)).toMatchObject([
    { title: `Changed the rosters of ${which}`, differences: [{ what: "STU", after: "Market maker, size 40" }] },
  ]);
  expect(historyRows(second.entries).map(({ description, parts }) => [description.title, parts.length])).toEqual([
    ["Invited STU, a market maker", 0],
    [`Changed the rosters of ${which}`, 200],
    [`Added ${which}`, 200],
  ]);
  expect([third.entries[0].change.what ?? third.entries[0].change.root, third.next]).toEqual(["joined", undefined]);
  expect(historyRows((await page(ADMIN, "words=QAB")).entries)).toHaveLength(3);
});

test("pages keep their order when the clock goes back, and a failed write leaves no entry", async () => {
  const { store, ADMIN, page } = await floor();
  const badges = Array.from({ length: 60 }, (_, index) => `B${index}`);
  store.clock.now -= 60_000;
  await ADMIN.call("POST", "people", { people: badges.map((badge) => ({ badge, role: "broker" })) });
  const failing = store.write((writing) => removeClass(writing, "XYZ").then(() => Promise.reject(new Error("cut"))));
  await expect(failing).rejects.toThrow("cut");
  const first = await page(ADMIN);
  const second = await page(ADMIN, `before=${first.next}`);
  const newest = [...first.entries, ...second.entries].slice(0, 60).map(({ change }) => change.badge);
  expect([newest.reverse(), first.entries.length, second.next]).toEqual([badges, 50, undefined]);
});
