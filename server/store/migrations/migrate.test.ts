import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "libsql";
import { afterAll, afterEach, expect, test } from "vitest";
import { fixture } from "../../../shared/base/testing/fixture.ts";
import { closeAll, testStore } from "../../testing/in-process.ts";
import { cleanUp, sqliteFloor } from "../../testing/outcry.ts";
import { SEEDED_CLASS } from "./1-floor.ts";

afterEach(closeAll);
afterAll(cleanUp);

function withFile({ OUTCRY_DATA }, work) {
  const file = new Sqlite(join(OUTCRY_DATA, "floor.sqlite"));
  try {
    return work(file);
  } finally {
    file.close();
  }
}

const read = (floor, text) => withFile(floor, (file) => file.prepare(text).all());

test("a migration imports nothing of Outcry's", () => {
  const names = readdirSync(import.meta.dirname).filter((name) => /^\d/.test(name));
  const imports = names.flatMap((name) => readFileSync(join(import.meta.dirname, name), "utf8").match(/from ".*"/g));
  expect(new Set(imports)).toEqual(new Set(['from "kysely"']));
});

test("the first release's database keeps every row, and ends with a new floor's tables", async () => {
  const [old, fresh] = [sqliteFloor(), sqliteFloor()];
  withFile(old, (file) => file.exec(fixture("floor.sql")));
  const rows = () =>
    ["* from entries", "id, answer from answers", "id, last_hash, summary from crosses", "* from classes"].map((what) =>
      read(old, `select ${what}`),
    );
  const before = rows();
  expect(before[3]).toEqual([{ root: "XYZ", settings: JSON.stringify(SEEDED_CLASS) }]);
  for (const floor of [old, old, fresh]) await testStore(floor);
  expect(rows()).toEqual(before);
  const tables = "select sql from sqlite_master where tbl_name != 'kysely_migration_lock' order by name";
  expect(read(old, tables)).toEqual(read(fresh, tables));
});

test("a floor that a newer build has migrated is refused", async () => {
  const floor = sqliteFloor();
  await testStore(floor);
  withFile(floor, (file) => file.exec("insert into kysely_migration values ('99-later', '')"));
  await expect(testStore(floor)).rejects.toThrow("floor.sqlite: a newer Outcry has used it. Update this one");
});
