import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sum } from "../base/lists.ts";
import { allocate } from "./allocate.ts";
import { CIRCULAR_EXAMPLE } from "./cboe/examples.ts";
import { CHX_EXAMPLES } from "./chx-supermax/examples.ts";
import { averagePrice, firmShareCurve, onCboe, onIse, partingSteps } from "./compare.ts";
import { expectationOf } from "./expectation.ts";
import { explain } from "./explain.ts";
import { ISE_BOOK_EXAMPLES } from "./ise-book/examples.ts";
import { checkSmallOrders } from "./ise-book/small-orders.ts";
import { ISE_FACILITATION_EXAMPLES } from "./ise-facilitation/examples.ts";
import { ISE_HANDLING_EXAMPLES } from "./ise-handling/examples.ts";
import cases from "./testing/other-venues.json";

test.each(cases)("$rulebook: $name", (situation) =>
  expect(expectationOf(allocate(situation))).toEqual(situation.expect),
);

test("the built-in ISE examples are the published cases", () => {
  const quantities = (situation) => allocate(situation).fills.map(({ quantity, price }) => [quantity, price]);
  const published = cases.filter(({ source }) => source.includes("published"));
  expect([...ISE_BOOK_EXAMPLES, ...ISE_FACILITATION_EXAMPLES].map(({ situation }) => quantities(situation))).toEqual(
    published.map(quantities),
  );
});

test("ISE's book shows what is left, as the filing does", () => {
  expect(allocate(ISE_BOOK_EXAMPLES[0].situation).book.map(({ id, size }) => [id, size])).toEqual([
    ["BD", 48],
    ["CMM", 32],
  ]);
});

test("on ISE, fills add up within every size and limit, and nothing is left that could trade", () => {
  const row = fc.record({
    role: fc.constantFrom("customer", "market-maker", "broker-dealer"),
    price: fc.constantFrom("3.9", "4", "4.1"),
    size: fc.nat(90),
  });
  const property = fc.property(
    fc.constantFrom("ise-book-2000", "ise-facilitation-2000", "ise-handling-2001"),
    fc.integer({ min: 50, max: 300 }),
    fc.array(row, { minLength: 1, maxLength: 8 }),
    (rulebook, quantity, rows) => {
      const interest = rows.map((each, index) => ({ ...each, id: `R${index}`, role: index ? each.role : "dpm" }));
      const { totals, fills, steps } = allocate({
        rulebook,
        order: { side: "sell", quantity, limit: "4" },
        price: "4",
        interest,
      });
      const willing = sum(interest, ({ price, size }) => (price === "3.9" ? 0 : size));
      expect(totals.unfilled).toBe(rulebook === "ise-facilitation-2000" ? 0 : Math.max(0, quantity - willing));
      for (const { id, size, price } of interest)
        expect(sum(fills, (fill) => (fill.id === id ? fill.quantity : 0))).toBeLessThanOrEqual(
          price === "3.9" ? 0 : size,
        );
      for (const step of steps) expect(explain(step, "decimal").sentence).not.toMatch(/undefined|NaN/);
    },
  );
  fc.assert(property, { seed: 713, numRuns: 600 });
});

test("the small-order check turns just past 40%", () => {
  const selling = (quantity) => ({
    rulebook: "ise-book-2000",
    order: { side: "sell", quantity },
    interest: [{ id: "PMM", role: "dpm", price: "4", size: 99 }],
  });
  expect(checkSmallOrders([4, 6].map(selling))).toMatchObject({ volume: 10, toPmm: 4, percent: "40", exceeds: false });
  expect(checkSmallOrders([5, 6].map(selling))).toMatchObject({ percent: "45.5", exceeds: true });
  expect(checkSmallOrders([selling(1), CIRCULAR_EXAMPLE]).refusal.message).toMatch(/^Case 2: /);
});

test.each([
  [{ order: { side: "sell", quantity: 49 } }, "not-eligible"],
  [{ order: { side: "sell", quantity: 49, capacity: "broker-dealer" } }, "facilitation-needs-customer"],
  [{ order: { side: "sell", quantity: 50, limit: "4.125" } }, "through-limit"],
])("ISE's facilitation refuses %j", (changes, code) => {
  expect(allocate({ ...ISE_FACILITATION_EXAMPLES[0].situation, ...changes }).refusal.code).toBe(code);
});

