import fc from "fast-check";
import { expect, test } from "vitest";
import { sum } from "../../base/lists.ts";
import { volumeOf } from "./figures.ts";
import { DIMENSIONS } from "./groups.ts";
import { patternsIn } from "./patterns.ts";
import { select } from "./selection.ts";
import { isMember, measure } from "./stakes.ts";

const PARTIES = { contra: "firm", BOOK: "customer", BOOK2: "customer", DPM: "dpm", ABC: "crowd", JKL: "crowd" };
const CENTS = { "0.07": 7n, "1.1": 110n, "2.3": 230n, "5.25": 525n };
const price = fc.constantFrom(...Object.keys(CENTS));
const lots = fc.array(
  fc
    .record({ id: fc.constantFrom(...Object.keys(PARTIES)), quantity: fc.integer({ min: 1, max: 150_000 }), price })
    .map((lot) => ({ ...lot, party: PARTIES[lot.id] })),
  { maxLength: 6 },
);
const split = fc.record({
  side: fc.constantFrom("buy", "sell"),
  multiplier: fc.constantFrom(1, 10, 100),
  market: fc.record({ bid: price, offer: price }),
  contra: fc.constant("FRM"),
  due: fc.record({ lots, steps: fc.constant([]) }),
  traded: lots,
  standing: lots,
  present: fc.constant([]),
});
const trade = fc
  .record({
    split,
    broker: fc.constantFrom("BRK", "brk", "KVZ", ""),
    firm: fc.constantFrom("FRM", "VLT"),
    class: fc.constantFrom("XYZ", "SPY"),
    day: fc.constantFrom("2026-12-21", "2026-12-22", "2027-02-01"),
    time: fc.constantFrom("09:00:00", "14:59:59"),
    givenMilliseconds: fc.option(fc.constantFrom(0, 2999, 3000, 60_000), { nil: undefined }),
  })
  .map((facts) => ({ ...facts, ...measure(facts.split), findings: [], register: [] }));

/** Whole cents in BigInt, so that the check shares no arithmetic with the product. */
function cents(dollars) {
  const [whole, part = ""] = String(dollars).split(".");
  return BigInt(whole + part.padEnd(2, "0"));
}
const total = (items, amount) => items.reduce((all, item) => all + amount(item), 0n);
const worth = (some, { multiplier }) => total(some, (lot) => CENTS[lot.price] * BigInt(lot.quantity * multiplier));
const count = (some) => sum(some, ({ quantity }) => quantity);
const SEEDED = { seed: 14, numRuns: 100 };

test("each shift accounts for every contract and cent, and what one party gains on price another loses", () => {
  fc.assert(
    fc.property(split, (given) => {
      const { stakes, improvement } = measure(given);
      const { side, market, due, traded, standing } = given;
      const sellers = side === "buy" ? 1n : -1n;
      for (const [which, before, after] of [
        ["off", due.lots, traded],
        ["moved", traded, standing],
      ]) {
        expect(total(stakes, (stake) => cents(stake[which]?.onPrice ?? 0))).toBe(0n);
        expect(sum(stakes, (stake) => stake[which]?.contracts ?? 0)).toBe(count(after) - count(before));
        for (const { name, [which]: shift = { dollars: 0, onPrice: 0 } } of stakes.filter(isMember)) {
          const [was, is] = [before, after].map((all) =>
            worth(
              all.filter(({ id }) => id === name),
              given,
            ),
          );
          expect(cents(shift.dollars) + sellers * cents(shift.onPrice)).toBe(is - was);
        }
      }
      const atQuote = standing.map((lot) => ({ ...lot, price: side === "buy" ? market.offer : market.bid }));
      expect(cents(improvement ?? 0)).toBe(sellers * (worth(atQuote, given) - worth(standing, given)));
    }),
    SEEDED,
  );
});

test("the groups add up to the total, and each figure opens exactly the crosses that make it", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(trade, { maxLength: 12 }), async (trades) => {
      const { total: all, by, periods, bands, accounts } = await patternsIn(trades);
      const amounts = (figures) =>
        [figures.crosses, volumeOf(figures), figures.share.took, figures.ledger.off.lost.contracts]
          .map(BigInt)
          .concat([figures.improvement.dollars, figures.ledger.moved.gained.dollars].map(cents));
      for (const groups of [by.broker, by.firm, by.class, periods])
        expect(amounts(all).map((_, place) => total(groups, ({ figures }) => amounts(figures)[place]))).toEqual(
          amounts(all),
        );
      expect(sum(by.member, ({ figures }) => volumeOf(figures))).toBe(all.volume.dpm + all.volume.crowd);
      expect(total(accounts, ({ ledger }) => cents(ledger.off.lost.dollars))).toBe(cents(all.ledger.off.lost.dollars));
      expect(sum(bands, ({ figures }) => figures.crosses)).toBe(all.givenMilliseconds.length);
      for (const [selector, groups] of [
        ...DIMENSIONS.map((each) => [each, by[each]]),
        ["period", periods],
        ["band", bands],
      ])
        for (const { key, figures } of groups)
          expect(select(trades, { [selector]: key })).toHaveLength(figures.crosses);
      for (const { key, figures } of by.member) {
        const offs = select(trades, { member: key, figure: "short" }).map(
          ({ stakes }) => stakes.find(({ name }) => name === key).off,
        );
        expect(sum(offs, ({ contracts }) => -contracts)).toBe(figures.ledger.off.lost.contracts);
      }
    }),
    { ...SEEDED, numRuns: 30 },
  );
});
