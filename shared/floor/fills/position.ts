import { groupBy, sum } from "../../base/lists.ts";
import { type Decimal, decimal, type Price } from "../../market/decimal.ts";
import { formatSymbol, isStock, legsFor, rootOf } from "../../market/legs.ts";
import { premium } from "../../market/price.ts";
import { productOf } from "../../market/products.ts";
import { seriesOf } from "../../market/series.ts";
import type { Side } from "../../market/side.ts";
import { type CrowdFill, type CrowdTrade, standingFills } from "../crowd-trade.ts";

/** What a member books in one series or in the stock. `symbol` is an option's, or the stock's ticker. */
export type BookedLeg = {
  symbol: string;
  name: string;
  isStock: boolean;
  side: Side;
  /** Contracts or shares. */
  quantity: number;
  multiplier: number;
  /** Unknown for a package whose legs are yet to be priced. */
  price?: Price;
};

function stockOf({ legs }: CrowdTrade): Pick<BookedLeg, "symbol" | "name" | "isStock" | "multiplier"> {
  const symbol = productOf(rootOf(legs)).underlying;
  return { symbol, name: `${symbol} shares`, isStock: true, multiplier: 1 };
}

/** A fill's legs, on the member's own side of each. */
export function legsOfFill(trade: CrowdTrade, { side, quantity, price, legPrices }: CrowdFill): BookedLeg[] {
  const { legs, multiplier } = trade;
  return legsFor(side, legs).map((leg, index) => ({
    ...(isStock(leg) ? stockOf(trade) : { symbol: leg.symbol, name: formatSymbol(leg), isStock: false, multiplier }),
    side: leg.side,
    quantity: quantity * leg.ratio,
    price: legs.length === 1 ? price : legPrices?.[index],
  }));
}

/** The stock that a tie adds to a fill. */
export function tiedStockOf(trade: CrowdTrade, { stock }: CrowdFill): BookedLeg[] {
  return stock?.shares
    ? [{ ...stockOf(trade), side: stock.side, quantity: stock.shares, price: trade.stockPrice }]
    : [];
}

/** The dollars that the member receives. What they pay is below zero. */
export function cashFor(
  { side, quantity, multiplier }: Pick<BookedLeg, "side" | "quantity" | "multiplier">,
  price: Price,
): Decimal {
  const amount = premium(quantity, price, multiplier);
  return side === "sell" ? amount : decimal(0).minus(amount);
}

type Holding = Pick<BookedLeg, "symbol" | "name" | "isStock"> & { bought: number; sold: number; net: number };

export type Position = {
  /** The trades in which the member has a fill that stands. */
  trades: number;
  /** Option contracts, with each leg counted. */
  bought: number;
  sold: number;
  /** For options and stock together. A package counts at its net price, so its legs need not be priced. */
  cash: Decimal;
  holdings: Holding[];
};

/** By underlying, then by expiry, right and strike, with the stock last. */
function sortKey({ symbol, isStock }: Holding): string {
  return isStock ? `${symbol} ~` : `${productOf(seriesOf(symbol).root).underlying} ${symbol.slice(-15)} ${symbol}`;
}

/** What some trades add up to, as they stand after any ruling. */
export function positionOf(trades: readonly CrowdTrade[]): Position {
  const fills = trades.flatMap((trade) => standingFills(trade).map((fill) => ({ trade, fill })));
  const tied = fills.flatMap(({ trade, fill }) => tiedStockOf(trade, fill));
  const legs = [...fills.flatMap(({ trade, fill }) => legsOfFill(trade, fill)), ...tied];
  const on = (side: Side, some: BookedLeg[]): number => sum(some, (leg) => (leg.side === side ? leg.quantity : 0));
  const holdings = [...groupBy(legs, ({ symbol }) => symbol).values()].flatMap((alike) => {
    const [bought, sold] = [on("buy", alike), on("sell", alike)];
    return alike
      .slice(0, 1)
      .map(({ symbol, name, isStock }) => ({ symbol, name, isStock, bought, sold, net: bought - sold }));
  });
  const options = legs.filter((leg) => !leg.isStock);
  const amounts = [
    ...fills.map(({ trade, fill }) => cashFor({ ...fill, multiplier: trade.multiplier }, fill.price)),
    ...tied.map((stock) => cashFor(stock, stock.price ?? "0")),
  ];
  return {
    trades: new Set(fills.map(({ trade }) => trade)).size,
    bought: on("buy", options),
    sold: on("sell", options),
    cash: amounts.reduce((total, amount) => total.plus(amount), decimal(0)),
    holdings: holdings.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1)),
  };
}
