import { describe, expect, test } from "vitest";
import { allocate } from "../allocate.ts";
import { expectationOf } from "../expectation.ts";
import { explain } from "../explain.ts";
import cases from "../testing/cboe.json";
import { CBOE_EXAMPLES, CIRCULAR_EXAMPLE as circular } from "./examples.ts";
import { otherReading } from "./readings.ts";

const row = (id, role, price, size, more = {}) => ({ id, role, price, size, ...more });
const fills = (changes) => expectationOf(allocate({ ...circular, ...changes })).fills;

test.each(cases)("$name", (situation) => {
  expect(expectationOf(allocate(situation))).toEqual(situation.expect);
});

test("the built-in examples give the published totals", () => {
  expect(CBOE_EXAMPLES.map(({ situation }) => Object.values(allocate(situation).totals))).toEqual([
    [200, 160, 160, 480, 0],
    [200, 320, 160, 320, 0],
    [0, 200, 200, 600, 0],
  ]);
});

test("the circular's example reads as the circular works it", () => {
  expect(allocate(circular).steps.map((step) => explain(step, "fraction").sentence)).toEqual([
    "Customers in the book go first: 200",
    "Firm: 20% of the 800 left = 160",
    "DPM: 25% of the 640 left = 160",
    "Crowd: the 480 left, in time order",
  ]);
});

test("a refusal says what would work", () => {
  const small = { ...circular, order: { side: "buy", quantity: 499 } };
  expect(allocate(small).refusal.message).toBe("499 is under this class's 500. Cross between 5 and 5 1/4.");
  expect(allocate({ ...small, market: { bid: "5.125", offer: "5.25" } }).refusal.message).toContain(
    "No price lies between",
  );
  expect(allocate({ ...circular, price: "5.0625" }).refusal.message).toContain("Try 5 or 5 1/8");
});

test("within a better price: book, crowd customers, crowd, late customers, late orders", () => {
  const interest = [
    row("LATE", "market-maker", "5.125", 300, { standing: "book" }),
    row("LATEC", "customer", "5.125", 300, { standing: "late" }),
    row("ABC", "market-maker", "5.125", 300),
    row("FLOOR", "customer", "5.125", 300, { standing: "crowd" }),
    row("BOOK", "customer", "5.1250", 300),
  ];
  expect(fills({ interest })).toEqual({ "BOOK@5.125": 300, "FLOOR@5.125": 300, "ABC@5.125": 300, "LATEC@5.125": 100 });
});

test("a late bid above the price bars it, but a late customer at the price does not", () => {
  const late = (price) => [row("NEW", "customer", price, 1, { side: "buy", standing: "late" })];
  expect(allocate({ ...circular, price: "5", interest: late("5.125") }).refusal.code).toBe("outside-market");
  expect(allocate({ ...circular, price: "5", interest: late("5") }).ok).toBe(true);
});

test("the odd contract of the balance goes to the contra order", () => {
  const interest = [row("DPM", "dpm", "5.25", 1000), row("ABC", "market-maker", "5.25", 101)];
  expect(fills({ interest })).toEqual({ "contra@5.25": 450, "DPM@5.25": 449, "ABC@5.25": 101 });
});

describe("the circular's second example", () => {
  const printed = CBOE_EXAMPLES[1].situation;
  test("each reading shows the other's figures", () => {
    expect(otherReading(printed)).toMatchObject({ bookAtMarket: "untouched", totals: { customer: 0, firm: 520 } });
    expect(otherReading({ ...printed, settings: {} })).toMatchObject({ bookAtMarket: "first", totals: { firm: 320 } });
    expect(otherReading(circular)).toBeUndefined();
  });
  test("the book is not reached through the order's limit", () => {
    expect(allocate({ ...printed, order: { ...printed.order, limit: "5.125" } }).totals.customer).toBe(0);
  });
});

test.each([
  ["colour", { colour: "red" }],
  ["order.qty", { order: { side: "buy", qty: 5 } }],
  ["order.quantity", { order: { side: "buy", quantity: 1_000_001 } }],
  ["order.quantity", { order: { side: "buy", quantity: 1.5 } }],
  ["rulebook", { rulebook: "constructor" }],
  ["contra", { contra: undefined }],
  ["price", { price: 5.25 }],
  ["price", { price: "1e1" }],
  ["price", { price: "0", market: { bid: "0", offer: "1" } }],
  ["market.bid", { market: { bid: "6", offer: "5" } }],
  ["market.dpmOffer", { market: { bid: "5", offer: "5.25", dpmOffer: "5.125" } }],
  ["market.dpmBid", { market: { bid: "5", offer: "5.25", dpmBid: "5.125" } }],
  ["settings.eligibleSize", { settings: { eligibleSize: 49 } }],
  ["settings.dpmRate", { settings: { dpmRate: 30.5 } }],
  ["settings.firmImproved", { settings: { combinedCap: 30 } }],
  ["interest[0].id", { interest: [row("contra", "customer", "5", 1)] }],
  ["interest[1].id", { interest: [row("A", "customer", "5", 1), row("A", "customer", "5", 1)] }],
  ["interest[1].role", { interest: [row("A", "dpm", "5", 1), row("B", "dpm", "5", 1)] }],
  ["interest[0].size", { interest: [row("A", "customer", "5", -1)] }],
  ["interest", { interest: Array.from({ length: 1001 }, (_, index) => row(`M${index}`, "customer", "5", 1)) }],
])("an invalid case names %s", (field, changes) => {
  const { refusal } = allocate({ ...circular, ...changes });
  expect(refusal).toMatchObject({ code: "invalid", field, message: expect.stringContaining(field) });
});
