import { afterAll, afterEach, expect, test, vi } from "vitest";
import { cleanUp } from "../../../server/testing/outcry.ts";
import { Cache } from "./cache.ts";
import { simulate } from "./testing/simulation.ts";

const SEEDS = process.env.SEED?.split(",").map(Number) ?? [1, 2, 3, 4];

afterEach(() => vi.restoreAllMocks());
afterAll(cleanUp);

test("whatever the network loses, a device that is connected and quiet holds what the floor holds", async () => {
  const runs = await Promise.allSettled(SEEDS.map(simulate));
  for (const run of runs) if (run.status === "rejected") throw run.reason;
}, 120_000);

test("the simulation catches a client that goes on trusting its records after a drop", async () => {
  vi.spyOn(Cache.prototype, "markAllLastHeard").mockImplementation(() => {});
  await expect(simulate(1)).rejects.toThrow(/^Seed 1 failed/);
});
