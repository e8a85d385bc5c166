import { accept, refuse } from "../../../base/result.ts";
import type { Price } from "../../../market/decimal.ts";
import { isStock } from "../../../market/legs.ts";
import { formatPrice } from "../../../market/price.ts";
import { isLegStale } from "../../pricing/leg-pricing.ts";
import type { View } from "../view.ts";
import type { Cell, Editor } from "./editor.ts";
import { quoteCells, readPriceCell, readQuote } from "./read-quote.ts";

const CUSTOMERS = ["None", "Bid", "Offer", "Both"];

/** A leg's own market, who is in it, and the broker's own price for it, if any. */
export function legEditor(view: View, index: number): Editor | undefined {
  const leg = view.cross.ticket.legs[index];
  if (!leg) return undefined;
  // A stale market is keyed afresh, as if there were none.
  const market = isLegStale(view.cross, index) ? undefined : view.cross.legMarkets[index];
  const show = (price: Price): string => (isStock(leg) ? formatPrice(price) : view.show(price));
  const kind = isStock(leg) ? "stock" : "leg";
  const customers = CUSTOMERS[(market?.customerBid ? 1 : 0) + (market?.customerOffer ? 2 : 0)] ?? "None";
  const customerCell: Cell[] = isStock(leg)
    ? []
    : [{ key: "customers", label: "Customer", kind: "choice", options: CUSTOMERS, text: customers }];
  return {
    title: `Leg ${index + 1}`,
    cells: [
      ...quoteCells(market ?? {}, show, kind),
      ...customerCell,
      { key: "price", label: "Price", kind, text: market?.price ? show(market.price) : "", placeholder: "Auto" },
    ],
    startAt: market ? "price" : "bid",
    read(texts) {
      const quote = readQuote(texts);
      if (!quote.ok) return quote;
      const { bid, offer } = quote.value;
      if (!bid && !offer && !market) return accept(undefined);
      if (!bid || !offer)
        return refuse("invalid", `Enter both the bid and the offer for leg ${index + 1}.`, bid ? "offer" : "bid");
      const price = texts.price ? readPriceCell(texts, "price") : accept(undefined);
      if (!price.ok) return price;
      const customerBid = texts.customers === "Bid" || texts.customers === "Both";
      const customerOffer = texts.customers === "Offer" || texts.customers === "Both";
      return accept({
        type: "noteLegMarket",
        leg: index,
        market: { bid, offer, customerBid, customerOffer, price: price.value },
      });
    },
  };
}