describe("ISE's handling", () => {
  const resting = (size) => [{ id: "CMM", role: "market-maker", price: "2.1", size }];
  test.each([
    [{}, 200, 0, "exposed"],
    [{ elapsedSeconds: 29 }, 200, 100, "exposed"],
    [{ elapsedSeconds: 30 }, 400, 100, undefined],
    [{ orderType: "single" }, 0, 0, "exposed"],
    [{ timeInForce: "immediate-or-cancel", elapsedSeconds: 30, interest: resting(50) }, 200, 50, "cancelled"],
    [{ timeInForce: "fill-or-kill", interest: resting(299) }, 0, 0, "killed"],
    [{ timeInForce: "fill-or-kill", interest: resting(300) }, 200, 300, undefined],
    [{ timeInForce: "all-or-none", elapsedSeconds: 29 }, 0, 0, "waits-for-all"],
    [{ timeInForce: "all-or-none", elapsedSeconds: 30 }, 400, 100, undefined],
    [
      { price: "-0.5", interest: [], contra: { kind: "solicited", quantity: 300 }, elapsedSeconds: 30 },
      300,
      0,
      "rests",
    ],
  ])("%j", (changes, firm, crowd, fate) => {
    const { totals, steps } = allocate({ ...ISE_HANDLING_EXAMPLES[0].situation, ...changes });
    expect([totals.firm, totals.crowd, steps.at(-1).fate]).toEqual([firm, crowd, fate]);
  });

  test.each([
    [{}, false],
    [{ timeInForce: "fill-or-kill" }, false],
    [{ timeInForce: "immediate-or-cancel" }, true],
    [{ orderType: "complex" }, true],
    [{ orderType: "block" }, true],
    [{ enteredBy: "other-market-maker" }, true],
  ])("Rule 805 and %j", (changes, isAllowed) =>
    expect(allocate({ ...ISE_HANDLING_EXAMPLES[3].situation, ...changes }).ok).toBe(isAllowed),
  );
});

test.each([
  [{ order: { side: "sell", quantity: 100 }, time: "08:45" }, "20.015625"],
  [{ manualPrice: "20.125", time: "14:59" }, "20.109375"],
  [{ order: { side: "buy", quantity: 900 }, settings: { maximumSize: 999 } }, "20.109375"],
  [{ market: { bid: "20", offer: "20" } }, "20"],
  [{ time: "15:00" }, "not-eligible"],
  [{ order: { side: "buy", quantity: 99 } }, "not-eligible"],
  [{ order: { side: "buy", quantity: 100, limit: "21" } }, "not-eligible"],
  [{ time: "8.45" }, "invalid"],
])("SuperMAX with %j gives %s", (changes, expected) => {
  const answer = allocate({ ...CHX_EXAMPLES[0].situation, ...changes });
  expect(answer.fills?.[0].price ?? answer.refusal.code).toBe(expected);
});

describe("comparing venues", () => {
  test("the circular's example parts at the firm's guarantee", () => {
    const [cboe, ise] = [CIRCULAR_EXAMPLE, onIse(CIRCULAR_EXAMPLE)].map(allocate);
    expect([cboe.totals.firm, ise.totals.firm, partingSteps(cboe, ise), partingSteps(ise, ise)]).toEqual([
      160,
      400,
      [1, 1],
      undefined,
    ]);
  });
  test("a better-priced customer improves the average only on CBOE", () => {
    const situation = onCboe(ISE_FACILITATION_EXAMPLES[0].situation);
    expect([situation, onIse(situation)].map((each) => averagePrice(allocate(each)).toFixed())).toEqual([
      "4.03",
      "4.025",
    ]);
  });
  test("the curve shows where CBOE's guarantee begins", () => {
    const at = (size) => firmShareCurve(CIRCULAR_EXAMPLE).find(({ quantity }) => quantity === size);
    expect([at(499).cboe, at(500), at(1000)]).toEqual([
      undefined,
      { quantity: 500, cboe: 12, ise: 40 },
      { quantity: 1000, cboe: 16, ise: 40 },
    ]);
  });
});
