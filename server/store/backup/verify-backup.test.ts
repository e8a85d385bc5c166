import { afterAll, expect, test } from "vitest";
import { backupLines, closeAll, stage, testStore } from "../../testing/in-process.ts";
import { cleanUp, sqliteFloor } from "../../testing/outcry.ts";
import { verifyBackup } from "./verify-backup.ts";

const store = await testStore(sqliteFloor());
for (const cross of ["a", "b"]) await stage(store, cross, { account: "ACCT" });
const lines = await backupLines(store);
await closeAll();
afterAll(cleanUp);

const first = lines.findIndex((line) => line.includes('"kind":"cross"'));
const edited = (from, to) => lines.with(first, lines[first].replace(from, to));

test.each([
  ["a whole file", lines, []],
  ["a changed event", edited("ACCT", "OTHER"), [/^Ticket 1: Event 1 was changed/]],
  ["a seal beyond the events", edited('"count":1', '"count":2'), [/^Ticket 1: Event 2 is missing/]],
  ["another last hash", edited('"lastHash":"', '"lastHash":"0'), [/not the ones recorded/]],
  ["another number", edited('"number":1', '"number":7'), [/^Ticket 7: .* ticket 1/]],
  ["a lost line", lines.toSpliced(first, 1), [/^1 of its \d+ items is missing/]],
  ["one line in another's place", lines.with(first + 1, lines[first]), [/Ticket 1 is in the file twice/]],
  ["an added line", lines.toSpliced(1, 0, lines[1]), [/^It holds 1 more item than its last line counts/]],
  ["a cut at a line's end", lines.slice(0, first + 1), [/end is missing/]],
  ["a cut within a line", [...lines.slice(0, first), lines[first].slice(0, 99)], [/cut short/, /end is missing/]],
])("verifying %s", async (_, file, expected) => {
  const faults = [];
  const { value } = await verifyBackup(file, (fault) => faults.push(fault));
  expect(faults).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  expect(value).toMatchObject({ faults: expected.length, madeAt: store.now() });
});

test("a newer release's backup is neither intact nor damaged", async () => {
  const file = lines.with(0, lines[0].replace(/"version":\d+/, '"version":99'));
  expect((await verifyBackup(file, expect.unreachable)).refusal.message).toContain("newer Outcry");
});
