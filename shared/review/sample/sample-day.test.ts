import { expect, test } from "vitest";
import { totalsOfTrade } from "../../cross/model/state.ts";
import { FLAGS } from "../../cross/record/flags.ts";
import { memoryStore } from "../../cross/store/memory-store.ts";
import { openDayBefore } from "../../market/calendar.ts";
import { FINDING_NAMES } from "../findings/finding.ts";
import { findingsIn } from "../findings/findings.ts";
import { HASTY_BROKER } from "./cast.ts";
import { FIRST_DISPUTE_ID, isSampleId } from "./ids.ts";
import { playSampleDay, sampleClose } from "./sample-day.ts";

async function played(day, seed) {
  const store = memoryStore(() => sampleClose(day), []);
  await playSampleDay(store.transact, day, seed);
  const summaries = [...(await store.list({ day: openDayBefore(day) })), ...(await store.list({ day }))];
  const records = await Promise.all(summaries.map(async ({ id }) => (await store.load(id)).value));
  return { summaries, records };
}

const DAY = "2026-12-23";
const usual = await played(DAY);

const findingsOf = (record) => findingsIn(record, record.cross.trades.at(-1));

test.each([
  ["its usual seed", DAY, async () => usual],
  ["another seed, on a Monday after the clocks change", "2027-03-15", (day) => played(day, 7)],
])("with %s, the day has every finding that the workflow can make, and is over by its close", async (_, day, play) => {
  const { summaries, records } = await play(day);
  const kinds = Object.keys(FINDING_NAMES).filter((kind) => kind !== "engine-changed");
  expect(new Set(records.flatMap(findingsOf).map(({ kind }) => kind))).toEqual(new Set(kinds));
  expect(new Set(summaries.flatMap(({ flags }) => flags))).toEqual(new Set(FLAGS));
  expect(Math.max(...records.map(({ cross }) => cross.last.at))).toBeLessThan(sampleClose(day));
  expect(summaries.filter(({ id }) => isSampleId(id))).toHaveLength(40);
});

test("the same day and seed give the same records", async () => {
  expect((await played(DAY)).summaries).toEqual(usual.summaries);
});

test("three disputes are open, a newcomer's first among them, and the rest have every kind of ruling", () => {
  const open = usual.summaries.filter(({ flags }) => flags.includes("open-dispute")).map(({ id }) => id);
  expect(open).toHaveLength(3);
  expect(open).toContain(FIRST_DISPUTE_ID);
  const disputes = usual.records.flatMap(({ cross }) => cross.disputes);
  expect(new Set(disputes.flatMap(({ ruling }) => ruling?.decision ?? []))).toEqual(
    new Set(["uphold", "adjust", "nullify"]),
  );
  expect(disputes.filter(({ isOwnMotion, ruling }) => isOwnMotion && ruling.price)).toHaveLength(1);
  expect(disputes.flatMap(({ reversed }) => reversed)).toHaveLength(1);
});

test("one broker alone never hears the crowd, and that broker's firm takes every contract", () => {
  const unheard = usual.records.filter((record) => findingsOf(record).some(({ kind }) => kind === "crowd-not-heard"));
  expect(unheard).toEqual(usual.records.filter(({ cross }) => cross.brokers.includes(HASTY_BROKER.badge)));
  expect(unheard.map(({ cross }) => totalsOfTrade(cross.trades[0]).firm / cross.ticket.quantity)).toEqual(
    Array(6).fill(1),
  );
});
