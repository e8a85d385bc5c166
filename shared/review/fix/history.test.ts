import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { groupBy, sum } from "../../base/lists.ts";
import { standingContraFills } from "../../cross/model/standing.ts";
import { fillsOf } from "../../cross/model/state.ts";
import { AS_DUE, disputed, fills, official, proposed, report, rule } from "../../cross/testing/disputed.ts";
import { ORDER_KINDS, pricingLegs, restaged } from "../../cross/testing/order-kinds.ts";
import { BROKER, OPENING, propose, quote } from "../../cross/testing/pit.ts";
import { handIn } from "../../floor/handover.ts";
import { blotterCsv, tradeCaptureReports } from "../export/testing/files.ts";
import { BackOffice } from "./testing/back-office.ts";
import { read } from "./testing/reader.ts";

const OFA = official("OFA");
const REVIEW = { type: "openReview", round: 1, question: "other", claim: "To be looked at" };
const REVERSE = { type: "reverseRuling", dispute: 1, reasons: "On appeal" };
const VOID = { type: "voidTrade", reason: "Wrong ticket" };

const reportsOf = ({ record }) => read(tradeCaptureReports([record], OPENING));

/** What `act` adds to the file: 487, 856 and 150, the report referred to, and the terms. */
async function addedBy(floor, ...commands) {
  const before = reportsOf(floor).length;
  for (const command of commands) {
    const actor = ["openReview", "ruleOnDispute", "reverseRuling"].includes(command.type) ? OFA : BROKER;
    expect(await floor.attempt(command, actor)).toBeUndefined();
  }
  return reportsOf(floor).slice(before);
}
const brief = ({ raw }) =>
  `${[487, 856, 150].flatMap(raw).join("")} ${raw(572)[0] ?? "-"} ${raw(448).at(-1)} ${raw(32)}@${raw(31)}`;

test("an adjustment replaces the reports that it changes, and its reversal replaces those", async () => {
  const floor = await disputed();
  const adjusted = await addedBy(floor, rule("adjust", AS_DUE));
  expect(adjusted.map(brief)).toEqual(["25G x-1-2 FRM 160@5.25", "25G x-1-3 DPM 160@5.25", "25G x-1-5 JKL 180@5.25"]);
  const { sequence, hash } = floor.record.entries.at(-1);
  expect([571, 527].flatMap(adjusted[0].raw)).toEqual([`x-1-e${sequence}-1`, `${sequence}:${hash}`]);
  expect(adjusted[0].sides[0].Text).toContain("changed: adjusted by OFA");
  const reversed = await addedBy(floor, REVERSE);
  expect(reversed.map(({ raw }) => [raw(572), raw(32)].join())).toEqual(
    [200, 140, 160].map((quantity, index) => `${adjusted[index].TradeReportID},${quantity}`),
  );
});

test("contracts that go to another party are a cancel and a new report", async () => {
  const moved = fills(200, 200, 140, 300, 160).map((fill) => (fill.id === "JKL" ? { ...fill, id: "MNO" } : fill));
  expect((await addedBy(await disputed(), rule("adjust", moved))).map(brief)).toEqual([
    "16H x-1-5 JKL 160@5.25",
    "00F - MNO 160@5.25",
  ]);
});

test("a new price replaces every report, and an upheld trade sends nothing", async () => {
  const repriced = { ...rule("adjust", fills(200, 200, 140, 300, 160, "5.125")), price: "5.125" };
  const added = await addedBy(await disputed(), repriced);
  expect(added.map(({ raw }) => [487, 572, 31].flatMap(raw).join())).toEqual(
    [1, 2, 3, 4, 5].map((place) => `2,x-1-${place},5.125`),
  );
  expect(await addedBy(await disputed(), rule("uphold"))).toEqual([]);
});

test.each([
  ["nullified", [REVIEW, rule("nullify")], REVERSE],
  ["void", [VOID], { type: "undo" }],
])("a %s trade is cancelled with its stock, and comes back under new ids", async (_, commands, back) => {
  const floor = await ORDER_KINDS.tied();
  const first = reportsOf(floor);
  const terms = ({ raw }) => [55, 32, 31, 54, 448].flatMap(raw).join();
  const cancels = await addedBy(floor, ...commands);
  expect(cancels.map(({ raw }) => [487, 856, 572].flatMap(raw).join())).toEqual(first.map((r) => `1,6,${r.raw(571)}`));
  expect(cancels.map(terms)).toEqual(first.map(terms));
  const again = await addedBy(floor, back);
  expect(again.map((each) => `${each.raw(487)} ${terms(each)}`)).toEqual(first.map((each) => `0 ${terms(each)}`));
  expect(new Set(reportsOf(floor).map(({ TradeReportID }) => TradeReportID)).size).toBe(30);
});

test("a report that is undone is cancelled, and the execution after it takes none of its ids", async () => {
  const floor = await proposed(report(fills(0, 1000, 0, 0, 0)));
  expect((await addedBy(floor, { type: "undo" })).map(brief)).toEqual(["16H x-1-1 FRM 1000@5.25"]);
  const executed = await addedBy(floor, floor.execute());
  expect(executed.map(({ TradeReportID }) => TradeReportID)).toEqual(Array(5).fill(expect.stringMatching(/^x-1-e/)));
});

test("legs that are priced later replace the reports that lacked them", async () => {
  const added = await addedBy(await ORDER_KINDS["legs unpriced"](), ...pricingLegs());
  expect(added.map(({ raw }) => [487, 572, 637].flatMap(raw).join())).toEqual(["2,x-1-1,5.1,3.1", "2,x-1-2,5.1,3.1"]);
});

