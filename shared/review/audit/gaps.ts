import type { Fill } from "../../allocation/outcome.ts";
import { sum } from "../../base/lists.ts";
import { dividedAmong } from "../../cross/pricing/contra-orders.ts";
import { type Decimal, decimal, type Price } from "../../market/decimal.ts";
import type { ReadCross } from "./read-cross.ts";
import type { Gap } from "./verdict.ts";

/** A split that the rule gives, to compare with the fills in the file. */
export type DueSplit = { fills: Fill[]; contraFills: Fill[] };
type Lot = { quantity: number; price: Price };

function byContraOrders({ contraOrders, given }: ReadCross, split: DueSplit): DueSplit {
  return contraOrders.length > 1
    ? { ...split, fills: dividedAmong(given.order.side, contraOrders, split.fills) }
    : split;
}

function lotsOf(id: string, { fills, contraFills }: DueSplit): Lot[] {
  return (contraFills.length > 0 ? [...fills, ...contraFills] : fills).filter((fill) => fill.id === id);
}

const contractsIn = (lots: Lot[]): number => sum(lots, (lot) => lot.quantity);
const contractsAt = (lots: Lot[], price: Price): number => sum(lots, (lot) => (lot.price === price ? lot.quantity : 0));

function areSame(due: Lot[], got: Lot[]): boolean {
  if (contractsIn(due) !== contractsIn(got)) return false;
  return got.every(({ price }) => contractsAt(due, price) === contractsAt(got, price));
}

/** Whether every party got this split's contracts, at its prices. */
export function isReported(cross: ReadCross, whole: DueSplit): boolean {
  const split = byContraOrders(cross, whole);
  for (const [id, { fills }] of cross.parties) if (!areSame(lotsOf(id, split), fills)) return false;
  return true;
}

export function areSameSplits({ parties }: ReadCross, one: DueSplit, other: DueSplit): boolean {
  return [...parties.keys()].every((id) => areSame(lotsOf(id, one), lotsOf(id, other)));
}

/** What `got` is worth beyond `due`. A package's net price may be negative, and a party that is short of it is still short. */
function dollarsBetween(due: Lot[], got: Lot[], multiplier: number): Price {
  const prices = new Set([...due, ...got].map(({ price }) => price));
  let total: Decimal | undefined;
  for (const price of prices) {
    const worth = decimal(price.replace("-", "")).times(
      (contractsAt(got, price) - contractsAt(due, price)) * multiplier,
    );
    total = total?.plus(worth) ?? worth;
  }
  return total?.toFixed() ?? "0";
}

/** Each party that got other contracts, or another price, than was due. */
export function gapsIn(cross: ReadCross, whole: DueSplit): Gap[] {
  const split = byContraOrders(cross, whole);
  const gaps: Gap[] = [];
  for (const [id, { name, role, fills }] of cross.parties) {
    const lots = lotsOf(id, split);
    if (areSame(lots, fills)) continue;
    const [due, filled] = [contractsIn(lots), contractsIn(fills)];
    const dollars = dollarsBetween(lots, fills, cross.multiplier);
    gaps.push({ party: name.shown, role, due, filled, contracts: filled - due, dollars });
  }
  return gaps;
}
