import fc from "fast-check";
import { expect, test } from "vitest";
import cases from "../testing/complex.json";
import { judgeComplex } from "./judge.ts";

const call = (strike) => `XYZ270115C000${strike}000`;
const leg = (symbol, side, quantity, bid, offer, more = {}) => ({ symbol, side, quantity, bid, offer, ...more });
const SPREAD = cases.find(({ name }) => name === "Find the leg prices");

test.each(cases)("$name", (situation) => {
  const answer = judgeComplex(situation);
  expect(answer.ok ? answer : { refusal: answer.refusal.code }).toMatchObject(situation.expect);
});

test("a net that cannot be made names the nearest that can", () => {
  expect(judgeComplex({ ...SPREAD, netPrice: "2.3" }).refusal.message).toContain("The nearest that works is 2.20.");
  expect(judgeComplex({ ...SPREAD, netPrice: "2.005" }).refusal.message).toContain("are 2.00 and 2.01");
});

test("a net without priority offers the nearest with it", () => {
  expect(judgeComplex({ ...SPREAD, netPrice: "1.8" })).toMatchObject({
    priority: false,
    ground: { legs: [1] },
    nearestWithPriority: ["1.85"],
  });
});

test("a leg that is given a price keeps it", () => {
  expect(judgeComplex({ ...SPREAD, legs: SPREAD.legs.with(0, { ...SPREAD.legs[0], price: "5.2" }) }).legPrices).toEqual(
    ["5.2", "3.2"],
  );
});

test("sixteenths and an odd number of shares add up exactly", () => {
  const legs = [leg("XYZ", "buy", 142, "79.9", "80.1"), leg(call(80), "sell", 3, "2.5", "2.75", { delta: "-0.473" })];
  expect(judgeComplex({ venue: "cboe", increments: "fractions", netPrice: "35.2322", legs })).toMatchObject({
    strategy: "stock-option",
    legPrices: ["79.98", "2.625"],
  });
});

test.each([
  [{ symbol: "ABC270115C00085000" }, /^Leg 2 .*one underlying/],
  [{ symbol: ".XYZ270115C80" }, /^Leg 2 .*repeats leg 1/],
  [{ symbol: "XYZ JAN 85 C" }, /^Leg 2: .*year/],
  [{ bid: "3.3" }, /^Leg 2 .*crossed market/],
  [{ quantity: 0 }, /^Leg 2: .*quantity must be a whole number/],
])("a bad leg is named: %j", (changes, message) => {
  const { refusal } = judgeComplex({ ...SPREAD, legs: SPREAD.legs.with(1, { ...SPREAD.legs[1], ...changes }) });
  expect(refusal).toMatchObject({ code: "invalid", message: expect.stringMatching(message) });
});

test("past its size, the search refuses", () => {
  const wide = (offer) =>
    Array.from({ length: 16 }, (_, index) => leg(call(10 + index), "buy", 1 + (index % 3), "1", offer));
  const at = (offer) => judgeComplex({ venue: "ise", netPrice: "45", legs: wide(offer) });
  expect([at("2").ok, at("15").refusal.code, at("99999").refusal.code]).toEqual([true, "too-large", "too-large"]);
});

/** Tries every price in whole cents, sharing no code with the search. */
function bruteForce({ venue, tick, net, legs, isDefined }) {
  const options = legs.filter((each) => !each.isStock);
  const divisor = [3, 2, 1].find((each) => options.every(({ quantity }) => quantity % each === 0));
  function hasPriority(prices) {
    const priced = legs.map((each, index) => ({ ...each, price: prices[index] })).filter((each) => !each.isStock);
    if (!isDefined || net % tick !== 0)
      return priced.every(({ price, bid, offer }) => price !== bid && price !== offer);
    return ["buy", "sell"].every((buying) => {
      const allJoin = priced.every((each) => each.price === (each.side === buying ? each.bid : each.offer));
      const hasCustomer = priced.some((each) => (each.side === buying ? each.customerBid : each.customerOffer));
      return !allJoin || !(venue === "amex" || (hasCustomer && (venue === "ise" || options.length < legs.length)));
    });
  }
  for (const step of [tick, 1]) {
    const all = legs.reduce(
      (heads, { bid, offer, isStock }) => {
        const prices = Array.from({ length: offer - bid + 1 }, (_, index) => bid + index).filter(
          (price) => isStock || price % (step > 1 && price >= 300 ? 10 : step) === 0,
        );
        return heads.flatMap((head) => prices.map((price) => [...head, price]));
      },
      [[]],
    );
    const total = (prices) =>
      legs.reduce((sum, each, index) => sum + prices[index] * each.quantity * (each.side === "buy" ? 1 : -1), 0);
    const cost = (prices) =>
      legs.reduce((sum, { bid, offer }, index) => sum + (2 * prices[index] - bid - offer) ** 2, 0);
    const [best] = all
      .filter((prices) => total(prices) === net * divisor)
      .sort((a, b) => hasPriority(b) - hasPriority(a) || cost(a) - cost(b));
    if (best) return { legPrices: best.map((cents) => String(cents / 100)), priority: hasPriority(best) };
  }
  return { refusal: { code: "no-leg-prices" } };
}

test("the search agrees with brute force", () => {
  const anyLeg = fc.record({
    side: fc.constantFrom("buy", "sell"),
    quantity: fc.constantFrom(1, 1, 1, 2, 3),
    bid: fc.constantFrom(100, 103, 290, 295, 300),
    width: fc.constantFrom(0, 5, 10, 10, 15),
    place: fc.constantFrom(0, 0, 1, 1, 0.5, 0.3),
    customerBid: fc.boolean(),
    customerOffer: fc.boolean(),
  });
  const seen = new Set();
  const property = fc.property(
    fc.constantFrom("ise", "amex", "pcx"),
    fc.array(anyLeg, { minLength: 2, maxLength: 3 }),
    fc.constantFrom(-1, -1, 0, 1),
    fc.constantFrom(0, 0, 0, 5),
    (venue, drawn, stockAt, miss) => {
      const legs = drawn.map((each, index) => ({ ...each, offer: each.bid + each.width, isStock: index === stockAt }));
      const net =
        miss +
        legs.reduce(
          (sum, each) =>
            sum + Math.round(each.bid + each.width * each.place) * each.quantity * (each.side === "buy" ? 1 : -1),
          0,
        );
      const given = legs.map(({ isStock, side, quantity, bid, offer, customerBid, customerOffer }, index) =>
        leg(
          isStock ? "XYZ" : call(80 + index),
          side,
          quantity * (isStock ? 100 : 1),
          String(bid / 100),
          String(offer / 100),
          { customerBid, customerOffer },
        ),
      );
      const { strategy } = judgeComplex({ venue, legs: given.map((each) => ({ ...each, price: each.bid })) });
      const expected = bruteForce({ venue, tick: 5, net, legs, isDefined: strategy !== "none" });
      seen.add(`${strategy !== "none"} ${expected.priority}`);
      expect(judgeComplex({ venue, increments: "nickels", netPrice: String(net / 100), legs: given })).toMatchObject(
        expected,
      );
    },
  );
  fc.assert(property, { seed: 722, numRuns: 1200 });
  expect(seen.size).toBe(6);
});
