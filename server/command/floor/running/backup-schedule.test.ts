import { readdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { accept, refuse } from "../../../../shared/base/result.ts";
import { cleanUp, scratchFolder } from "../../../testing/outcry.ts";
import { BackupSchedule } from "./backup-schedule.ts";

afterAll(cleanUp);

const HOUR = 3_600_000;
const at = (hour) => Date.UTC(2026, 11, 21) + hour * HOUR;
const named = (time, id = "aa") => `outcry-${id}-2026-12-21T${time}00Z.jsonl`;

function floor() {
  const folder = join(scratchFolder(), "backups");
  const state = { folder, made: 0, outcome: accept({}), files: () => readdirSync(folder).sort() };
  async function make(path) {
    state.made += 1;
    writeFileSync(path, "backup");
    return state.outcome;
  }
  state.start = async () => (await BackupSchedule.open({ folder, floorId: "aa", every: HOUR, keep: 2, make })).value;
  return state;
}

test("one backup a period, across restarts and processes, and only its own oldest go", async () => {
  const { start, folder, files } = floor();
  const [first, second] = [await start(), await start()];
  const others = ["notes.txt", `${named("0000")}.gz`, named("0000", "bb"), "outcry-aa-mine.jsonl"];
  for (const name of others) writeFileSync(join(folder, name), "");
  for (const hour of [1, 1.5, 2.25, 2.5, 3]) {
    await Promise.all([first.runIfDue(at(hour)), second.runIfDue(at(hour))]);
    await (await start()).runIfDue(at(hour + 0.2));
  }
  expect(files().filter((name) => !others.includes(name))).toEqual([named("0215"), named("0300")]);
  expect(files()).toEqual(expect.arrayContaining(others));
  await second.runIfDue(at(3.5));
  expect(second.lastGood).toBe(at(3));
  expect(statSync(folder).mode & 0o777).toBe(0o700);
});

test("a failure prunes nothing and is tried again, and one damaged copy is kept", async () => {
  const state = floor();
  const schedule = await state.start();
  for (const hour of [1, 2]) await schedule.runIfDue(at(hour));
  state.outcome = refuse("unwritable", "the disk is full");
  const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
  for (const hour of [3, 3.01, 3.1]) await schedule.runIfDue(at(hour));
  expect(JSON.parse(logged.mock.lastCall[0]).causes).toMatchObject([
    { code: "unwritable", message: "the disk is full" },
  ]);
  logged.mockRestore();
  expect([state.made, state.files()]).toEqual([4, [named("0100"), named("0200")]]);
  state.outcome = refuse("damaged", "Ticket 3 was changed.");
  for (const hour of [4, 4.5, 5]) await schedule.runIfDue(at(hour));
  expect([state.made, state.files()]).toEqual([6, [named("0100"), named("0200"), "outcry-aa-damaged.jsonl"]]);
  expect(schedule.lastGood).toBe(at(2));
});

test("a dead process's lock and leavings go, and a file from the future stops nothing", async () => {
  const { start, folder, files } = floor();
  const schedule = await start();
  const left = [named("2300"), "outcry-aa-77.unchecked.78.part", "outcry-aa-lock"];
  for (const name of left) writeFileSync(join(folder, name), "");
  await schedule.runIfDue(at(1));
  expect([files(), schedule.lastGood]).toEqual([left, 0]);
  utimesSync(join(folder, "outcry-aa-lock"), 0, 0);
  await schedule.runIfDue(at(1));
  expect(files()).toEqual([named("0100"), named("2300")]);
});
