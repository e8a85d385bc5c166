import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { readBackup, writeBackup } from "../cross/record/backup.ts";
import { readCaseFile, writeCaseFile } from "../cross/record/case-file.ts";
import { sealOf } from "../cross/record/record.ts";
import { isWorking, summarize } from "../cross/record/summary.ts";
import { official, report, rule } from "../cross/testing/disputed.ts";
import { CONTRAS, NO_CONTRA, ORDER_KINDS, pricingLegs, restaged } from "../cross/testing/order-kinds.ts";
import { BROKER, OPENING, pit, propose, quote, TO_MARKET } from "../cross/testing/pit.ts";
import { handIn, validateHandover } from "../floor/handover.ts";
import { requestFor } from "../floor/request.ts";
import { rootOf } from "../market/legs.ts";
import { auditFile } from "./audit/audit.ts";
import { blotterCsv, tradeCaptureReports } from "./export/testing/files.ts";
import { standing } from "./fix/testing/back-office.ts";
import { read } from "./fix/testing/reader.ts";
import { EMPTY_SEARCH, matching, urgency } from "./search.ts";

const audited = async (csv) => (await auditFile(Buffer.from(csv))).value.crosses;
const reportsOf = ({ record }) => standing(read(tradeCaptureReports([record], OPENING)));
const cellsOf = ({ record }, ...columns) =>
  Papa.parse(blotterCsv([record]), { header: true, skipEmptyLines: true }).data.map((row) =>
    columns
      .map((column) => row[column])
      .join(" ")
      .trim(),
  );

test.each(Object.keys(ORDER_KINDS))(
  "%s: audits as due, survives its files, and is taken in by a floor",
  async (kind) => {
    const { record, store } = await ORDER_KINDS[kind]();
    const { id, entries, cross } = record;
    expect(await audited(blotterCsv([record]))).toMatchObject([{ verdict: "matches" }]);
    expect(reportsOf({ record }).length).toBeGreaterThan(0);
    expect(readCaseFile(writeCaseFile(record)).value).toEqual(record);
    const backup = writeBackup([{ kind: "cross", id, number: 1, ...sealOf(entries), entries }], OPENING).join("");
    expect(readBackup(backup).value.records).toEqual([record]);

    const offFloor = restaged(record, id, { offFloor: {} });
    expect(validateHandover(offFloor, BROKER.name)).toBeUndefined();
    const optionClass = (await store.listClasses()).find(({ root }) => root === rootOf(cross.ticket.legs));
    const { handed } = handIn(offFloor, undefined, { number: 7, actor: BROKER, now: OPENING, optionClass });
    expect(summarize(handed).flags).not.toContain("doubtful-handover");
  },
);

describe("a tie", () => {
  test("gives a party the same shares in the CSV, in FIX and on their own device", async () => {
    const floor = await ORDER_KINDS.tied();
    const shares = ["FRM Buy 4536", "BOOK Buy 5670", "DPM Buy 4536", "ABC Buy 8505", "JKL Buy 5103"];
    expect(cellsOf(floor, "Party", "Stock Side", "Shares")).toEqual(shares);
    const stock = reportsOf(floor).filter(({ raw }) => raw(167)[0] === "CS");
    expect(stock.map(({ LastQty }) => LastQty)).toEqual([5670, 4536, 4536, 8505, 5103]);
    const fields = [571, 820, 55, 31, 54, 77, 529].map((tag) => stock[3].raw(tag).join());
    expect(fields).toEqual(["x-1-4-stock", "x-1", "XYZ", "81.17", "2,1", "", ""]);
    expect(requestFor(floor.record, "ABC").trades).toMatchObject([
      { stockPrice: "81.17", fills: [{ side: "sell", quantity: 300, stock: { side: "buy", shares: 8505 } }] },
    ]);
  });

  test("on a FLEX root is to its ticker's stock, which also finds it", async () => {
    const floor = await ORDER_KINDS.FLEX();
    const [options, stock] = reportsOf(floor);
    expect([options.raw(55), options.raw(48), stock.raw(55)].flat()).toEqual(["4SPY", "4SPY270119C00601370", "SPY"]);
    expect(matching([summarize(floor.record)], { ...EMPTY_SEARCH, words: "spy" })).toHaveLength(1);
  });
});

