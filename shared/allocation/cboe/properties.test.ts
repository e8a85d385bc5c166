import fc from "fast-check";
import { expect, test } from "vitest";
import { sum } from "../../base/lists.ts";
import { decimal } from "../../market/decimal.ts";
import { allocate } from "../allocate.ts";
import { explain } from "../explain.ts";

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const price = fc.constantFrom("5", "5.125", "5.25", "5.25");
const size = fc.oneof(fc.integer({ min: 0, max: 700 }), fc.integer({ min: 0, max: 5 }));
const row = fc.record({
  role: fc.constantFrom("customer", "market-maker", "market-maker", "broker-dealer"),
  price,
  size,
  side: fc.constantFrom("sell", "sell", "sell", "sell", "sell", "buy"),
  standing: optional(fc.constantFrom("book", "crowd", "late")),
  sequence: optional(fc.integer({ min: 1, max: 3 })),
});
const buying = fc.record({
  rulebook: fc.constant("cboe-2000"),
  settings: fc.record({
    crowdSharing: fc.constantFrom("sequence", "equal", "pro-rata"),
    bookAtMarket: fc.constantFrom("untouched", "first"),
    firmAtMarket: fc.integer({ min: 0, max: 40 }),
    dpmRate: fc.integer({ min: 0, max: 100 }),
    combinedCap: fc.integer({ min: 40, max: 60 }),
  }),
  order: fc.record({ side: fc.constant("buy"), quantity: fc.integer({ min: 400, max: 3000 }), limit: optional(price) }),
  contra: fc.record({
    kind: fc.constantFrom("facilitation", "customer", "solicited"),
    quantity: optional(fc.integer({ min: 1, max: 2000 })),
    claim: optional(size),
    firmIsDpm: fc.boolean(),
  }),
  market: fc.record({
    bid: fc.constant("5"),
    offer: fc.constant("5.25"),
    dpmOffer: fc.constantFrom("5.25", "5.25", "5.375"),
  }),
  price,
  interest: fc
    .tuple(fc.array(row, { maxLength: 7 }), price, size)
    .map(([rows, price, size]) =>
      [...rows, { role: "dpm", price, size, side: "sell" }].map((each, index) => ({ ...each, id: `R${index}` })),
    ),
});

const given = (fills, id) => sum(fills, (fill) => (fill.id === id ? fill.quantity : 0));
const stepTotal = (outcome, kind) => sum(outcome.steps, (step) => (step.kind === kind ? step.quantity : 0));

function forAllocated(check) {
  const property = fc.property(buying, (situation) => {
    const outcome = allocate(situation);
    fc.pre(outcome.ok);
    check(situation, outcome);
  });
  fc.assert(property, { seed: 674, numRuns: 1000 });
}

test("fills add up, and each has a cited reason", () =>
  forAllocated(({ order }, { fills, contraFills, totals, steps }) => {
    expect(sum(fills, (fill) => fill.quantity) + totals.unfilled).toBe(order.quantity);
    expect(sum(Object.values(totals), (total) => total)).toBe(order.quantity);
    for (const [index, step] of steps.entries()) {
      expect(sum([...fills, ...contraFills], (fill) => (fill.step === index ? fill.quantity : 0))).toBe(step.quantity);
      expect(step.rules.length).toBeGreaterThan(0);
      expect(explain(step, "fraction").sentence).not.toMatch(/undefined|NaN/);
    }
  }));

test("no size or limit is passed", () =>
  forAllocated(({ order, contra, interest }, outcome) => {
    const all = [...outcome.fills, ...outcome.contraFills];
    for (const each of interest) expect(given(all, each.id)).toBeLessThanOrEqual(each.size);
    const fromContra = outcome.totals.firm + sum(outcome.contraFills, (fill) => fill.quantity);
    expect(fromContra).toBeLessThanOrEqual(contra.quantity ?? order.quantity);
    expect(stepTotal(outcome, "firm-guarantee")).toBeLessThanOrEqual(contra.claim ?? order.quantity);
    for (const fill of outcome.fills) {
      expect(Number.isInteger(fill.quantity) && fill.quantity > 0).toBe(true);
      expect(decimal(fill.price).lte(order.limit ?? "5.25")).toBe(true);
      expect(fill.price).toBe(interest.find(({ id }) => id === fill.id)?.price ?? fill.price);
    }
  }));

test("nobody else trades at the price while a customer who was there in time is short", () =>
  forAllocated(({ price, interest }, { fills }) => {
    const waiting = interest.filter(
      (each) => each.role === "customer" && each.standing !== "late" && each.side === "sell",
    );
    const isShort = waiting.some((each) => decimal(each.price).lte(price) && given(fills, each.id) < each.size);
    const othersTraded = fills.some((fill) => fill.price === price && fill.party !== "customer");
    expect(isShort && othersTraded).toBe(false);
  }));

test("the two guarantees together never pass the cap", () =>
  forAllocated(({ settings }, outcome) => {
    const base = outcome.steps.find((step) => step.kind === "firm-guarantee")?.base ?? 0;
    const guaranteed = stepTotal(outcome, "firm-guarantee") + stepTotal(outcome, "dpm-guarantee");
    expect(guaranteed * 100).toBeLessThanOrEqual(base * settings.combinedCap);
  }));

test("buying mirrors selling", () => {
  const flip = (price) => price && decimal("10.25").minus(price).toFixed();
  const property = fc.property(buying, (buy) => {
    const bought = allocate(buy);
    const sold = allocate({
      ...buy,
      order: { ...buy.order, side: "sell", limit: flip(buy.order.limit) },
      market: { bid: "5", offer: "5.25", dpmBid: flip(buy.market.dpmOffer) },
      price: flip(buy.price),
      interest: buy.interest.map((each) => ({
        ...each,
        price: flip(each.price),
        side: each.side === "buy" ? "sell" : "buy",
      })),
    });
    const mirrored = (fills) => fills?.map((fill) => ({ ...fill, price: flip(fill.price) }));
    expect(sold.refusal?.code).toBe(bought.refusal?.code);
    expect([mirrored(sold.fills), mirrored(sold.contraFills)]).toEqual([bought.fills, bought.contraFills]);
  });
  fc.assert(property, { seed: 880, numRuns: 1000 });
});

test("anything at all gets an answer", () => {
  const property = fc.property(
    buying,
    fc.constantFrom("order", "contra", "market", "interest", "settings"),
    fc.anything(),
    (situation, key, junk) => {
      expect(allocate(junk).ok).toBe(false);
      expect(allocate({ ...situation, [key]: junk })).toHaveProperty("ok");
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
