import type { Level } from "../topics.ts";

// The templates that a version 1 test draws from, in their order, each with its lowest level. Frozen: a template that
// is added to the drills must not change a test that has been handed out.

type Levels = Record<string, Level>;

const ALLOWED: Levels = {
  book: "easy",
  "book-and-floor": "medium",
  "book-not-reached": "easy",
  "book-first": "hard",
  "better-price": "hard",
  "at-market": "easy",
  improved: "easy",
  "dpm-quarter": "easy",
  "dpm-between": "easy",
  "dpm-size": "medium",
  "dpm-rate": "medium",
  "dpm-cap": "hard",
  "dpm-worse": "medium",
  "firm-is-dpm": "easy",
  "firm-waives": "medium",
  small: "easy",
  solicited: "easy",
  "broad-index": "medium",
  "late-member": "easy",
  balance: "medium",
  "late-customer": "medium",
  "short-contra": "hard",
  "two-customers": "easy",
  ratio: "easy",
};
const SPLITS: Levels = {
  ...ALLOWED,
  "needs-customer": "medium",
  "off-increment": "hard",
  "through-limit": "easy",
  outside: "easy",
  "must-improve": "easy",
  "customer-ahead": "medium",
  "ise-facilitation": "easy",
  "ise-book": "medium",
};
const PRICES: Levels = {
  "earn-forty": "easy",
  "best-with-guarantee": "easy",
  "best-when-small": "easy",
  "solicited-price": "medium",
  "customer-in-the-way": "medium",
  "forty-within-limit": "hard",
  "spread-price": "hard",
};
const LAPSES: Levels = {
  "time-out": "easy",
  "small-move": "easy",
  "big-move": "easy",
  "better-quote": "easy",
  "own-proposal": "easy",
  "book-inside": "medium",
  "book-at-quote": "medium",
  creep: "hard",
  "came-back": "hard",
  retreat: "hard",
};

export const MIX_V1: [kind: string, count: number, recipes: Levels][] = [
  ["split", 9, SPLITS],
  ["price", 3, PRICES],
  ["stands", 4, LAPSES],
  ["fill", 4, ALLOWED],
];
