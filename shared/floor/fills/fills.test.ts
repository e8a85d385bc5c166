import Papa from "papaparse";
import { expect, test } from "vitest";
import { AS_DUE, disputed, fills, official, proposed, report, rule } from "../../cross/testing/disputed.ts";
import { ORDER_KINDS, restaged, TIE } from "../../cross/testing/order-kinds.ts";
import { BROKER, OPENING, pit, propose, TO_MARKET } from "../../cross/testing/pit.ts";
import { handIn } from "../handover.ts";
import { requestFor } from "../request.ts";
import { ownTrades, tradesOn } from "./day.ts";
import { fillsCsv } from "./fills-csv.ts";
import { requestsToKeep, requestsToShow } from "./held.ts";
import { marksOf } from "./marks.ts";
import { positionOf } from "./position.ts";

const OFA = official("OFA");
const DAY = 86_400_000;
const tradeOf = ({ record }, badge = "ABC") => requestFor(record, badge).trades[0];
const rowsOf = ({ record }, ...columns) =>
  Papa.parse(fillsCsv(ownTrades([requestFor(record, "ABC")])), { header: true, skipEmptyLines: true }).data.map((row) =>
    columns.map((column) => row[column]).join("|"),
  );

async function executed(ticket) {
  const floor = await pit([...TO_MARKET, propose("5.25")], ticket);
  await floor.run(floor.execute());
  return floor;
}

test("a position nets each series over single options, packages and tied stock", async () => {
  const floors = [await ORDER_KINDS.tied(), await ORDER_KINDS["legs unpriced"]()];
  const { cash, holdings, ...totals } = positionOf(floors.map((floor) => tradeOf(floor)));
  expect(holdings.map(({ name, net }) => [name, net])).toEqual([
    ["XYZ Sep 17, 2027 $80 call", -600],
    ["XYZ Sep 17, 2027 $85 call", 300],
    ["XYZ shares", 8505],
  ]);
  expect(totals).toEqual({ trades: 2, bought: 300, sold: 600 });
  // 157,500 and 60,000 received, and 8,505 shares bought at 81.17.
  expect(cash.toFixed()).toBe("-472850.85");
});

test("a ruling moves the position and its stock, and a nullified fill stays in the CSV as 0", async () => {
  const floor = await executed({ tie: { ...TIE, delta: "0.3" } });
  await floor.attempt({ type: "openReview", round: 1, question: "other", claim: "A look" }, OFA);
  await floor.attempt(rule("adjust", fills(200, 160, 240, 100, 300)), OFA);
  expect(positionOf([tradeOf(floor)]).holdings.map(({ net }) => net)).toEqual([-100, 3000]);
  await floor.attempt({ type: "reverseRuling", dispute: 1, reasons: "No" }, OFA);
  await floor.attempt(rule("nullify"), OFA);
  expect(positionOf([tradeOf(floor)])).toMatchObject({ trades: 0, holdings: [] });
  expect(rowsOf(floor, "Symbol", "Quantity", "Cash", "Marks", "Rulings")).toEqual(
    ["XYZ270917C00080000", "XYZ"].map(
      (symbol) => `${symbol}|0|0|Nullified|OFA nullified the trade: The book comes first`,
    ),
  );
});

test("the CSV has each leg on the member's side, with its price once it has one", async () => {
  const columns = ["Side", "Quantity", "Price", "Cash", "Package Price"];
  expect(rowsOf(await ORDER_KINDS["legs unpriced"](), ...columns)).toEqual(["Sell|300|||2", "Buy|300|||2"]);
  const floor = await ORDER_KINDS["legs priced afterwards"]();
  const [near, far] = floor.cross.trades[0].legPricing.nets[0].legPrices.map(Number);
  expect(rowsOf(floor, ...columns)).toEqual([
    `Sell|300|${near}|${Math.round(near * 30_000)}|2`,
    `Buy|300|${far}|-${Math.round(far * 30_000)}|2`,
  ]);
});

