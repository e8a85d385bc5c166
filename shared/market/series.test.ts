import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMarket } from "../notation/parse-market.ts";
import { parseOrder, parseSeries } from "../notation/parse-order.ts";
import { parsePrice } from "../notation/parse-price.ts";
import { parseQuantity } from "../notation/parse-quantity.ts";
import { monthlyExpiry } from "./calendar.ts";
import { exchangeDay, exchangeInstant, formatTime } from "./exchange-time.ts";
import { formatSeries, seriesOf, symbolOf } from "./series.ts";

const TODAY = "2026-12-21";
const read = (text, today = TODAY) => {
  const series = parseSeries(text, today);
  return series.ok ? symbolOf(series.value) : series.refusal.message;
};

test.each([
  "XYZ   270115C00080000",
  "XYZ270115C00080000",
  ".XYZ270115C80",
  "XYZ 15 Jan 27 80 C",
  "XYZ 1/15/2027 80 call",
  "xyz 2027-01-15 80c",
  "XYZ Jan 15, 2027 $80 calls",
  "XYZ 15JAN27 C80",
  "XYZ January 80 C",
  "XYZ JAN 2027 80 C",
])("reads %s", (text) => expect(read(text)).toBe("XYZ270115C00080000"));

test.each([
  ["XYZ JUN 80 C", "XYZ270617C00080000"],
  ["XYZ 16 Jan 27 82 1/2 P", "XYZ270116P00082500"],
  ["XYZ JAN 82½ P", "XYZ270115P00082500"],
  ["XYZ1270115P00002500", "XYZ1270115P00002500"],
  ["BRK.B JAN 500 C", "BRKB270115C00500000"],
  ["BRK B JAN 500 C", "BRKB270115C00500000"],
  ["MAR MAR 80 C", "MAR270319C00080000"],
  ["C JAN 80 C", "C270115C00080000"],
  ["PUT JAN 80 PUT", "PUT270115P00080000"],
])("reads %s as %s", (text, symbol) => expect(read(text)).toBe(symbol));

test("a month is its next expiry, today included", () => {
  expect(read("XYZ DEC 80 C", "2026-12-18")).toBe("XYZ261218C00080000");
  expect(read("XYZ DEC 80 C", "2026-12-19")).toBe("XYZ271217C00080000");
});

test("expiry moves to Thursday on Good Friday and Juneteenth", () => {
  const months = [
    [2000, 4],
    [2008, 3],
    [2019, 4],
    [2022, 4],
    [2025, 4],
    [2030, 4],
    [2026, 6],
    [2021, 6],
    [2027, 4],
  ];
  expect(months.map(([year, month]) => monthlyExpiry(year, month).slice(-2))).toEqual([
    "20",
    "20",
    "18",
    "14",
    "17",
    "18",
    "18",
    "18",
    "16",
  ]);
});

test.each([
  ["XYZ 2/30/2027 80 C", "not a date"],
  ["XYZ JAN 27 80 C", "two ways: XYZ Jan 15, 2027 $80 call or XYZ Jan 27, 2027 $80 call."],
  ["XYZ SEX 80 C", "not an expiry"],
  ["XYZ SEP 80", "call or put"],
  ["XYZ SEP 0 C", "above zero"],
  ["XYZ270115C0008000", "7 digits"],
  ["TOOLONG SEP 80 C", "not a symbol"],
])("refuses %s", (text, cause) => expect(read(text)).toContain(cause));

test("an expiry is a date, and reads back as shown", () => {
  const shown = formatSeries(seriesOf("XYZ270115C00082500"));
  expect(shown).toBe("XYZ Jan 15, 2027 $82.50 call");
  expect(read(shown)).toBe("XYZ270115C00082500");
});

test("times are the exchange's, summer and winter", () => {
  const evening = Date.parse("2027-01-16T02:00:00Z");
  expect([exchangeDay(evening), formatTime(evening)]).toEqual(["2027-01-15", "20:00:00"]);
  expect(exchangeInstant("2027-01-15", "20:00:00")).toBe(evening);
  expect(exchangeInstant("2027-07-15", "09:30:00")).toBe(Date.parse("2027-07-15T14:30:00Z"));
});

test.each([
  ["B 1000 XYZ SEP 80 C", "buy", 1000, "XYZ270917C00080000", undefined],
  ["buy 1,000 xyz sep 80 calls @ 5 1/4", "buy", 1000, "XYZ270917C00080000", "5.25"],
  ["S 500 XYZ270115P00075000 2.10", "sell", 500, "XYZ270115P00075000", "2.1"],
  ["s 1 000 S SEP 15 P at 5", "sell", 1000, "S270917P00015000", "5"],
  ["B1k BRK B JAN 500c@5¼", "buy", 1000, "BRKB270115C00500000", "5.25"],
])("reads the ticket %s", (text, side, quantity, symbol, limit) => {
  expect(parseOrder(text, TODAY).value).toEqual({
    side,
    quantity,
    limit,
    legs: [{ symbol, side: "buy", ratio: 1 }],
  });
});

test.each([
  ["1000 XYZ SEP 80 C", "needs a side"],
  ["B XYZ SEP 80 C", "needs a size"],
  ["B 10 XYZ SEP 80 C 51/4", "Did you mean 5 1/4?"],
  ["B 10 XYZ SPE 80 C 5", "“SPE” is not an expiry"],
])("refuses the ticket %s", (text, cause) => expect(parseOrder(text, TODAY).refusal.message).toContain(cause));

test("no text makes a reader throw", () => {
  const pieces = fc.array(
    fc.constantFrom(..."B S 0 1 80 99999 XYZ SEP C P CS / - . , @ ¼ ( ) $ k cr".split(" "), " ", " "),
    { maxLength: 14 },
  );
  const property = fc.property(
    fc.oneof(
      pieces.map((all) => all.join("")),
      fc.string({ unit: "binary" }),
      fc.anything(),
    ),
    (text) => {
      for (const answer of [
        parsePrice(text),
        parseQuantity(text),
        parseMarket(text),
        parseSeries(text, TODAY),
        parseOrder(text, TODAY),
      ]) {
        expect(answer.ok || answer.refusal.message.length > 0).toBe(true);
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: 2000 });
});
