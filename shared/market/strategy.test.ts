import { expect, test } from "vitest";
import { expiriesIn, SHAPES, strikesIn } from "../notation/packages.ts";
import { listedCalendar, parseLegs, parseOrder } from "../notation/parse-order.ts";
import { disclosure, legsFor } from "./legs.ts";
import { payOrReceive } from "./price.ts";
import { formatLegs, isQuotedWay, strategyOf } from "./strategy.ts";

const TODAY = "2026-12-21";
const legsOf = (text) =>
  text.split(", ").map((part) => {
    const [count, series, delta] = part.split(" ");
    const symbol =
      series === "stock" ? "XYZ" : `XYZ27${series.length > 3 ? "0219" : "0115"}${series[2]}000${series.slice(0, 2)}000`;
    return { symbol, side: count > 0 ? "buy" : "sell", ratio: Math.abs(count), delta };
  });

test.each([
  ["1 80C, -1 80Cfeb", "spread"],
  ["1 80C, 1 85C", "none"],
  ["1 85C, -1 75P", "combination"],
  ["1 80C, 1 80Pfeb", "combination"],
  ["2 80C, 3 80P", "ratio"],
  ["2 80C, -5 85C", "none"],
  ["-1 75P, 2 80P, -1 85P", "butterfly"],
  ["1 75C, -2 80C, 1 90C", "spread"],
  ["-100 stock, -1 80P", "stock-option"],
  ["100 stock, 1 80C", "none"],
  ["47 stock, -1 80C 0.468", "stock-option"],
  ["46 stock, -1 80C 0.468", "none"],
  ["100 stock, -1 80C, 1 80P", "stock-option"],
  ["100 stock, -1 85C, 1 75P", "none"],
])("%s is %s", (legs, strategy) => expect(strategyOf(legsOf(legs))).toBe(strategy));

test.each([
  ["B 500 XYZ SEP 80/85 CS 2.10", "XYZ Sep 80/85 call spread", "you pay 2.10"],
  ["S 500 XYZ SEP 80/85 CS 2.10 cr", "XYZ Sep 80/85 call spread", "you receive 2.10"],
  ["b 500 xyz sep 85/80 put spread @ 1 1/2 db", "XYZ Sep 80/85 put spread", "you pay 1.50"],
  ["B 500 XYZ SEP 80/85 1x2 CS (0.40)", "XYZ Sep 80/85 call ratio spread", "you receive 0.40"],
  ["B 500 XYZ SEP 75/85 collar even", "XYZ Sep 75/85 collar", "even money"],
  ["S 500 XYZ SEP 80 straddle 9", "XYZ Sep 80 straddle", "you receive 9.00"],
  ["B 500 XYZ MAR/JAN 80 C 1", "XYZ Jan/Mar 80 call calendar", "you pay 1.00"],
  ["B 500 XYZ 1/15/27 80 BW 74.9", "XYZ Jan 80 buy-write", "you pay 74.90"],
])("reads %s", (line, name, price) => {
  const { legs, side, limit } = parseOrder(line, TODAY).value;
  expect([formatLegs(legs), payOrReceive(side, limit), isQuotedWay(legs)]).toEqual([name, price, true]);
});

test.each([
  ["B 5 XYZ SEP 80 CS 2.10", "has 2 strikes"],
  ["B 5 XYZ SEP 80/80 CS", "the same"],
  ["B 5 XYZ SEP 80/85", "needs a strategy"],
  ["B 5 XYZ SEP 8..0/85 CS", "not a strike"],
  ["B 5 XYZ SEP 80/85 2x4 CS", "lowest terms"],
])("refuses %s", (line, cause) => expect(parseOrder(line, TODAY).refusal.message).toContain(cause));

test("every template is a defined strategy, is quoted as its buyer trades it, and is called by its name", () => {
  for (const shape of SHAPES) {
    const strikes = [75, 80, 85, 90].slice(0, strikesIn(shape)).join("/");
    const months = ["SEP", "DEC"].slice(0, expiriesIn(shape)).join("/");
    const legs = parseLegs(`XYZ ${months} ${strikes} ${shape.name}`, listedCalendar(TODAY)).value;
    expect([strategyOf(legs) !== "none", isQuotedWay(legs)], shape.name).toEqual([true, true]);
    expect(formatLegs(legs)).toContain(shape.name.toLowerCase());
    // The reverse is quoted as it stands only where it is a package with a name of its own.
    const hasNamedReverse = /combination|reversal|collar|ratio|backspread/i.test(shape.name);
    expect(isQuotedWay(legsFor("sell", legs)), shape.name).toBe(hasNamedReverse);
  }
});

test("a request reads the same however its legs were entered", () => {
  const legs = legsOf("1 80C, -2 85C");
  expect([legs, legs.toReversed()].map(disclosure)).toEqual(
    Array(2).fill("XYZ +1 Jan 15 ’27 $80 C, −2 Jan 15 ’27 $85 C"),
  );
});
