import { expect, test } from "vitest";
import { FLAGS } from "../../cross/record/flags.ts";
import { memoryStore } from "../../cross/store/memory-store.ts";
import { openDayBefore } from "../../market/calendar.ts";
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
const { summaries, records } = await played(DAY);

test("the day has every flag, and is over by its close", () => {
  expect(new Set(summaries.flatMap(({ flags }) => flags))).toEqual(new Set(FLAGS));
  expect(Math.max(...records.map(({ cross }) => cross.last.at))).toBeLessThan(sampleClose(DAY));
  expect(summaries.find(({ id }) => id === FIRST_DISPUTE_ID).flags).toContain("open-dispute");
  expect(summaries.filter(({ id }) => !isSampleId(id))).toEqual([]);
});
