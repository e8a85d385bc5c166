import type { InterestRow } from "../../allocation/case.ts";
import type { CboeCase } from "../../allocation/cboe/case.ts";
import { decimal, type Price } from "../../market/decimal.ts";
import { opposite } from "../../market/side.ts";
import type { Level, Topic } from "../topics.ts";
import type { DrillBuilder } from "./drill-builder.ts";

export type Recipe = { topic: Topic; from: Level; isBarred?: boolean; make(builder: DrillBuilder): CboeCase };

const book = ({ row, part }: DrillBuilder, price: Price): InterestRow => row("BOOK", price, part(10, 40));
const small = ({ random, base, scaled }: DrillBuilder): number =>
  scaled(base % 100 === 0 ? 100 * random.between(1, 4) : 100 + (base % 400));
const thin = (b: DrillBuilder, price: Price): InterestRow[] => [
  b.row("DPM", price, b.part(90, 120)),
  b.row("ABC", price, 2 * b.part(5, 15)),
];

/**
 * Together these reach every step and refusal of the rulebook. Exams that people have shared depend on their keys and
 * their random draws, so neither may change.
 */
export const RECIPES = {
  book: { topic: "customers", from: "easy", make: (b) => b.cross(b.at(0), [book(b, b.at(0)), ...b.crowd(b.at(0))]) },
  "book-and-floor": {
    topic: "customers",
    from: "medium",
    make: (b) =>
      b.cross(b.at(0), [
        b.row("CUST", b.at(0), b.part(10, 20), { standing: "crowd" }),
        book(b, b.at(0)),
        ...b.crowd(b.at(0)),
      ]),
  },
  "book-not-reached": {
    topic: "customers",
    from: "easy",
    make: (b) => b.cross(b.between, [book(b, b.at(0)), b.row("ABC", b.between, b.part(70, 100))]),
  },
  "book-first": {
    topic: "customers",
    from: "hard",
    make: (b) => b.cross(b.between, [book(b, b.at(0)), ...b.crowd(b.between)], { settings: { bookAtMarket: "first" } }),
  },
  "better-price": {
    topic: "customers",
    from: "hard",
    make: (b) => b.cross(b.at(0), [b.row("MNO", b.at(1), b.part(10, 20)), ...b.crowd(b.at(0))]),
  },
  "at-market": {
    topic: "firm",
    from: "easy",
    make: (b) =>
      b.cross(
        b.at(0),
        b.crowd(b.at(0)).filter(({ role }) => role !== "dpm"),
      ),
  },
  improved: {
    topic: "firm",
    from: "easy",
    make: (b) => b.cross(b.between, [book(b, b.between), ...b.crowd(b.between).filter(({ role }) => role !== "dpm")]),
  },
  "dpm-quarter": { topic: "dpm", from: "easy", make: (b) => b.cross(b.at(0), b.crowd(b.at(0))) },
  "dpm-between": {
    topic: "dpm",
    from: "easy",
    make: (b) => b.cross(b.between, [b.row("ABC", b.between, b.part(45, 55)), b.row("DPM", b.between, b.part(40, 60))]),
  },
  "dpm-size": {
    topic: "dpm",
    from: "medium",
    make: (b) => b.cross(b.at(0), [b.row("DPM", b.at(0), b.part(5, 15)), b.row("ABC", b.at(0), b.base)]),
  },
  "dpm-rate": {
    topic: "dpm",
    from: "medium",
    make: (b) => b.cross(b.at(0), b.crowd(b.at(0)), { contra: { claim: b.part(4, 12) } }),
  },
  "dpm-cap": {
    topic: "dpm",
    from: "hard",
    make: (b) => b.cross(b.at(0), b.crowd(b.at(0)), { contra: { claim: b.part(16, 19) } }),
  },
  "dpm-worse": {
    topic: "dpm",
    from: "medium",
    make: (b) =>
      b.cross(b.at(0), b.crowd(b.at(0)), { market: b.side === "buy" ? { dpmOffer: b.at(-1) } : { dpmBid: b.at(-1) } }),
  },
  "firm-is-dpm": {
    topic: "firm-is-dpm",
    from: "easy",
    make: (b) => b.cross(b.at(0), [book(b, b.at(0)), ...b.crowd(b.at(0))], { contra: { firmIsDpm: true } }),
  },
  "firm-waives": {
    topic: "firm-is-dpm",
    from: "medium",
    make: (b) => b.cross(b.at(0), b.crowd(b.at(0)), { contra: { firmIsDpm: true, claim: 0 } }),
  },
  small: {
    topic: "no-guarantee",
    from: "easy",
    make(b) {
      const quantity = small(b);
      return b.cross(b.between, [b.row("ABC", b.between, quantity - b.scaled(10 * b.random.between(0, 3)))], {
        order: { quantity },
      });
    },
  },
  solicited: {
    topic: "no-guarantee",
    from: "easy",
    make: (b) => b.cross(b.between, [b.row("ABC", b.between, b.part(75, 100))], { contra: { kind: "solicited" } }),
  },
  "broad-index": {
    topic: "no-guarantee",
    from: "medium",
    make: (b) =>
      b.cross(b.between, [b.row("ABC", b.between, b.part(70, 100))], { settings: { product: "broad-index" } }),
  },
  "late-member": {
    topic: "late",
    from: "easy",
    make: (b) =>
      b.cross(b.at(0), [
        b.row("ABC", b.at(0), b.part(30, 50)),
        b.row("MNO", b.at(0), b.part(20, 30), { standing: "late" }),
      ]),
  },
  balance: { topic: "late", from: "medium", make: (b) => b.cross(b.at(0), thin(b, b.at(0))) },
  "late-customer": {
    topic: "late",
    from: "medium",
    make: (b) => b.cross(b.at(0), [...b.crowd(b.at(0)), b.row("CUST", b.at(0), b.part(10, 30), { standing: "late" })]),
  },
  "short-contra": {
    topic: "late",
    from: "hard",
    make: (b) =>
      b.cross(
        b.at(0),
        [b.row("ABC", b.at(0), b.part(20, 40)), b.row("MNO", b.at(0), b.part(10, 40), { standing: "late" })],
        { contra: { quantity: b.part(10, 35) } },
      ),
  },
  "two-customers": {
    topic: "two-customers",
    from: "easy",
    make: (b) =>
      b.cross(
        b.between,
        [b.row("ABC", b.between, b.part(10, 20)), b.row("JKL", b.between, b.part(35, 50), { side: b.side })],
        { contra: { kind: "customer" } },
      ),
  },
  ratio: {
    topic: "spreads",
    from: "easy",
    make(b) {
      const quantity = b.scaled(b.base % 100 === 0 ? 100 * b.random.between(3, 4) : 250 + (b.base % 250));
      return b.cross(b.between, [b.row("ABC", b.between, quantity)], {
        order: {
          quantity,
          legRatios: b.random.pick([
            [1, 2],
            [1, 2, 1],
            [2, 3],
          ]),
        },
      });
    },
  },
  "needs-customer": {
    topic: "prices",
    from: "medium",
    isBarred: true,
    make: (b) => b.cross(b.at(0), b.crowd(b.at(0)), { order: { capacity: "broker-dealer" } }),
  },
  "off-increment": {
    topic: "prices",
    from: "hard",
    isBarred: true,
    make: (b) => b.cross(decimal(b.at(0)).plus(b.at(1)).div(2).toFixed(), b.crowd(b.at(0))),
  },
  "through-limit": {
    topic: "prices",
    from: "easy",
    isBarred: true,
    make: (b) => b.cross(b.at(0), b.crowd(b.at(0)), { order: { limit: b.at(1) } }),
  },
  outside: {
    topic: "prices",
    from: "easy",
    isBarred: true,
    make: (b) => b.cross(b.at(b.random.pick([-1, b.width + 1])), b.crowd(b.at(0))),
  },
  "must-improve": {
    topic: "no-guarantee",
    from: "easy",
    isBarred: true,
    make: (b) => b.cross(b.at(0), b.crowd(b.at(0)), { order: { quantity: small(b) } }),
  },
  "customer-ahead": {
    topic: "prices",
    from: "medium",
    isBarred: true,
    make: (b) =>
      b.cross(b.at(b.width), [
        b.row("BOOK", b.at(b.width), b.part(5, 20), { side: b.side }),
        b.row("ABC", b.at(0), b.base, { side: opposite(b.side) }),
      ]),
  },
} satisfies Record<string, Recipe>;
