import { exchangeRule, houseRule } from "../citation.ts";
import type { SharingMethod } from "../sharing.ts";
import type { Ineligible } from "./case.ts";

export type FirmBound = "percentage" | "claim" | "contra-size";
export type DpmBound = "quarter" | "cap" | "rate" | "size";
export type DpmBar = "between-quotes" | "quoted-worse" | "firm-is-dpm";

export type CboeReason =
  | { kind: "better-price" }
  | { kind: "customers"; standing: "book" | "crowd" }
  | { kind: "book-at-market" }
  | { kind: "no-guarantee"; cause: Ineligible; largestLeg: number; eligibleSize: number }
  | { kind: "firm-guarantee"; percent: number; entitlement: number; bound: FirmBound; isBetween: boolean }
  | { kind: "dpm-guarantee"; percent: number; bound: DpmBound; afterCustomers: number }
  | { kind: "no-dpm-guarantee"; cause: DpmBar }
  | { kind: "crowd"; method: SharingMethod; hasDpm: boolean }
  | { kind: "crowd-takes-contra" }
  | { kind: "balance"; contra: number; dpm: number }
  | { kind: "late" };

export const RULES = {
  crossing: exchangeRule("CBOE Rule 6.74(d)"),
  noGuarantee: exchangeRule("CBOE Rule 6.74(a) and (b)"),
  customers: exchangeRule("CBOE Rule 6.74(d)(ii)"),
  dpm: exchangeRule("CBOE Rules 6.74(d)(v) and 8.80"),
  crowd: exchangeRule("CBOE Rule 6.74(d)(vi)"),
  balance: exchangeRule("CBOE Rule 6.74(d)(vii)"),
  eitherOrder: exchangeRule("SEC Release 34-42835, note 7"),
  betterPrice: houseRule("better prices trade first"),
  bookAtMarket: houseRule("the circular's second example as printed"),
  solicited: houseRule("a solicited order has no guarantee"),
  noContra: houseRule("with no contra order, the crowd alone trades"),
  roundDown: houseRule("rounded down"),
  quotedWorse: houseRule("it waits behind the crowd"),
  evenBalance: houseRule("split evenly"),
  bookNotReached: houseRule("a booked order at the quote is not reached between the quotes"),
  lateOrder: houseRule("customers first, then time order"),
} as const;

export const SHARING_RULES = {
  sequence: houseRule("time order"),
  equal: houseRule("equal shares"),
  "pro-rata": houseRule("by size"),
} as const;