test("a ticket that a floor renumbers changes no report that its device sent", async () => {
  const floor = await ORDER_KINDS.professional();
  const record = restaged(floor.record, "x", { offFloor: {} });
  const [optionClass] = await floor.store.listClasses();
  const { handed } = handIn(record, undefined, { number: 7, actor: BROKER, now: OPENING, optionClass });
  const office = new BackOffice();
  for (const each of [record, handed]) office.import(tradeCaptureReports([each], OPENING));
  expect(office.book.map(({ raw }) => raw(198)[0])).toEqual(Array(5).fill("7"));
});

/** Each step is given the ticket, and some small numbers to choose with. Many are refused, which does no harm. */
const STEPS = {
  report: (floor, dice) => [report(sharedOut(100 * (1 + dice[0]), floor, dice))],
  void: () => [VOID],
  undo: () => [{ type: "undo" }],
  priceLegs: () => pricingLegs(),
  askAgain: () => [{ type: "requestMarket" }, quote("ABC", 50), { type: "establishMarket" }, propose("5.25")],
  execute: (floor) => (floor.cross.phase === "proposed" && floor.split() ? [floor.execute()] : []),
  nullify: (floor, dice) => ruling(floor, dice, () => rule("nullify")),
  uphold: (floor, dice) => ruling(floor, dice, () => rule("uphold")),
  adjust: (floor, dice) =>
    ruling(floor, dice, ({ report, voided, due }) => {
      const total = sum(voided ?? report?.fills ?? due.outcome.fills, ({ quantity }) => quantity);
      const given = sharedOut(total, floor, dice);
      return { ...rule("adjust", given), price: given[0].price };
    }),
  reverse: ({ cross }) => [{ ...REVERSE, dispute: 1 + cross.disputes.findLastIndex((each) => each.ruling) }],
};

function sharedOut(total, { cross }, dice) {
  const prices = cross.ticket.legs.length > 1 ? ["2", "2.1"] : ["5.25", "5.125"];
  const takers = [cross.ticket.contra.kind === "none" ? "PQR" : "contra", "ABC", "JKL", "MNO"];
  const parts = [Math.floor((total * dice[1]) / 8), Math.floor((total * dice[2]) / 8)];
  return [total - parts[0] - parts[1], ...parts].flatMap((quantity, index) => {
    const id = takers[dice[3 + index]];
    const party = id === "contra" ? "firm" : "crowd";
    return quantity > 0 ? { id, party, quantity, price: prices[dice[index] % 2] } : [];
  });
}

function ruling({ cross }, dice, commandFor) {
  const trade = cross.trades[dice[0] % cross.trades.length];
  if (!trade) return [];
  return [
    { ...REVIEW, round: trade.round.number },
    { ...commandFor(trade), dispute: cross.disputes.length + 1 },
  ];
}

function totals(lines) {
  const groups = [...groupBy(lines, ([key]) => key)];
  return Object.fromEntries(groups.map(([key, alike]) => [key, sum(alike, ([, quantity]) => Number(quantity))]));
}

test("a back office that imports after any step, and ignores ids that it has seen, holds the fills that stand", async () => {
  const dice = fc.array(fc.nat(3), { minLength: 6, maxLength: 6 });
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), dice), { minLength: 4, maxLength: 10 });
  const kinds = fc.constantFrom("tied", "several contra orders", "no contra order", "legs unpriced");
  const changes = new Set();
  await fc.assert(
    fc.asyncProperty(kinds, steps, async (kind, steps) => {
      const floor = await ORDER_KINDS[kind]();
      const office = new BackOffice();
      let earlier = office.import(tradeCaptureReports([floor.record], OPENING));
      for (const [step, dice] of steps) {
        const actor = ["nullify", "uphold", "adjust", "reverse"].includes(step) ? OFA : BROKER;
        for (const command of STEPS[step](floor, dice)) await floor.attempt(command, actor);
        const ids = office.import(tradeCaptureReports([floor.record], floor.now++));
        expect(ids.slice(0, earlier.length)).toEqual(earlier);
        if (ids.length > earlier.length) changes.add(step);
        earlier = ids;

        const due = floor.cross.trades.flatMap((trade) =>
          [...fillsOf(trade), ...standingContraFills(trade)].map(({ id, price, quantity }) => [
            `x-${trade.round.number} ${id} ${price}`,
            quantity,
          ]),
        );
        const { false: options = [], true: stock = [] } = Object.fromEntries(
          groupBy(office.book, ({ raw }) => raw(167)[0] === "CS"),
        );
        const taker = (raw) => (raw(37)[1] === "NONE" ? raw(448).at(-1) : "contra");
        const held = options.map(({ raw }) => [`${raw(820)} ${taker(raw)} ${raw(31)}`, raw(32)[0]]);
        expect(totals(held)).toEqual(totals(due));
        const rows = Papa.parse(blotterCsv([floor.record]), { header: true, skipEmptyLines: true }).data;
        expect([sum(rows, (row) => Number(row.Filled)), sum(rows, (row) => Number(row.Shares))]).toEqual(
          [options, stock].map((reports) => sum(reports, ({ raw }) => Number(raw(32)[0]))),
        );
      }
    }),
    { numRuns: 40, seed: 44 },
  );
  for (const step of ["adjust", "nullify", "priceLegs", "report", "reverse", "undo", "void"])
    expect(changes).toContain(step);
}, 60_000);
