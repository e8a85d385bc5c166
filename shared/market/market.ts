import { type Decimal, decimal, type Price } from "./decimal.ts";
import { formatPrice, type PriceStyle } from "./price.ts";

export type Market = { bid: Price; offer: Price };

/** Whether a price is at a market's bid, at its offer, or between them. */
export function isWithin({ bid, offer }: Market, price: Decimal | Price): boolean {
  const value = typeof price === "string" ? decimal(price) : price;
  return value.gte(bid) && value.lte(offer);
}

export function formatMarket({ bid, offer }: Market, style: PriceStyle = "decimal"): string {
  return `${formatPrice(bid, style)} ${offer.startsWith("-") ? "@" : "–"} ${formatPrice(offer, style)}`;
}
