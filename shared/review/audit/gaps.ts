import type { Fill } from "../../allocation/outcome.ts";
import { sum } from "../../base/lists.ts";
import { dividedAmong } from "../../cross/pricing/contra-orders.ts";
import { type Decimal, decimal, type Price } from "../../market/decimal.ts";
import type { ReadCross } from "./read-cross.ts";
import type { Gap } from "./verdict.ts";

export type ReportedSplit = { fills: Fill[]; contraFills: Fill[] };
type Lot = { quantity: number; price: Price };

function byContraOrders({ contraOrders, given }: ReadCross, split: ReportedSplit): ReportedSplit {
  return contraOrders.length > 1
    ? { ...split, fills: dividedAmong(given.order.side, contraOrders, split.fills) }
    : split;
}

function lotsOf(id: string, { fills, contraFills }: ReportedSplit): Lot[] {
  return (contraFills.length > 0 ? [...fills, ...contraFills] : fills).filter((fill) => fill.id === id);
}

const contractsIn = (lots: Lot[]): number => sum(lots, (lot) => lot.quantity);

function areSame(due: Lot[], got: Lot[]): boolean {
  const at = (lots: Lot[], price: Price): number => sum(lots, (lot) => (lot.price === price ? lot.quantity : 0));
  return contractsIn(due) === contractsIn(got) && got.every(({ price }) => at(due, price) === at(got, price));
}

/** Whether every party got this split's contracts, at its prices. */
export function isReported(cross: ReadCross, whole: ReportedSplit): boolean {
  const split = byContraOrders(cross, whole);
  for (const [id, { fills }] of cross.parties) if (!areSame(lotsOf(id, split), fills)) return false;
  return true;
}

export function areSameSplits({ parties }: ReadCross, one: ReportedSplit, other: ReportedSplit): boolean {
  return [...parties.keys()].every((id) => areSame(lotsOf(id, one), lotsOf(id, other)));
}

/** Each party that got other contracts, or another price, than was due. */
export function gapsIn(cross: ReadCross, whole: ReportedSplit): Gap[] {
  const { parties, multiplier } = cross;
  const split = byContraOrders(cross, whole);
  return [...parties].flatMap(([id, { name, role, fills }]) => {
    const lots = lotsOf(id, split);
    if (areSame(lots, fills)) return [];
    // A package's net price may be negative, and a party that is short of it is still short.
    const worth = (all: Lot[]): Decimal =>
      all.reduce((total, lot) => total.plus(decimal(lot.price).abs().times(lot.quantity)), decimal(0));
    const [due, filled] = [contractsIn(lots), contractsIn(fills)];
    const dollars = worth(fills).minus(worth(lots)).times(multiplier).toFixed();
    return [{ party: name.shown, role, due, filled, contracts: filled - due, dollars }];
  });
}
