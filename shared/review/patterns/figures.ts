import { PARTIES, type Party } from "../../allocation/outcome.ts";
import { sum } from "../../base/lists.ts";
import { type Decimal, decimal } from "../../market/decimal.ts";
import type { Shift, Stake, TradeFacts } from "./facts.ts";

const ZERO = decimal(0);

/** Contracts and their premium, neither below zero. */
export type Amount = { contracts: number; dollars: Decimal };

/** Gains and losses are kept apart, since being over in one cross does not make up for being short in another. */
export class Flow {
  readonly gained: Amount = { contracts: 0, dollars: ZERO };
  readonly lost: Amount = { contracts: 0, dollars: ZERO };
  gainedOnPrice: Decimal = ZERO;
  lostOnPrice: Decimal = ZERO;

  add(shift: Shift | undefined): void {
    if (!shift) return;
    const amount = shift.contracts < 0 ? this.lost : this.gained;
    amount.contracts += Math.abs(shift.contracts);
    amount.dollars = amount.dollars.plus(decimal(shift.dollars).abs());
    const onPrice = decimal(shift.onPrice);
    if (onPrice.gt(0)) this.gainedOnPrice = this.gainedOnPrice.plus(onPrice);
    else this.lostOnPrice = this.lostOnPrice.minus(onPrice);
  }
}

/** `off` is against what was due, as traded. `moved` is what rulings have changed since. */
export class Ledger {
  readonly off = new Flow();
  readonly moved = new Flow();

  add(stakes: readonly Stake[]): void {
    for (const { off, moved } of stakes) {
      this.off.add(off);
      this.moved.add(moved);
    }
  }
}

export type FindingCount = { crosses: number; settled: number; isFault: boolean };

export function volumeOf({ volume }: Pick<TradeFacts, "volume">): number {
  return sum(PARTIES, (party) => volume[party]);
}

export function hasFault({ findings }: TradeFacts): boolean {
  return findings.some(({ isFault }) => isFault);
}

export function median(values: readonly number[]): number | undefined {
  const sorted = Float64Array.from(values).sort();
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return low === undefined || high === undefined ? undefined : (low + high) / 2;
}

export function percentOf(part: number, whole: number): Decimal {
  return decimal(part).times(100).div(whole);
}

/** The running totals of some trades. */
export class Figures {
  crosses = 0;
  readonly volume: Record<Party, number> = { customer: 0, firm: 0, dpm: 0, crowd: 0 };
  readonly share = { traded: 0, took: 0, guarantee: 0 };
  /** `priced` crosses had a market to measure from, and `improved` of them bettered it. */
  readonly improvement = { priced: 0, improved: 0, dollars: ZERO };
  readonly givenMilliseconds: number[] = [];
  faults = 0;
  readonly findings = new Map<string, FindingCount>();
  readonly ledger = new Ledger();

  /** With a member's `own` stakes, the volume and the ledger are that member's alone. */
  add(trade: TradeFacts, own?: readonly Stake[]): this {
    const { share, improvement, givenMilliseconds } = trade;
    this.crosses++;
    if (own) for (const { party, contracts } of own) this.volume[party] += contracts;
    else for (const party of PARTIES) this.volume[party] += trade.volume[party];
    if (share) {
      this.share.traded += share.traded;
      this.share.took += share.took;
      this.share.guarantee += share.guarantee;
    }
    if (improvement !== undefined) this.improvement.priced++;
    if (improvement !== undefined && improvement !== "0") {
      this.improvement.dollars = this.improvement.dollars.plus(improvement);
      if (!improvement.startsWith("-")) this.improvement.improved++;
    }
    if (givenMilliseconds !== undefined) this.givenMilliseconds.push(givenMilliseconds);
    if (hasFault(trade)) this.faults++;
    for (const { name, isFault, isSettled } of trade.findings) {
      const count = this.findings.get(name) ?? { crosses: 0, settled: 0, isFault };
      this.findings.set(name, count);
      count.crosses++;
      count.settled += Number(isSettled);
      count.isFault ||= isFault;
    }
    this.ledger.add(own ?? trade.stakes);
    return this;
  }
}
