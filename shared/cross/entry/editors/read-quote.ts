import { accept, mapResult, type Result } from "../../../base/result.ts";
import { type Price, priceOf } from "../../../market/decimal.ts";
import type { Market } from "../../../market/market.ts";
import { parseMarket } from "../../../notation/parse-market.ts";
import { parsePrice } from "../../../notation/parse-price.ts";
import { type Cell, inCell, type PriceKind, type Typed } from "./editor.ts";

export function readPriceCell(texts: Typed, key: string): Result<Price> {
  return inCell(key, mapResult(parsePrice(texts[key] ?? ""), priceOf));
}

/** A bid and an offer, either of which may be empty. From a keyboard, a whole market may go in the bid's cell. */
export function readQuote(texts: Typed): Result<Partial<Market>> {
  const bid = texts.bid ? readPriceCell(texts, "bid") : accept(undefined);
  if (!bid.ok) {
    const whole = parseMarket(texts.bid ?? "");
    return whole.ok ? whole : bid;
  }
  return mapResult<Price | undefined, Partial<Market>>(
    texts.offer ? readPriceCell(texts, "offer") : accept(undefined),
    (offer) => ({ bid: bid.value, offer }),
  );
}

export function quoteCells(
  { bid, offer }: Partial<Market>,
  show: (price: Price) => string,
  kind: PriceKind = "price",
): Cell[] {
  return [
    { key: "bid", label: "Bid", kind, text: bid === undefined ? "" : show(bid) },
    { key: "offer", label: "Offer", kind, text: offer === undefined ? "" : show(offer) },
  ];
}
