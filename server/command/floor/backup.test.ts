import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import Sqlite from "libsql";
import { afterAll, expect, test } from "vitest";
import { fixture } from "../../../shared/base/testing/fixture.ts";
import { openStore } from "../../store/store.ts";
import { cleanUp, runOutcry, scratchFolder, sqliteFloor, startOutcry } from "../../testing/outcry.ts";

afterAll(cleanUp);

const LAST_NIGHT = fixture("floor-backup.jsonl");

function releasedFloor(more = "") {
  const floor = sqliteFloor();
  const file = new Sqlite(join(floor.OUTCRY_DATA, "floor.sqlite"));
  file.exec(fixture("floor.sql") + more);
  file.close();
  return floor;
}

test("a backup that is refused makes nothing, and leaves last night's file", async () => {
  const [folder, empty] = [scratchFolder(), sqliteFloor()];
  const file = join(folder, "floor.jsonl");
  writeFileSync(file, LAST_NIGHT);
  await (await openStore(empty)).close();
  const answers = await Promise.all([
    runOutcry(["backup", file], { OUTCRY_DATA: join(folder, "mistyped"), DATABASE_URL: "" }),
    runOutcry(["backup", file], empty),
    runOutcry(["backup", file], releasedFloor("drop table answers")),
    runOutcry(["backup", join(empty.OUTCRY_DATA, "floor.sqlite")], empty),
  ]);
  expect(answers.map(({ status, stderr }) => `${status} ${stderr}`)).toEqual(
    [/there is no floor there/, /it holds crosses, and this floor has none/, /no such table/, /it is a database/].map(
      ({ source }) => expect.stringMatching(`^1 .*${source}`),
    ),
  );
  expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["floor.jsonl"], LAST_NIGHT]);
});

test("a backup counts what it holds, and changes nothing in a floor of the first release", async () => {
  const floor = releasedFloor();
  const bytes = () => readFileSync(join(floor.OUTCRY_DATA, "floor.sqlite"));
  const [before, file] = [bytes(), join(scratchFolder(), "floor.jsonl")];
  const [saved, piped] = await Promise.all([runOutcry(["backup", file], floor), runOutcry(["backup", "-"], floor)]);
  expect(saved.stdout).toContain("floor.jsonl. Crosses: 5. Classes: 1. Devices: 6.\n");
  expect(piped.stderr).toContain("standard output. Crosses: 5. Classes: 1. Devices: 6.\n");
  for (const text of [piped.stdout, readFileSync(file, "utf8")])
    expect(text.split("\n").slice(1)).toEqual(LAST_NIGHT.split("\n").slice(1));
  expect(bytes().equals(before)).toBe(true);
});

test("a failure of the database is not blamed on standard output", async () => {
  const { status, stderr } = await runOutcry(["backup", "-"], releasedFloor("drop table answers"));
  expect(`${status} ${stderr}`).toMatch(/^1 Cannot use the floor's storage. .*no such table: answers\n$/);
});

test("a server names the entries beyond a seal when it starts", async () => {
  const outcry = await startOutcry(releasedFloor("insert into entries values ('cancelled', 3, '{}')"));
  await expect.poll(outcry.log, { timeout: 30_000 }).toContain("Ticket 3 had event 3 (unreadable) beyond its seal");
  expect(outcry.log().split("\n", 2).map(JSON.parse)).toMatchObject([
    {
      level: "info",
      msg: expect.stringMatching(/^Migrating the floor/),
      migrations: expect.stringMatching(/^2-upkeep/),
    },
    { msg: expect.stringMatching(/^The floor was migrated/), milliseconds: expect.any(Number) },
  ]);
  await outcry.stop();
});

test("verify exits 1 for a backup that was cut off, in UTF-16 too", async () => {
  const file = join(scratchFolder(), "cut.jsonl");
  writeFileSync(file, `\ufeff${readFileSync("e2e/fixtures/floor-backup.jsonl", "utf8").slice(0, 9000)}`, "utf16le");
  expect(await runOutcry(["verify", file])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Not intact: Line 11 .*end is missing.* has 2 faults. Crosses: 2\./s),
  });
});

function saved(name, content) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

const HEADLESS = LAST_NIGHT.slice(LAST_NIGHT.indexOf("\n") + 1);

test("verify checks several files, names each cause, and exits with the highest code", async () => {
  const [whole, headless] = [saved("whole", LAST_NIGHT), saved("headless", HEADLESS)];
  const others = [saved("packed", gzipSync(LAST_NIGHT)), join(releasedFloor().OUTCRY_DATA, "floor.sqlite")];
  const [damaged, mixed] = await Promise.all([
    runOutcry(["verify", headless, saved("cut", LAST_NIGHT.slice(0, 40)), whole]),
    runOutcry(["verify", ...others, headless, "e2e/fixtures/case-file.json"]),
  ]);
  expect([damaged.status, damaged.stderr, mixed.status]).toEqual([1, "", 2]);
  expect(damaged.stdout).toMatch(
    /headless: Not intact: .*first line.* missing.*\n.*cut: Not intact: .*\n.*whole: The backup of .* is intact/,
  );
  expect(mixed.stderr).toMatch(/packed: it is compressed with gzip.*\n.*floor.sqlite: it is a SQLite database/);
  expect(mixed.stdout).toMatch(/case-file.json: Ticket \d+ is intact.*\nCompare both/);
});

test("a restore that cannot read its file makes no floor", async () => {
  const folder = scratchFolder();
  const files = ["nope", "package.json", saved("packed", gzipSync(LAST_NIGHT)), saved("headless", HEADLESS)];
  const floor = { OUTCRY_DATA: join(folder, "mistyped"), DATABASE_URL: "" };
  const answers = await Promise.all(files.map((file) => runOutcry(["restore", file], floor)));
  expect(answers.map(({ status, stderr }) => `${status} ${stderr}`)).toEqual(
    ["no such file", "not a floor's backup", "gzip", "first line"].map((why) => expect.stringMatching(`^2 .*${why}`)),
  );
  expect(readdirSync(folder)).toEqual([]);
});
