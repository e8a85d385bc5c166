import { groupBy, sum } from "../../base/lists.ts";
import { ownerOf } from "../../cross/model/owners.ts";
import { standingContraFills } from "../../cross/model/standing.ts";
import { type Cross, fillsOf, type Trade, type TradeFill } from "../../cross/model/state.ts";
import { linesAgainstContra, linesAgainstOrder, type Stock, stockIn } from "../../cross/record/trade-lines.ts";
import { priceOf } from "../../market/decimal.ts";

/** All that one counterparty took at one price from one of the broker's orders: the contra order `from`, or else the original. */
export type Match = TradeFill & { from?: string; stock?: Stock };

export function matchesOf(cross: Cross, trade: Trade): Match[] {
  const all: Match[] = [
    ...linesAgainstOrder(cross, trade, fillsOf(trade)),
    ...linesAgainstContra(cross, trade, standingContraFills(trade)),
  ];
  const lines = all
    .filter(({ quantity }) => quantity > 0)
    .map((line) => ({ ...line, id: ownerOf(line.id), price: priceOf(line.price) }));
  return [...groupBy(lines, ({ from = "", id, price }) => `${from} ${id}@${price}`).values()].flatMap((alike) =>
    alike
      .slice(0, 1)
      .map((first) => ({ ...first, quantity: sum(alike, ({ quantity }) => quantity), stock: stockIn(alike) })),
  );
}
