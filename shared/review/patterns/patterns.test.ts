import Papa from "papaparse";
import { expect, test, vi } from "vitest";
import { AS_DUE, disputed, fills, official, proposed, report, rule } from "../../cross/testing/disputed.ts";
import { pit, propose, respond, TO_MARKET } from "../../cross/testing/pit.ts";
import { SAMPLE } from "../audit/sample.ts";
import { accountsCsv, crossesCsv, figuresCsv, registerCsv } from "./csv.ts";
import { median, volumeOf } from "./figures.ts";
import { readFileFacts } from "./from-file.ts";
import { factsOfRecord, readFacts } from "./from-record.ts";
import { patternsIn } from "./patterns.ts";
import { select } from "./selection.ts";
import { leading, standoutsIn } from "./standouts.ts";
import { formatView, parseView } from "./view.ts";

const ALL = { from: "", to: "" };
const rowsOf = (csv) => Papa.parse(csv, { header: true, delimiter: ",", skipEmptyLines: true }).data;
const shifts = ({ stakes }, which) =>
  Object.fromEntries(stakes.flatMap(({ name, [which]: shift }) => (shift ? [[name, Object.values(shift)]] : [])));

async function ofFile(text, dates = ALL) {
  const pages = [];
  await readFileFacts(new TextEncoder().encode(text), {}, dates, (page) => pages.push(page));
  return pages[0];
}

/** A buy of 1,000 at 5 1/8 in a market of 5 to 5 1/4, executed some time after it was proposed. */
async function improved(milliseconds, answers = [], ticket = {}) {
  const floor = await pit([...TO_MARKET, propose("5.125"), ...answers], { firm: "FRM", ...ticket });
  floor.now += milliseconds;
  await floor.run(floor.execute());
  return factsOfRecord(floor.record)[0];
}
const ANSWERS = [respond("ABC", 300, "5.125"), respond("JKL", 300, "5.125")];

test("a cross that nobody answered: the firm takes 1,000 on a guarantee of 400, and the order saves 1/8 on each", async () => {
  expect(await improved(1000)).toMatchObject({
    name: "#1",
    class: "XYZ",
    broker: "BRK",
    firm: "FRM",
    volume: { customer: 0, firm: 1000, dpm: 0, crowd: 0 },
    share: { traded: 1000, took: 1000, guarantee: 400 },
    improvement: "12500",
    givenMilliseconds: 1000,
    findings: [{ name: "Crowd not heard", isFault: true, isSettled: false }],
    stakes: ["DPM", "ABC", "JKL"].map((name) => ({ name, contracts: 0 })),
  });
});

test("who was over and short, what a ruling moved, and what its reversal moved back", async () => {
  const floor = await disputed();
  const asTraded = { FRM: [40, "21000", "0"], DPM: [-20, "-10500", "0"], JKL: [-20, "-10500", "0"] };
  await floor.attempt(rule("adjust", AS_DUE), official("OFA"));
  const [ruled] = factsOfRecord(floor.record);
  expect(shifts(ruled, "off")).toEqual(asTraded);
  expect(shifts(ruled, "moved")).toEqual({
    FRM: [-40, "-21000", "0"],
    DPM: [20, "10500", "0"],
    JKL: [20, "10500", "0"],
  });
  expect(ruled).toMatchObject({
    volume: { customer: 200, firm: 160, dpm: 160, crowd: 480 },
    share: { traded: 1000, took: 200, guarantee: 160 },
    givenMilliseconds: undefined,
    findings: [{ name: "Not as due", isSettled: true }],
  });

  await floor.attempt({ type: "reverseRuling", dispute: 1, reasons: "The tape says otherwise" }, official("OFB"));
  const [reversed] = factsOfRecord(floor.record);
  expect([shifts(reversed, "off"), shifts(reversed, "moved")]).toEqual([asTraded, {}]);
  const register = rowsOf(registerCsv((await patternsIn([reversed])).register));
  expect(register.map((row) => [row.Entry, row.Official, row.Effect, row["Reversed Since"]])).toEqual([
    ["Awaits a ruling", "", "", "No"],
    ["Reversed a ruling", "OFB", "OFA's ruling is set aside", "No"],
    ["Adjusted", "OFA", "FRM from 200 to 160; DPM from 140 to 160; JKL from 160 to 180", "Yes"],
  ]);
});

test("a new price is a gain for the buyer and a loss for each seller, on an official's own motion", async () => {
  const floor = await proposed();
  await floor.run(floor.execute());
  await floor.attempt({ type: "openReview", round: 1, question: "other", claim: "Printed wrongly" }, official("OFA"));
  await floor.attempt({ ...rule("adjust", fills(200, 160, 160, 300, 180, "5.125")), price: "5.125" }, official("OFA"));
  const [trade] = factsOfRecord(floor.record);
  const onPrice = Object.entries(shifts(trade, "moved")).map(([name, shift]) => `${name} ${shift.join(" ")}`);
  expect(onPrice.sort()).toEqual([
    "ABC 0 0 -3750",
    "DPM 0 0 -2000",
    "FRM 0 0 -2000",
    "JKL 0 0 -2250",
    "Original orders 0 0 12500",
    "Public customers 0 0 -2500",
  ]);
  expect(trade).toMatchObject({
    improvement: "12500",
    register: [{ isOwnMotion: true, effect: "The price from 5 1/4 to 5 1/8" }],
  });
});

