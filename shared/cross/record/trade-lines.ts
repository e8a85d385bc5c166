import { groupBy, sum } from "../../base/lists.ts";
import { decimal, type Price, priceOf } from "../../market/decimal.ts";
import { totalQuantity } from "../../market/quantity.ts";
import { opposite, type Side } from "../../market/side.ts";
import { ownerOf } from "../model/owners.ts";
import type { Cross, Trade, TradeFill } from "../model/state.ts";
import { sharesByParty, stockSideOf } from "../model/tie.ts";
import { byContraOrder, takenFromContraOrders } from "../pricing/contra-orders.ts";
import { type Difference, differences } from "./difference.ts";

// A trade's fills as every screen and export shows them, so that all agree on each contra order and on each odd share.

/** What a party does in the stock that a trade is tied to. */
export type Stock = { side: Side; shares: number };
type WithStock<Fill> = Fill & { stock?: Stock };

/** `side` is the parties' side in the options. A party's shares are spread over its lines, and add up exactly. */
function withStock<Fill extends TradeFill>({ ticket, round }: Trade, fills: Fill[], side: Side): WithStock<Fill>[] {
  const { tie } = ticket;
  if (!tie) return fills;
  const shares = sharesByParty(tie, round.optionClass.multiplier, fills);
  const parties = groupBy(fills, ({ id }) => id);
  return fills.map((fill) => {
    const own = parties.get(fill.id) ?? [];
    const contractsIn = (lines: number): number => totalQuantity(own.slice(0, lines));
    const sharesIn = (lines: number): number =>
      decimal(shares.get(fill.id) ?? 0)
        .times(contractsIn(lines))
        .div(contractsIn(own.length) || 1)
        .round()
        .toNumber();
    const place = own.indexOf(fill);
    return { ...fill, stock: { side: stockSideOf(tie, side), shares: sharesIn(place + 1) - sharesIn(place) } };
  });
}

/** Fills against the order, with each contra order's under its own id. */
export function linesAgainstOrder<Fill extends TradeFill>(
  cross: Cross,
  trade: Trade,
  fills: readonly Fill[],
): WithStock<Fill>[] {
  return withStock(trade, byContraOrder(cross, trade.round.number, fills), opposite(trade.ticket.side));
}

/** What the crowd took from the contra orders, each line naming the order that it came `from`. */
export function linesAgainstContra<Fill extends TradeFill>(
  cross: Cross,
  trade: Trade,
  fills: readonly Fill[],
): WithStock<Fill & { from: string }>[] {
  return withStock(trade, takenFromContraOrders(cross, trade, fills), trade.ticket.side);
}

/** The stock of some lines that are all on one side. */
export function stockIn(lines: readonly { stock?: Stock }[]): Stock | undefined {
  const stock = lines[0]?.stock;
  return stock && { side: stock.side, shares: sum(lines, (line) => line.stock?.shares ?? 0) };
}

/** Each party's `fills` beside its `others`, with the stock that goes with the former. */
export function linesCompared(
  cross: Cross,
  trade: Trade,
  fills: readonly TradeFill[],
  others: readonly TradeFill[],
): WithStock<Difference>[] {
  const lines = linesAgainstOrder(cross, trade, fills);
  return differences(lines, linesAgainstOrder(cross, trade, others), trade.round.optionClass.multiplier).map(
    (party) => ({
      ...party,
      stock: stockIn(lines.filter(({ id }) => ownerOf(id) === party.id)),
    }),
  );
}

/** The leg prices recorded for this net price, or none: those of another net price would not add up to it. */
export function legPricesOf({ legPricing, adjustedNets = [] }: Trade, price: Price): Price[] {
  return (
    [...(legPricing?.nets ?? []), ...adjustedNets].find(({ net }) => decimal(net).eq(price))?.legPrices.map(priceOf) ??
    []
  );
}

/** A round's split, with a line for each contra order. */
export function outcomeByContraOrder<Split extends { fills: TradeFill[] }>(
  cross: Cross,
  round: number,
  outcome: Split,
): Split {
  return { ...outcome, fills: byContraOrder(cross, round, outcome.fills) };
}
