import fc from "fast-check";
import { expect, test } from "vitest";
import { summarize } from "../cross/record/summary.ts";
import { memoryStore } from "../cross/store/memory-store.ts";
import { AS_DUE, disputed, official, rule } from "../cross/testing/disputed.ts";
import { OPENING } from "../cross/testing/pit.ts";
import { EMPTY_SEARCH, MAX_SEARCH_LENGTH, matching, urgency } from "./search.ts";
import { SEARCHES, stageSearched } from "./testing/searches.ts";

const clock = { now: OPENING };
const store = memoryStore(() => clock.now);
await stageSearched(store, clock);
const all = await store.list({ day: "2026-12-21" });
const found = (words, summaries = all) =>
  matching(summaries, { ...EMPTY_SEARCH, words })
    .map(({ number }) => number)
    .join("");

test("a search finds a strike, month, price and time as they are typed", () => {
  expect(SEARCHES.map(([words]) => [words, found(words)])).toEqual(SEARCHES);
});

test("a summary of the first release is found by what it holds, until it is rebuilt", () => {
  const { version, urgency, trades, awaitsRuling, ...old } = all[0];
  expect(["sep 80 call", "5 1/8", "9:00", "9:40"].map((words) => found(words, [old]))).toEqual(["1", "1", "1", ""]);
});

test("whatever a name looks like, typing it finds its cross", () => {
  const parts = [..."0123456789/:.,-@$ CPX'%", "SEP", "AT", "PM", "B ", "CR", "CALL", "270917C", "2027", "½", "é"];
  const name = fc.array(fc.constantFrom(...parts), { maxLength: MAX_SEARCH_LENGTH / 10 }).map((each) => each.join(""));
  fc.assert(
    fc.property(name, (text) => found(text, [{ ...all[2], parties: [text] }]) === "3"),
    { seed: 1, numRuns: 3000 },
  );
});

test("a summary says since when a dispute is open, and then how it ended", async () => {
  const floor = await disputed();
  const state = () => {
    const summary = summarize(floor.record);
    return [urgency(summary), summary.disputedAt, summary.trades[0].ruling];
  };
  expect(state()).toEqual([0, OPENING, undefined]);
  await floor.attempt(rule("nullify"), official("OFA"));
  expect(state()).toEqual([2, undefined, "nullify"]);
  await floor.attempt({ type: "reverseRuling", dispute: 1, reasons: "Wrong ticket" }, official("OFA"));
  expect(state()).toEqual([0, OPENING, undefined]);
  await floor.attempt(rule("adjust", AS_DUE), official("OFA"));
  await floor.attempt(
    { type: "openDispute", round: 1, question: "other", claim: "No" },
    { role: "party", name: "ABC" },
  );
  await floor.attempt({ ...rule("uphold"), dispute: 2 }, official("OFA"));
  expect(state()).toEqual([2, undefined, "adjust"]);
});
