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
const thin = (m: DrillBuilder, price: Price): InterestRow[] => [
  m.row("DPM", price, m.part(90, 120)),
  m.row("ABC", price, 2 * m.part(5, 15)),
];

/**
 * Together these reach every step and refusal of the rulebook. Exams that people have shared depend on their keys and
 * their random draws, so neither may change.
 */
export const RECIPES = {
  book: { topic: "customers", from: "easy", make: (m) => m.cross(m.at(0), [book(m, m.at(0)), ...m.crowd(m.at(0))]) },
  "book-and-floor": {
    topic: "customers",
    from: "medium",
    make: (m) =>
      m.cross(m.at(0), [
        m.row("CUST", m.at(0), m.part(10, 20), { standing: "crowd" }),
        book(m, m.at(0)),
        ...m.crowd(m.at(0)),
      ]),
  },
  "book-not-reached": {
    topic: "customers",
    from: "easy",
    make: (m) => m.cross(m.between, [book(m, m.at(0)), m.row("ABC", m.between, m.part(70, 100))]),
  },
  "book-first": {
    topic: "customers",
    from: "hard",
    make: (m) => m.cross(m.between, [book(m, m.at(0)), ...m.crowd(m.between)], { settings: { bookAtMarket: "first" } }),
  },
  "better-price": {
    topic: "customers",
    from: "hard",
    make: (m) => m.cross(m.at(0), [m.row("MNO", m.at(1), m.part(10, 20)), ...m.crowd(m.at(0))]),
  },
  "at-market": {
    topic: "firm",
    from: "easy",
    make: (m) =>
      m.cross(
        m.at(0),
        m.crowd(m.at(0)).filter(({ role }) => role !== "dpm"),
      ),
  },
  improved: {
    topic: "firm",
    from: "easy",
    make: (m) => m.cross(m.between, [book(m, m.between), ...m.crowd(m.between).filter(({ role }) => role !== "dpm")]),
  },
  "dpm-quarter": { topic: "dpm", from: "easy", make: (m) => m.cross(m.at(0), m.crowd(m.at(0))) },
  "dpm-between": {
    topic: "dpm",
    from: "easy",
    make: (m) => m.cross(m.between, [m.row("ABC", m.between, m.part(45, 55)), m.row("DPM", m.between, m.part(40, 60))]),
  },
  "dpm-size": {
    topic: "dpm",
    from: "medium",
    make: (m) => m.cross(m.at(0), [m.row("DPM", m.at(0), m.part(5, 15)), m.row("ABC", m.at(0), m.base)]),
  },
  "dpm-rate": {
    topic: "dpm",
    from: "medium",
    make: (m) => m.cross(m.at(0), m.crowd(m.at(0)), { contra: { claim: m.part(4, 12) } }),
  },
  "dpm-cap": {
    topic: "dpm",
    from: "hard",
    make: (m) => m.cross(m.at(0), m.crowd(m.at(0)), { contra: { claim: m.part(16, 19) } }),
  },
  "dpm-worse": {
    topic: "dpm",
    from: "medium",
    make: (m) =>
      m.cross(m.at(0), m.crowd(m.at(0)), { market: m.side === "buy" ? { dpmOffer: m.at(-1) } : { dpmBid: m.at(-1) } }),
  },
  "firm-is-dpm": {
    topic: "firm-is-dpm",
    from: "easy",
    make: (m) => m.cross(m.at(0), [book(m, m.at(0)), ...m.crowd(m.at(0))], { contra: { firmIsDpm: true } }),
  },
  "firm-waives": {
    topic: "firm-is-dpm",
    from: "medium",
    make: (m) => m.cross(m.at(0), m.crowd(m.at(0)), { contra: { firmIsDpm: true, claim: 0 } }),
  },
  small: {
    topic: "no-guarantee",
    from: "easy",
    make(m) {
      const quantity = small(m);
      return m.cross(m.between, [m.row("ABC", m.between, quantity - m.scaled(10 * m.random.between(0, 3)))], {
        order: { quantity },
      });
    },
  },
  solicited: {
    topic: "no-guarantee",
    from: "easy",
    make: (m) => m.cross(m.between, [m.row("ABC", m.between, m.part(75, 100))], { contra: { kind: "solicited" } }),
  },
  "broad-index": {
    topic: "no-guarantee",
    from: "medium",
    make: (m) =>
      m.cross(m.between, [m.row("ABC", m.between, m.part(70, 100))], { settings: { product: "broad-index" } }),
  },
  "late-member": {
    topic: "late",
    from: "easy",
    make: (m) =>
      m.cross(m.at(0), [
        m.row("ABC", m.at(0), m.part(30, 50)),
        m.row("MNO", m.at(0), m.part(20, 30), { standing: "late" }),
      ]),
  },
  balance: { topic: "late", from: "medium", make: (m) => m.cross(m.at(0), thin(m, m.at(0))) },
  "late-customer": {
    topic: "late",
    from: "medium",
    make: (m) => m.cross(m.at(0), [...m.crowd(m.at(0)), m.row("CUST", m.at(0), m.part(10, 30), { standing: "late" })]),
  },
  "short-contra": {
    topic: "late",
    from: "hard",
    make: (m) =>
      m.cross(
        m.at(0),
        [m.row("ABC", m.at(0), m.part(20, 40)), m.row("MNO", m.at(0), m.part(10, 40), { standing: "late" })],
        { contra: { quantity: m.part(10, 35) } },
      ),
  },
  "two-customers": {
    topic: "two-customers",
    from: "easy",
    make: (m) =>
      m.cross(
        m.between,
        [m.row("ABC", m.between, m.part(10, 20)), m.row("JKL", m.between, m.part(35, 50), { side: m.side })],
        { contra: { kind: "customer" } },
      ),
  },
  ratio: {
    topic: "spreads",
    from: "easy",
    make(m) {
      const quantity = m.scaled(m.base % 100 === 0 ? 100 * m.random.between(3, 4) : 250 + (m.base % 250));
      return m.cross(m.between, [m.row("ABC", m.between, quantity)], {
        order: {
          quantity,
          legRatios: m.random.pick([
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
    make: (m) => m.cross(m.at(0), m.crowd(m.at(0)), { order: { capacity: "broker-dealer" } }),
  },
  "off-increment": {
    topic: "prices",
    from: "hard",
    isBarred: true,
    make: (m) => m.cross(decimal(m.at(0)).plus(m.at(1)).div(2).toFixed(), m.crowd(m.at(0))),
  },
  "through-limit": {
    topic: "prices",
    from: "easy",
    isBarred: true,
    make: (m) => m.cross(m.at(0), m.crowd(m.at(0)), { order: { limit: m.at(1) } }),
  },
  outside: {
    topic: "prices",
    from: "easy",
    isBarred: true,
    make: (m) => m.cross(m.at(m.random.pick([-1, m.width + 1])), m.crowd(m.at(0))),
  },
  "must-improve": {
    topic: "no-guarantee",
    from: "easy",
    isBarred: true,
    make: (m) => m.cross(m.at(0), m.crowd(m.at(0)), { order: { quantity: small(m) } }),
  },
  "customer-ahead": {
    topic: "prices",
    from: "medium",
    isBarred: true,
    make: (m) =>
      m.cross(m.at(m.width), [
        m.row("BOOK", m.at(m.width), m.part(5, 20), { side: m.side }),
        m.row("ABC", m.at(0), m.base, { side: opposite(m.side) }),
      ]),
  },
} satisfies Record<string, Recipe>;
