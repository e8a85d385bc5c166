import { expect, test } from "vitest";
import { readBackup, writeBackup } from "../cross/record/backup.ts";
import { drillsOf, newExam } from "./exam.ts";
import { toStored } from "./progress.ts";

const drill = { template: "split.book", level: "easy", seed: 4 };
const attempt = { kind: "attempt", id: "a", at: 1, topic: "dpm", drill, isRight: true, milliseconds: 5 };
const pit = { kind: "pit", id: "p", at: 1, scenario: "improver", score: 79 };

test.each([
  ["an attempt", attempt, 1],
  ["a field left undefined", { ...attempt, later: undefined }, 1],
  ["a row that was read as format 2", { ...pit, format: 2 }, 1],
  ["a later topic", { ...attempt, format: 1, topic: "later" }, 2],
  ["a later template", { ...attempt, drill: { ...drill, template: "split.later" } }, 2],
  ["a later field", { ...pit, later: 1 }, 2],
  ["a later field of a drill", { ...attempt, drill: { ...drill, later: 1 } }, 2],
  ["a later kind", { kind: "later", id: "l", at: 1 }, 2],
])("%s is stored whole, in the oldest format that holds it", (_, row, format) =>
  expect(toStored(row)).toEqual({ ...row, format }),
);

test("format 1 holds every drill of the first release's tests", () => {
  const drills = Array.from({ length: 40 }, (_, seed) => drillsOf(newExam(seed, "hard", 20))).flat();
  expect(drills.filter((drill) => toStored({ ...attempt, drill }).format !== 1)).toEqual([]);
});

test("a backup carries both formats, and its version is the later one", () => {
  const rows = [attempt, { ...pit, later: 1 }].map(toStored);
  const backupOf = (rows) =>
    writeBackup(
      rows.map((row) => ({ kind: "progress", row })),
      0,
    ).join("");
  expect(readBackup(backupOf(rows)).value.progress).toEqual(rows);
  expect([rows.slice(0, 1), rows].map((some) => JSON.parse(backupOf(some)).version)).toEqual([1, 2]);
});
