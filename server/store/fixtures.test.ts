import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import Sqlite from "libsql";
import { afterAll, afterEach, expect, test } from "vitest";
import { byParty } from "../../shared/allocation/expectation.ts";
import { fixture } from "../../shared/base/testing/fixture.ts";
import { anyJson, anyText, deepened, floods, survives } from "../../shared/base/testing/garble.ts";
import { eventSchema } from "../../shared/cross/model/events.ts";
import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { fillsOf } from "../../shared/cross/model/state.ts";
import { readBackup } from "../../shared/cross/record/backup.ts";
import { readCaseFile } from "../../shared/cross/record/case-file.ts";
import { BROKER, OPENING, TICKET } from "../../shared/cross/testing/pit.ts";
import { cleanUp, runOutcry, sqliteFloor } from "../testing/outcry.ts";
import { restore } from "./backup/restore.ts";
import { serverCrossStore } from "./cross-store.ts";
import { joinedSeats } from "./seats.ts";
import { openStore } from "./store.ts";

const BACKUP = fixture("floor-backup.jsonl");

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((store) => store.close())));
afterAll(cleanUp);

async function open(floor = sqliteFloor()) {
  opened.push(await openStore(floor, () => OPENING));
  return opened.at(-1);
}

function fromDatabase() {
  const floor = sqliteFloor();
  const file = new Sqlite(join(floor.OUTCRY_DATA, "floor.sqlite"));
  file.exec(fixture("floor.sql"));
  file.close();
  return open(floor);
}

async function fromBackup() {
  const store = await open();
  expect((await restore(store, BACKUP.split("\n"))).value).toMatchObject({
    crosses: 5,
    classes: 1,
    seats: 6,
    faults: [],
  });
  return store;
}

test.each([
  ["database", fromDatabase],
  ["backup", fromBackup],
])("a floor's %s of the first release opens whole, and work goes on from it", async (_, openFixture) => {
  const store = await openFixture();
  const crossStore = serverCrossStore(store);
  const listed = await crossStore.list({ day: "2026-12-21" });
  expect(listed.map(({ number, id, phase, count }) => `${number} ${id} ${phase} ${count}`).sort()).toEqual([
    "1 disputed traded-otherwise 22",
    "2 spread executed 9",
    "3 cancelled cancelled 2",
    "4 cut-off cancelled 6",
    "5 carried-on executed 9",
  ]);
  const records = await Promise.all(listed.map(async ({ id }) => (await crossStore.load(id)).value));
  const crosses = Object.fromEntries(records.map(({ id, cross }) => [id, cross]));
  expect(byParty(fillsOf(crosses.disputed.trades[0]))).toMatchObject({ "contra@5.25": 160, "JKL@5.25": 180 });
  expect(crosses.spread.trades[0].legPricing.nets).toMatchObject([{ net: "2", priority: true }]);
  expect(crosses["cut-off"].continuedAs).toEqual({ cross: "carried-on", number: 5 });

  // A new type of event fails here until a fixture holds it.
  const later = readBackup(fixture("device-backup-orders.json")).value.records;
  const cases = ["rulings", "feed", "reassigned"].map((kind) => readCaseFile(fixture(`case-file-${kind}.json`)).value);
  const types = new Set(
    [...records, ...later, ...cases].flatMap(({ entries }) => entries.map(({ event }) => event.type)),
  );
  expect(types).toEqual(new Set(eventSchema.def.options.map(({ shape }) => shape.type.def.values[0])));

  expect(await crossStore.listClasses()).toMatchObject([{ root: SAMPLE_CLASS.root, marketLifeSeconds: 60 }]);
  expect((await joinedSeats(store)).map(({ badge, role }) => `${badge} ${role}`).sort()).toEqual([
    "ABC market-maker",
    "ADMIN administrator",
    "BRK broker",
    "FEED feed",
    "OF1 official",
    "OF2 official",
  ]);

  const command = { type: "stageTicket", ticket: { ...TICKET, firm: "FRM" } };
  const repeated = await crossStore.submit({ id: "BRK/staged", cross: "cut-off", actor: BROKER, command });
  expect(repeated.value.entries).toHaveLength(1);
  expect((await crossStore.submit({ id: "new", cross: "new", actor: BROKER, command })).value.cross.number).toBe(6);
});

test("restore reads a backup that PowerShell saved as UTF-16", async () => {
  const floor = sqliteFloor();
  const file = join(floor.OUTCRY_DATA, "backup.jsonl");
  writeFileSync(file, `\ufeff${BACKUP.replaceAll("\n", "\r\n")}`, "utf16le");
  const { status, stdout } = await runOutcry(["restore", file], floor);
  expect([status, stdout]).toEqual([0, expect.stringContaining("Crosses: 5.")]);
});

test.each([
  ["a line above its header", `// Monday\n${BACKUP}`],
  ["a changed header", BACKUP.replace('"version":1', '"version":"1"')],
  ["its items in an array", `[\n${BACKUP.trim().replaceAll("\n", ",\n")}\n]`],
])("restore says what is wrong with a backup that has %s", async (_, text) => {
  expect((await restore(await open(), text.split("\n"))).refusal.message).toContain("first line is not the header");
});

test("any file given to restore gets a report or a refusal", async () => {
  const store = await open();
  const [header, ...lines] = BACKUP.trim().split("\n");
  const oneOfEach = [...new Map(lines.map((line) => [JSON.parse(line).kind, line])).values()];
  const item = fc.oneof(anyText(oneOfEach), anyJson(oneOfEach.map((line) => JSON.parse(line))).map(JSON.stringify));
  const files = fc.tuple(fc.oneof({ arbitrary: fc.constant(header), weight: 4 }, anyText([header])), item);
  const spread = lines.find((line) => line.includes('"id":"spread"'));
  const extremes = [...floods(spread).slice(0, 2), ...deepened(spread, ["outcome", "ground", "entries"])];
  await survives(
    (file) => restore(store, file),
    files,
    80,
    extremes.map((line) => [header, line]),
  );
});
