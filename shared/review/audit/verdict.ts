import type { Role } from "../../allocation/case.ts";
import type { Refusal } from "../../base/result.ts";
import type { Day } from "../../market/calendar.ts";
import type { Price } from "../../market/decimal.ts";
import type { Side } from "../../market/side.ts";

export const VERDICTS = ["matches", "differs", "barred", "unreadable"] as const;
export type Verdict = (typeof VERDICTS)[number];

/** `contracts` and `dollars` are what the party got less what was due: below zero, it is short. */
export type Gap = {
  party: string;
  role: Role | "firm";
  due: number;
  filled: number;
  contracts: number;
  dollars: Price;
};

export type Cause = { id: string; name: string; correction: string };

/** What became of a trade after it was recorded, as Outcry's own export says. */
export type Aftermath = { status: "upheld" | "adjusted" | "nullified" | "void" | "withdrawn"; official?: string };

type Judged = Partial<Aftermath> & {
  cross: string;
  date: Day;
  time?: string;
  row: number;
  symbol: string;
  side: Side;
  quantity: number;
  price: Price;
  /** The name of the rules that it was judged under. */
  ruleSet: string;
  /** What the verdict had to assume. */
  note?: string;
};

/** `row` counts from 1, as a spreadsheet does. It is the cross's first, or the one at fault. */
export type Audited =
  | (Judged & { verdict: "matches" })
  | (Judged & { verdict: "differs"; differences: Gap[]; cause: Cause })
  | (Judged & { verdict: "barred"; refusal: Refusal })
  | { cross: string; date?: Day; row: number; verdict: "unreadable"; column?: string; message: string };