test("a nullified trade has no volume, and a voided one leaves nobody short", async () => {
  const nullified = await disputed();
  await nullified.attempt(rule("nullify"), official("OFA"));
  const voided = await proposed(report(AS_DUE), { type: "voidTrade", reason: "By mistake" });
  const { total } = await patternsIn([nullified, voided].flatMap(({ record }) => factsOfRecord(record)));
  expect([total.crosses, volumeOf(total), total.improvement.priced, total.share.traded]).toEqual([2, 0, 0, 1000]);
  expect([total.ledger.off.lost.contracts, total.ledger.moved.lost.contracts]).toEqual([40, 1000]);
  expect(total.ledger.moved.lost.dollars.toFixed()).toBe("525000");
});

test("a record is read again only once it has changed, and one that is damaged is counted", async () => {
  const floor = await disputed("other");
  const load = vi.fn(floor.store.load);
  const read = async () => readFacts([...(await floor.store.list({ day: "2026-12-21" })), { id: "gone" }], load);
  await read();
  expect(await read()).toMatchObject({ read: 2, unreadable: 1, trades: [{ register: [{ act: "open" }] }] });
  expect(load.mock.calls.flat()).toEqual(["x", "gone", "gone"]);
  await floor.attempt(rule("uphold"), official("OFA"));
  expect((await read()).trades[0].register[0].act).toBe("uphold");
});

test("one hasty broker stands out, and the firm that only that broker serves is not told of again", async () => {
  const hasty = { ...(await improved(1000)), broker: "KVZ", firm: "VLT" };
  const careful = await improved(9000, ANSWERS);
  const trades = [hasty, hasty, hasty, careful, careful, { ...careful, broker: "brk " }].map((trade) => ({ ...trade }));
  const patterns = await patternsIn(trades);
  expect(
    patterns.by.broker.map(({ name, figures }) => [name, figures.share, median(figures.givenMilliseconds)]),
  ).toEqual([
    ["BRK", { traded: 3000, took: 1200, guarantee: 1200 }, 9000],
    ["KVZ", { traded: 3000, took: 3000, guarantee: 1200 }, 1000],
  ]);
  expect(patterns.by.member.map(({ name, figures }) => `${name} ${volumeOf(figures)}`)).toEqual([
    "ABC 900",
    "JKL 900",
    "DPM 0",
  ]);
  const standouts = await standoutsIn(patterns);
  expect(standouts.map(({ key }) => key)).toEqual(["KVZ", "VLT"]);
  expect(leading(standouts, patterns)).toMatchObject([
    {
      headline: "With broker KVZ, the crowd gets 1.0 s and the firm takes 100% on a guarantee of 40%.",
      detail: "With other brokers, the crowd gets 9.0 s and the firm takes 40% on a guarantee of 40%.",
    },
  ]);
  expect(await standoutsIn(await patternsIn(trades.slice(1)))).toEqual([]);
});

test("a file gives the figures that it can, and says which it cannot", async () => {
  const { trades, unreadable } = await ofFile(
    `${SAMPLE}T-104,2026-12-16,XYZ270115C00085000,Buy,many,Facilitation,3,4,4,FRM,Firm,4,300,60\n`,
  );
  const patterns = await patternsIn(trades);
  expect([unreadable, patterns.by.broker]).toEqual([1, []]);
  expect(rowsOf(figuresCsv(patterns, "file"))[0]).toMatchObject({
    Crosses: "3",
    Contracts: "2300",
    "Firm Took": "360",
    "Firm Guarantee": "340",
    "Firm Took %": "18",
    "Contracts Short": "20",
    "Dollars Short": "5000",
    "Seconds Given to Crowd": "Not in the file",
    "Contracts Taken by Rulings": "Not in the file",
    "Finding: Barred by the rule": "1",
  });
  const short = select(trades, { member: "JKL", figure: "short" });
  expect(rowsOf(await crossesCsv(short, "file"))).toMatchObject([
    { Cross: "T-102", Broker: "Not in the file", Firm: "FRM" },
  ]);
  expect((await ofFile(SAMPLE, { from: "2026-12-15", to: "2026-12-15" })).trades).toMatchObject([{ name: "T-102" }]);
});

test("a cross that was pasted into a file twice counts once", async () => {
  const { trades } = await ofFile(SAMPLE + SAMPLE.split("\n").slice(1, 5).join("\n"));
  expect(trades.map(volumeOf)).toEqual([1000, 1000, 300]);
});

test("users' text stays text in every CSV, and an amount below zero stays a number", async () => {
  const floor = await pit([...TO_MARKET, propose("5.25"), report(fills(200, 200, 140, 300, 160, "5.375"))], {
    firm: '=1+1,"x"',
  });
  await floor.attempt(
    { type: "openDispute", round: 1, question: "other", claim: "@SUM(A1);+2" },
    { role: "party", name: "JKL" },
  );
  const patterns = await patternsIn(factsOfRecord(floor.record));
  const firm = `'=1+1,"x"`;
  expect(rowsOf(figuresCsv(patterns, "records")).find((row) => row.By === "Firm").Name).toBe(firm);
  expect(rowsOf(accountsCsv(patterns, "records"))[0].Party).toBe(firm);
  expect(rowsOf(await crossesCsv(patterns.trades, "records"))).toMatchObject([
    { Firm: firm, "Improvement Dollars": "-12500" },
  ]);
  expect(rowsOf(registerCsv(patterns.register))[0].Claim).toBe("'@SUM(A1);'+2");
});

test("a view survives its address, whatever the names in it, and a broken address gives the first view", () => {
  const view = {
    source: "file",
    dates: { from: "2026-01-02", to: "" },
    by: "member",
    only: { firm: "A/B?~100%#&=É +", broker: "" },
    open: { finding: "A late entry, not a late trade" },
  };
  expect(formatView(view)).toMatch(/^[\w.~=&+-]+$/);
  expect(parseView(formatView(view))).toEqual(view);
  expect(formatView(parseView("by=toString&source=~E0~"))).toBe("");
  expect(parseView("from=2026-02-30").dates).toEqual(ALL);
});
