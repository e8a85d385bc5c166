import { afterAll, expect, test } from "vitest";
import { cleanUp } from "../outcry.ts";
import { hasPostgres, startPostgres } from "../postgres.ts";
import { audit } from "./checker.ts";
import { realStorage } from "./real-storage.ts";
import { run } from "./run.ts";
import { simulate } from "./simulate.ts";

const postgres = hasPostgres ? await startPostgres() : undefined;
afterAll(async () => {
  await postgres?.crash();
  cleanUp();
});

test("crosses keep their promises on SQLite", async () => {
  const { counts, failure } = await simulate(1, 400, () => realStorage("sqlite"));
  expect(failure).toBeUndefined();
  for (const name of ["CrossExecuted", "HandedToFloor", "raced", "entries set aside", "write failed after commit"])
    expect(counts[name], name).toBeGreaterThan(0);
});

test.skipIf(!hasPostgres)("crosses keep their promises on PostgreSQL", async () => {
  const { counts, failure } = await simulate(1, 250, () => realStorage("postgres", postgres));
  expect(failure).toBeUndefined();
  // A race can go either way here, so only what every run is sure to hold is counted.
  for (const name of ["MarketEstablished", "raced"]) expect(counts[name], name).toBeGreaterThan(0);
});

test("the checker catches a row that does not follow from its record", async () => {
  const history = await run(1, 20, await realStorage("sqlite"));
  history.rows[0].live = 1 - history.rows[0].live;
  expect(audit(history).map(({ kind }) => kind)).toEqual(["row"]);
});
