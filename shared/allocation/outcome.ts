import { invariant } from "../base/result.ts";
import type { Price } from "../market/decimal.ts";
import { totalQuantity } from "../market/quantity.ts";
import { CONTRA_ID, type Role } from "./case.ts";
import type { Citation } from "./citation.ts";
import type { Share } from "./sharing.ts";

export const PARTIES = ["customer", "firm", "dpm", "crowd"] as const;
export type Party = (typeof PARTIES)[number];
/** The contracts that each party gets. */
export type PartyTotals = Record<Party, number>;
export type Totals = Record<Party | "unfilled", number>;

/** `step` is the place in `steps` of the reason for these contracts. */
export type Fill = { id: string; quantity: number; price: Price; party: Party; step: number };

/** What every step records: how many contracts it gave, out of how many, and on what authority. */
export type Counted = { base: number; quantity: number; price: Price };
export type StepOf<Reason> = Reason & Counted & { rules: Citation[] };

export type OutcomeOf<Reason> = {
  ok: true;
  totals: Totals;
  fills: Fill[];
  contraFills: Fill[];
  steps: StepOf<Reason>[];
};

export type Taker = { id: string; role: Role | "firm" };
export const CONTRA: Taker = { id: CONTRA_ID, role: "firm" };

export function partyOf(role: Role | "firm"): Party {
  return role === "market-maker" || role === "broker-dealer" ? "crowd" : role;
}

export function totalsOf(ordered: number, fills: readonly { party: Party; quantity: number }[]): Totals {
  const totals: Totals = { customer: 0, firm: 0, dpm: 0, crowd: 0, unfilled: ordered };
  for (const fill of fills) {
    totals[fill.party] += fill.quantity;
    totals.unfilled -= fill.quantity;
  }
  return totals;
}

/** An order being given out. No contract leaves it without a step, so the explanation is the calculation. */
export class Tally<Reason> {
  readonly ordered: number;
  left: number;
  private readonly keepsSteps: boolean;
  private readonly fills: Fill[] = [];
  private readonly contraFills: Fill[] = [];
  private readonly steps: StepOf<Reason>[] = [];

  /** A search that runs many allocations for their figures alone does without the steps. */
  constructor(ordered: number, keepsSteps = true) {
    this.keepsSteps = keepsSteps;
    this.ordered = ordered;
    this.left = ordered;
  }

  /** Records a step even when it gives nothing, since why someone got nothing is worth saying. */
  give(reason: Reason, rules: Citation[], price: Price, shares: readonly Share<Taker>[]): number {
    const quantity = this.record(this.fills, this.left, reason, rules, price, shares);
    this.left -= quantity;
    return quantity;
  }

  giveIfAny(reason: Reason, rules: Citation[], price: Price, shares: readonly Share<Taker>[]): number {
    return shares.some((each) => each.quantity > 0) ? this.give(reason, rules, price, shares) : 0;
  }

  /** Trades against what is left of the contra order, rather than against the original one. */
  giveFromContra(
    left: number,
    reason: Reason,
    rules: Citation[],
    price: Price,
    shares: readonly Share<Taker>[],
  ): number {
    return this.record(this.contraFills, left, reason, rules, price, shares);
  }

  outcome(): OutcomeOf<Reason> {
    const totals = totalsOf(this.ordered, this.fills);
    invariant(totals.unfilled === this.left && this.left >= 0, "fills add up to no more than the order");
    return { ok: true, totals, fills: this.fills, contraFills: this.contraFills, steps: this.steps };
  }

  private record(
    into: Fill[],
    base: number,
    reason: Reason,
    rules: Citation[],
    price: Price,
    shares: readonly Share<Taker>[],
  ): number {
    const step = this.steps.length;
    for (const { who, quantity } of shares) {
      if (quantity > 0) into.push({ id: who.id, quantity, price, party: partyOf(who.role), step });
    }
    const quantity = totalQuantity(shares);
    if (this.keepsSteps) this.steps.push(Object.assign({}, reason, { base, quantity, price, rules }));
    return quantity;
  }
}

/** Each party's fills at one price as one line, in the order they first traded. */
export function mergeFills<Line extends { id: string; price: Price; quantity: number }>(
  fills: readonly Line[],
): Line[] {
  const lines = new Map<string, Line>();
  for (const fill of fills) {
    const key = `${fill.id}@${fill.price}`;
    const line = lines.get(key);
    lines.set(key, line ? { ...line, quantity: line.quantity + fill.quantity } : fill);
  }
  return [...lines.values()];
}
