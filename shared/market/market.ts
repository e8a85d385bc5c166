import type { Price } from "./decimal.ts";
import { formatPrice, type PriceStyle } from "./price.ts";

export type Market = { bid: Price; offer: Price };

export function formatMarket({ bid, offer }: Market, style: PriceStyle = "decimal"): string {
  return `${formatPrice(bid, style)} ${offer.startsWith("-") ? "@" : "–"} ${formatPrice(offer, style)}`;
}
