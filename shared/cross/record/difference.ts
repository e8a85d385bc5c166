import type { Party } from "../../allocation/outcome.ts";
import { type Decimal, decimal } from "../../market/decimal.ts";
import { premium } from "../../market/price.ts";
import { byOwner } from "../model/owners.ts";
import { contraFillsOf, type Trade, type TradeFill, tradedFills } from "../model/state.ts";

export type Difference = {
  id: string;
  party: Party;
  traded: number;
  dollars: Decimal;
  due: number;
  dueDollars: Decimal;
};

/** Each party's contracts as traded and as due, with size that came late counted under its owner. */
export function differences(traded: readonly TradeFill[], due: readonly TradeFill[], multiplier: number): Difference[] {
  const parties = new Map<string, Difference>();
  const of = ({ id, party }: TradeFill): Difference => {
    const found = parties.get(id) ?? { id, party, traded: 0, dollars: decimal(0), due: 0, dueDollars: decimal(0) };
    parties.set(id, found);
    return found;
  };
  for (const line of byOwner(due)) {
    of(line).due += line.quantity;
    of(line).dueDollars = of(line).dueDollars.plus(premium(line.quantity, line.price, multiplier));
  }
  for (const line of byOwner(traded)) {
    of(line).traded += line.quantity;
    of(line).dollars = of(line).dollars.plus(premium(line.quantity, line.price, multiplier));
  }
  return [...parties.values()];
}

/** How a reported trade differs from what was due, first against the order and then against the contra order. */
export function differencesFromDue(trade: Trade): (Difference & { isFromContra?: boolean })[] {
  const { multiplier } = trade.round.optionClass;
  const { fills = [], contraFills = [] } = trade.due?.outcome ?? {};
  return [
    ...differences(tradedFills(trade), fills, multiplier),
    ...differences(contraFillsOf(trade), contraFills, multiplier).map((line) => ({ ...line, isFromContra: true })),
  ];
}
