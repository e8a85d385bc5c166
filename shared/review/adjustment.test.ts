import { expect, test } from "vitest";
import { AS_DUE, fills, proposed, report } from "../cross/testing/disputed.ts";
import { changesBy, previewOf, queriesAboutAdjustment } from "./adjustment.ts";

const BOOK = AS_DUE[0];
const tradeOf = async (traded) => (await proposed(report(traded))).cross.trades[0];

test("a party whose price alone changes is named, with what it costs the order", async () => {
  const trade = await tradeOf([...fills(0, 320, 0, 300, 180, "5.125"), BOOK]);
  const adjustment = { price: "5.125", fills: fills(200, 320, 0, 310, 170, "5.125") };
  expect(previewOf(trade, adjustment)).toBe(
    "This changes ABC from 300 to 310, JKL from 180 to 170 and BOOK's price from 5 1/4 to 5 1/8. The order pays $2,500 less.",
  );
  expect(queriesAboutAdjustment(trade, adjustment)).toEqual(["BOOK would sell at 5 1/8, through its limit of 5 1/4."]);
});

test("an adjustment that changes nothing has no preview", async () => {
  expect(previewOf(await tradeOf(AS_DUE), { price: "5.25", fills: AS_DUE.toReversed() })).toBeUndefined();
});

test.each([
  ["52.5", ["52 1/2 is outside the market of 5 – 5 1/4."]],
  ["5.137", ["5.137 is not on this class's increments."]],
  ["5.125", []],
])("a new price of %s is asked about: %j", async (price, queries) => {
  const trade = await tradeOf(fills(0, 400, 0, 300, 300));
  const adjustment = { price, fills: fills(0, 400, 0, 300, 300, price) };
  expect(queriesAboutAdjustment(trade, adjustment)).toEqual(queries);
  expect(changesBy(trade, adjustment)).toEqual([expect.stringMatching(/^the price from 5 1\/4 to /)]);
});