describe("several contra orders", () => {
  test("each have a row and a side, with their accounts and their shares", async () => {
    const floor = await ORDER_KINDS["several contra orders"]();
    expect(cellsOf(floor, "Contra Number", "Contra Account", "Size", "Filled", "Shares").slice(0, 3)).toEqual([
      "1 A 150 150 4253",
      "2 B 300 0",
      "3 C 650 550 15592",
    ]);
    const sides = reportsOf(floor).map(
      ({ sides, LastQty }) => `${sides.map((side) => side.Account ?? side.OrderID)} ${LastQty}`,
    );
    expect(sides).toEqual([
      "x,A 150",
      "x,A 4253",
      "x,C 550",
      "x,C 15592",
      "x,NONE 300",
      "x,NONE 8505",
      "C,NONE 75",
      "C,NONE 2126",
    ]);
  });

  test("are audited in turn, in a remainder too, and their accounts stay text", async () => {
    const market = [{ type: "requestMarket" }, quote("ABC", 100), { type: "establishMarket" }];
    const floor = await pit([...market, propose("5.125")], {
      quantity: 1400,
      contra: { ...CONTRAS, account: "=A\x01" },
    });
    await floor.run(floor.execute());
    await floor.run(...market, propose("5.25"));
    await floor.run(floor.execute());
    const csv = blotterCsv([floor.record]);
    expect(await audited(csv)).toMatchObject([{ verdict: "matches" }, { verdict: "matches" }]);
    expect([cellsOf(floor, "Contra Account")[0], reportsOf(floor)[0].raw(1)]).toEqual(["'=A␁", ["=A"]]);
    const [{ differences }] = await audited(csv.replace(",150,150,", ",150,140,").replace(",300,0,", ",300,10,"));
    expect(differences.map(({ contracts }) => contracts)).toEqual([-10, 10]);
  });
});

test("with no contra order there is no firm to export or to report, and one in a file is over", async () => {
  const floor = await ORDER_KINDS["no contra order"]();
  expect(cellsOf(floor, "Contra", "Role")).toEqual([
    "None Customer",
    "None DPM",
    "None Market Maker",
    "None Market Maker",
  ]);
  expect(reportsOf(floor).flatMap(({ raw }) => raw(37))).not.toContain("x-contra");
  const refusal = await floor.attempt(report([{ id: "contra", party: "firm", quantity: 10, price: "5.25" }]));
  expect(refusal.message).toContain("no contra order");
  const [{ differences }] = await audited(blotterCsv([floor.record]).replace("JKL,Market Maker", "JKL,Firm"));
  expect(differences).toContainEqual(expect.objectContaining({ role: "firm", due: 0 }));
});

test("with no contra order, a price that nobody takes cannot be executed", async () => {
  const floor = await pit([...TO_MARKET, propose("5.125")], { contra: NO_CONTRA });
  expect((await floor.attempt(floor.execute())).message).toContain("Nobody trades");
});

test("a professional is named in both exports", async () => {
  const floor = await ORDER_KINDS.professional();
  expect(cellsOf(floor, "Capacity")[0]).toBe("Professional");
  expect(reportsOf(floor)[0].sides[0]).toMatchObject({ OrderCapacity: "A", Text: "capacity: professional" });
});

describe("legs", () => {
  test.each(["legs unpriced", "legs unpriced, and the rest cancelled"])(
    "%s: listed and exported as such until priced",
    async (kind) => {
      const floor = await ORDER_KINDS[kind]();
      const state = async () => [
        (await floor.store.list({ live: true })).map(isWorking),
        cellsOf(floor, "Leg Prices").at(-1),
        ...[58, 637].map(reportsOf(floor)[0].raw),
      ];
      expect(await state()).toEqual([[false], "Not priced", ["legs: not priced"], []]);
      await floor.run(...pricingLegs());
      expect(await state()).toEqual([[], "5.1 & 3.1", ["changed: legs priced"], ["5.1", "3.1"]]);
    },
  );

  test("without priority await a ruling", async () => {
    const floor = await ORDER_KINDS["legs without priority"]();
    const [summary] = matching([summarize(floor.record)], { ...EMPTY_SEARCH, flag: "no-priority" });
    expect(urgency(summary)).toBe(1);
    await floor.attempt(
      { type: "openDispute", round: 1, question: "other", claim: "Yield" },
      { role: "party", name: "ABC" },
    );
    await floor.attempt(rule("uphold"), official("OF1"));
    expect(urgency(summarize(floor.record))).toBe(2);
  });
});