test("the firm stays text, no account is told, and only a filled member learns the firm", async () => {
  const contra = { kind: "facilitation", account: "HIDDEN-2", firmIsDpm: false };
  const ticket = { firm: '=cmd|"x",y', giveUp: "+551", account: "HIDDEN-1", contra };
  const floor = await executed(ticket);
  expect(rowsOf(floor, "Broker", "Firm", "Give-up")).toEqual([`BRK|'=cmd|"x",y|'+551`]);
  expect(JSON.stringify(requestFor(floor.record, "ABC"))).not.toContain("HIDDEN");
  const before = await pit([...TO_MARKET, propose("5.25")], ticket);
  for (const told of [requestFor(before.record, "ABC"), requestFor(floor.record, "MNO")])
    expect(JSON.stringify(told)).not.toMatch(/cmd|551|BRK/);
});

test("a fill is marked when it is disputed, changed, taken back, doubled or entered off the floor", async () => {
  const floor = await disputed();
  const marks = (some) => ["ABC", "JKL"].map((badge) => marksOf(tradeOf(some, badge)).join());
  expect(marks(floor)).toEqual(["disputed", "disputed"]);
  await floor.attempt(rule("adjust", AS_DUE), OFA);
  expect(marks(floor)).toEqual(["", "adjusted"]);

  const other = await executed({});
  const [optionClass] = await other.store.listClasses();
  const copy = restaged(other.record, "y", { offFloor: { continues: { cross: "x", number: 1, filled: 0 } } });
  const both = handIn(copy, other.record, { number: 2, actor: BROKER, now: OPENING, optionClass });
  expect(Object.values(both).map((record) => marks({ record })[0])).toEqual(["doubled,off-floor", "doubled"]);
  await other.run(report(fills(200, 200, 140, 300, 160)));
  expect(marks(other)).toEqual(["", "corrected"]);
  await other.run({ type: "voidTrade", reason: "A slip" });
  expect(marks(other)).toEqual(["void", "void"]);
});

test("a member whom a second report leaves out still sees what they had", async () => {
  const floor = await proposed(report([{ id: "ZED", party: "crowd", quantity: 50, price: "5.25" }]), report(AS_DUE));
  expect(tradeOf(floor, "ZED")).toMatchObject({ fills: [], replaced: [{ quantity: 50 }] });
});

test("a trade counts on its own day, and shows apart on the day of its ruling", async () => {
  const floor = await disputed();
  floor.now += DAY;
  await floor.attempt(rule("nullify"), OFA);
  const counts = (day) =>
    Object.values(tradesOn([requestFor(floor.record, "ABC")], day, "2026-12-23")).map(({ length }) => length);
  expect(["2026-12-21", "2026-12-22", "2026-12-23"].map(counts)).toEqual([
    [1, 0],
    [0, 1],
    [0, 0],
  ]);
});

test("other people's trades never push out a member's fills or live requests", () => {
  const many = (from, fields) =>
    Array.from({ length: 300 }, (_, place) => ({ number: from + place, trades: [], ...fields }));
  const needed = [{ number: 1, trades: [], asked: {} }, ...many(2, { trades: [{ at: OPENING }] })];
  const missed = many(1000, { missed: [{}] });
  expect(requestsToKeep([...missed, ...needed], OPENING)).toEqual([...needed, ...missed.slice(100)]);
  expect(requestsToKeep(needed, OPENING + 3 * DAY)).toHaveLength(201);
});

test("live requests go above lapsed ones, which leave after five minutes", () => {
  const asked = [{ lapse: "timer", at: OPENING }, { at: 0 }, { lapse: "timer", at: OPENING - 300_000 }, { at: 0 }];
  const shown = requestsToShow(
    asked.map((each, place) => ({ number: place + 1, asked: each })),
    OPENING,
  );
  expect(shown.map(({ request }) => request.number)).toEqual([2, 4, 1]);
});
