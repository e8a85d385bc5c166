import { expect, test } from "vitest";
import { summarize } from "../cross/record/summary.ts";
import { AS_DUE, disputed, fills, official, proposed, report, rule } from "../cross/testing/disputed.ts";
import { OPENING, respond, underlying } from "../cross/testing/pit.ts";
import { findingsIn } from "./findings.ts";
import { byReviewOrder, EMPTY_SEARCH, matching } from "./search.ts";
import { timelineOf } from "./timeline.ts";

const found = ({ record }) => findingsIn(record, record.cross.trades[0]);
const titles = (floor) => found(floor).map(({ title }) => title);

test("a cross executed as due has no findings", async () => {
  const floor = await proposed();
  await floor.run(floor.execute());
  expect(found(floor)).toEqual([]);
});

test("a wrong split gives who is over and short, in contracts and dollars, and the misreading", async () => {
  const [{ detail }] = found(await disputed());
  expect(detail).toContain("FRM is 40 over ($21,000), DPM is 20 short ($10,500) and JKL is 20 short ($10,500)");
  expect(detail).toMatch(/Likely cause: .*before the book/);
});

test("a skipped customer is named", async () => {
  expect(found(await proposed(report(fills(0, 200, 200, 300, 300)))).at(-1).detail).toContain("BOOK is 200 short");
});

test.each([
  [59_999, "A late entry, not a late trade"],
  [60_000, "After the lapse"],
])("a trade %i ms after the market came in, entered later, is: %s", async (after, title) => {
  const floor = await proposed();
  floor.now += 90_000;
  await floor.run(report(AS_DUE, OPENING + after));
  expect(titles(floor)).toEqual([title]);
});

test("a trade through another exchange's offer is found", async () => {
  const floor = await proposed({ type: "noteAwayMarket", market: { bid: "5", offer: "5.125" } });
  await floor.run(floor.execute());
  expect(found(floor)[0].detail).toBe("Another exchange was quoting 5 1/8.");
});

test("an undo that changes the split or revives a market is told, and a harmless one is not", async () => {
  const undo = { type: "undo" };
  const floor = await proposed(underlying("80.1"), undo, respond("ABC", 0, "5.25"), undo, underlying("90"), undo);
  expect(titles(floor)).toEqual(["A correction changed the split", "A lapsed market was brought back"]);
});

test("an outcome that today's engine would not give is shown beside today's, as nobody's fault", async () => {
  const floor = await proposed();
  await floor.run(floor.execute());
  const trade = structuredClone(floor.cross.trades[0]);
  trade.due.situation.settings.firmAtMarket = 25;
  expect(findingsIn(floor.record, trade)).toMatchObject([
    { isFault: false, detail: expect.stringMatching(/firm 160.*Today: customer 200, firm 200/) },
  ]);
});

test("the chart has the band, the market's life and the lapse", async () => {
  const floor = await proposed();
  floor.now += 12_345;
  await floor.run(underlying("80.4"));
  expect(timelineOf(floor.record.entries)).toMatchObject({
    lives: [{ from: OPENING, to: OPENING + 12_345, low: "79.6", high: "80.4" }],
    markers: [{ at: OPENING + 12_345, label: "Lapse" }],
  });
});

test("open disputes and then other trades come first, and each filter narrows the list", async () => {
  const settled = await disputed();
  await settled.attempt(rule("uphold"), official("OFA"));
  const all = [await disputed(), await proposed(report(AS_DUE)), settled, await proposed()].map(
    ({ record }, index) => ({ ...summarize(record), number: index + 1 }),
  );
  const numbers = (search) =>
    matching(all.toSorted(byReviewOrder), { ...EMPTY_SEARCH, ...search }).map(({ number }) => number);
  expect(numbers({})).toEqual([1, 2, 4, 3]);
  expect(numbers({ words: "xyz jkl #3" })).toEqual([3]);
  expect([numbers({ words: "QRS" }), numbers({ from: "2026-12-22" }), numbers({ to: "2026-12-20" })].flat()).toEqual(
    [],
  );
  expect([numbers({ phase: "proposed" }), numbers({ flag: "differs" })]).toEqual([[4], [1, 3]]);
});
