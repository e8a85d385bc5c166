import { execFileSync } from "node:child_process";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMarket } from "../notation/parse-market.ts";
import { parseNetPrice, parsePrice } from "../notation/parse-price.ts";
import { parseQuantity } from "../notation/parse-quantity.ts";
import { decimal } from "./decimal.ts";
import { isOnIncrement, stepPrice } from "./increments.ts";
import { formatMarket } from "./market.ts";
import { formatDollars, formatPrice, premium } from "./price.ts";

test.each([
  [
    "5.25",
    ["5.25", "$5.25", "5 1/4", "5-1/4", "5¼", "5 ¼", "5-¼", "5,25", " 5\u00a01/4\t", "5–1/4", "５.２５", "5¹⁄₄"],
  ],
  ["0.25", [".25", "1/4", "¼"]],
  ["2.9375", ["2 15/16"]],
  ["20.109375", ["20 7/64"]],
  ["1250.5", ["1,250.50"]],
  ["-1.5", ["-1 1/2", "(1.50)", "−1½", "-$1.50"]],
  ["0", ["even", "EVEN", "-0"]],
])("reads %s", (value, spellings) => {
  for (const text of spellings) expect(parsePrice(text).value?.toString(), text).toBe(value);
  expect(parsePrice(spellings[0]).value).toBeInstanceOf(Decimal);
});

test.each([
  ["51/4", "Did you mean 5 1/4?"],
  ["215/16", "Did you mean 2 15/16?"],
  ["5,125", "5.125 or 5125"],
  ["1/0", "over zero"],
  ["5 1/3", "halves, quarters"],
  ["0x10", "contains “x”"],
  ["1e3", "exponent"],
  ["1_0", "contains “_”"],
  ["NaN", "not a price"],
  ["5..2", "Did you mean 5.2?"],
  ["5²", "not a price"],
  ["--5", "not a price"],
  ["", "Enter a price"],
])("refuses %s", (text, cause) => expect(parsePrice(text).refusal.message).toContain(cause));

test("a credit's sign depends on the side", () => {
  const read = (text) => ["buy", "sell"].map((side) => parseNetPrice(text, side).value);
  expect(read("2.10 cr")).toEqual(["-2.1", "2.1"]);
  expect(read("2.10DB")).toEqual(["2.1", "-2.1"]);
  expect(parseNetPrice("-2.10 cr", "buy").ok).toBe(false);
});

test("every price and market reads back as it is shown", () => {
  const property = fc.property(
    fc.integer({ min: -9999, max: 9999 }),
    fc.constantFrom(64, 100),
    fc.constantFrom("fraction", "decimal"),
    (ticks, per, style) => {
      const price = decimal(ticks).div(per);
      const market = { bid: price.toFixed(), offer: price.plus("0.25").toFixed() };
      expect(parsePrice(formatPrice(price, style)).value.eq(price)).toBe(true);
      expect(parseMarket(formatMarket(market, style)).value).toEqual(market);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

test.each(["5-5 1/4", "5 @ 5.25", "5/5.25", "5 at 5¼"])("reads the market %s", (text) => {
  expect(parseMarket(text).value).toEqual({ bid: "5", offer: "5.25" });
});

test("a backward market is named", () => expect(parseMarket("6 @ 5").refusal.message).toContain("bid above its offer"));

test.each(["1000", "1,000", "1 000", "1\u202f000", "1k", "1K", "1000.00"])("reads the quantity %s", (text) => {
  expect(parseQuantity(text).value).toBe(1000);
});

test.each(["1.5", "1.000", "-5", "0", "1e21", "1,00", "1000001", ""])("refuses the quantity %s", (text) => {
  expect(parseQuantity(text).refusal.code).toBe("not-a-quantity");
});

test("2.30 and 1.15 are on the nickel, and 3.05 is not", () => {
  expect(["2.30", "1.15", "3.05"].map((price) => isOnIncrement(price, "nickels"))).toEqual([true, true, false]);
});

test("steps change size at $3", () => {
  expect([1, -1].map((way) => stepPrice("3", way, "fractions").toFixed())).toEqual(["3.125", "2.9375"]);
  expect([1, -1].map((way) => stepPrice("3.03", way, "nickels").toFixed())).toEqual(["3.1", "3"]);
});

test("dollars follow the multiplier", () => {
  expect([100, 10].map((multiplier) => formatDollars(premium(160, "5.25", multiplier)))).toEqual(["$84,000", "$8,400"]);
  expect(formatDollars(premium(1, "-0.0625", 100))).toBe("−$6.25");
});

test("a host program's decimal.js settings change nothing that the library reads", () => {
  const script = `
    const { Decimal } = await import("decimal.js");
    Decimal.set({ precision: 2, rounding: Decimal.ROUND_UP, modulo: Decimal.EUCLID, minE: -1, maxE: 2 });
    const { parsePrice } = await import("./dist/node/shared/index.js");
    console.log(["0.05", "1234.5", "5 1/64"].map((text) => parsePrice(text).value?.toFixed()).join());`;
  const printed = execFileSync(process.execPath, ["--input-type=module", "--eval", script], { encoding: "utf8" });
  expect(printed).toBe("0.05,1234.5,5.015625\n");
});
