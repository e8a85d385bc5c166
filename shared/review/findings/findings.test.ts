import { expect, test } from "vitest";
import { SAMPLE_CLASS } from "../../cross/model/option-class.ts";
import { summarize } from "../../cross/record/summary.ts";
import { AS_DUE, disputed, fills, official, proposed, report, rule } from "../../cross/testing/disputed.ts";
import { OPENING, pit, propose, respond, TO_MARKET, underlying } from "../../cross/testing/pit.ts";
import { byReviewOrder, EMPTY_SEARCH, matching } from "../search.ts";
import { timelineOf } from "../timeline.ts";
import { findingsIn } from "./findings.ts";

const found = ({ record }) => findingsIn(record, record.cross.trades[0]);
const titles = (floor) => found(floor).map(({ title }) => title);

test("a cross executed as due has no findings", async () => {
  const floor = await proposed();
  await floor.run(floor.execute());
  expect(found(floor)).toEqual([]);
});

async function executedBetween(milliseconds, ...answers) {
  const floor = await pit([...TO_MARKET, propose("5.125"), ...answers], { firm: "FRM" });
  floor.now += milliseconds;
  await floor.run(floor.execute());
  return floor;
}

test("a crowd that was not heard is found, with the time that it was given and the house rule", async () => {
  const floor = await executedBetween(1000);
  expect(found(floor)).toMatchObject([{ kind: "crowd-not-heard", isFault: true, event: 9 }]);
  expect(found(floor)[0].detail).toBe(
    "The crowd was given 1 second from the proposal at 5 1/8 to the execution. Nobody answered, and the contra order took 1,000, of which 600 were the crowd's to take.",
  );
  expect(found(floor)[0].houseRule).toMatch(/3 seconds/);
  expect(summarize(floor.record).flags).toEqual(["crowd-not-heard"]);
});

test.each([
  [2999, [], ["Crowd not heard"]],
  [3000, [], ["No answer is on record"]],
  [500, [["ABC", 100]], ["Crowd not heard"]],
  [5000, [["ABC", 100]], []],
  [
    500,
    [
      ["ABC", 0],
      ["JKL", 0],
      ["DPM", 0],
    ],
    [],
  ],
  [
    500,
    [
      ["ABC", 300],
      ["JKL", 300],
    ],
    [],
  ],
])("a cross between the quotes after %i ms, answered by %j, has %j", async (milliseconds, answers, expected) => {
  const floor = await executedBetween(milliseconds, ...answers.map(([badge, size]) => respond(badge, size, "5.125")));
  expect(titles(floor)).toEqual(expected);
});

test("a finding says which ruling settled it, until that is reversed", async () => {
  const floor = await disputed();
  const settledBy = () => found(floor).map(({ settled }) => settled && `${settled.official} ${settled.decision}`);
  expect(settledBy()).toEqual([undefined]);
  await floor.attempt(rule("adjust", AS_DUE), official("OFA"));
  expect(settledBy()).toEqual(["OFA adjust"]);
  await floor.attempt({ type: "reverseRuling", dispute: 1, reasons: "Misheard" }, official("OFB"));
  expect(settledBy()).toEqual([undefined]);
});

test("only findings that rest on a house rule say so", async () => {
  const between = fills(0, 320, 0, 300, 180, "5.125");
  const answers = [respond("ABC", 300, "5.125"), respond("JKL", 300, "5.125")];
  const asPrinted = await pit([...TO_MARKET, propose("5.125"), ...answers, report([...between, AS_DUE[0]])]);
  expect(found(asPrinted)).toMatchObject([{ kind: "differs", houseRule: expect.stringMatching(/second example/) }]);
  const unanswered = await pit([...TO_MARKET, propose("5.125"), report([...between, AS_DUE[0]])]);
  expect(found(unanswered)[0].houseRule).toMatch(/second example.*in part/);
  expect(found(unanswered)[0].detail).toMatch(/no answer at this price from ABC and JKL.*In part, perhaps/);

  const printedClass = { settings: { ...SAMPLE_CLASS.settings, bookAtMarket: "first" } };
  const byPrice = report(fills(0, 400, 0, 300, 300, "5.125"));
  const passed = await pit([...TO_MARKET, propose("5.125"), ...answers, byPrice], {}, printedClass);
  expect(found(passed).map(({ houseRule }) => /second example/.test(houseRule))).toEqual([true, true]);

  expect(found(await proposed(report(fills(200, 160, 160, 240, 240))))[0].houseRule).toMatch(/time order/);
  expect(found(await disputed())[0].houseRule).toBeUndefined();
  expect(found(await proposed(report(fills(0, 200, 200, 300, 300)))).at(-1).houseRule).toBeUndefined();
});

test("a double execution is settled once its twin is nullified", async () => {
  const [floor, twin] = [await proposed(report(AS_DUE)), await disputed()];
  const record = { ...floor.record, cross: { ...floor.cross, isDouble: true, continuedAs: { cross: "y", number: 1 } } };
  const double = () => findingsIn(record, record.cross.trades[0], twin.cross)[0];
  expect(double().settled).toBeUndefined();
  await twin.attempt(rule("nullify"), official("OFA"));
  expect(double()).toMatchObject({
    detail: expect.stringMatching(/Only this trade is left/),
    settled: { official: "OFA" },
  });
});

test.each([
  ["5.250", false],
  ["5.50", true],
])("a trade reported at %s, after a proposal at 5.25, is at another price: %s", async (price, isOther) => {
  const floor = await proposed({ ...report(AS_DUE), price });
  expect(summarize(floor.record).flags.includes("other-price")).toBe(isOther);
  expect(titles(floor).includes("Not at the price proposed")).toBe(isOther);
});

test("a barred trade is told why", async () => {
  const floor = await pit([...TO_MARKET, report(fills(0, 1000, 0, 0, 0, "5.5"))]);
  expect(found(floor)).toMatchObject([{ kind: "no-split", detail: expect.stringContaining("5 1/2") }]);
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
  expect(["ticket 2", "disputed", "not as due"].map((words) => numbers({ words }))).toEqual([[2], [1, 3], [1, 3]]);
  expect(numbers({ words: "xyz jkl #3" })).toEqual([3]);
  expect([numbers({ words: "QRS" }), numbers({ from: "2026-12-22" }), numbers({ to: "2026-12-20" })].flat()).toEqual(
    [],
  );
  expect([numbers({ phase: "proposed" }), numbers({ flag: "differs" })]).toEqual([[4], [1, 3]]);
});
