import { type Cross, type Trade, tradedAtOf } from "../../cross/model/state.ts";
import { priceOf } from "../../market/decimal.ts";
import { exchangeDay } from "../../market/exchange-time.ts";
import { instrumentFields, legFields, stockFields } from "./instrument.ts";
import { matchesOf } from "./matches.ts";
import { type Field, fixDate, fixTimestamp } from "./message.ts";
import { inStock, type Principal, principalsOf } from "./principals.ts";

/** What a back office should hold for one match, or for the stock that goes with it. */
export type Booking = {
  /** The match's number in its trade, as in `2` or `2-stock`. */
  place: string;
  /** The same for every booking between the same two parties in the same instrument. */
  between: string;
  price: string;
  terms: Field[];
  principals: Principal[];
};

/** The bookings of a trade as it stands: one for each counterparty and price, each followed by any for its stock. */
export function bookingsOf(id: string, cross: Cross, trade: Trade): Booking[] {
  const { tie } = trade.ticket;
  const tradedAt = tradedAtOf(trade);
  const tradeDate = fixDate(exchangeDay(tradedAt));
  const terms = (instrument: Field[], quantity: number, price: string, legs: Field[] = []): Field[] => [
    ...instrument,
    ["LastQty", quantity],
    ["LastPx", price],
    ["TradeDate", tradeDate],
    ...legs,
    ["TransactTime", fixTimestamp(tradedAt)],
  ];
  const instrument = instrumentFields(trade);
  return matchesOf(cross, trade).flatMap((match, index) => {
    const { quantity, price, stock } = match;
    const options: Booking = {
      place: `${index + 1}`,
      between: `${match.from ?? ""} ${match.id}`,
      price,
      terms: terms(instrument, quantity, price, legFields(trade, match)),
      principals: principalsOf({ id, cross }, trade, match),
    };
    if (!tie || !stock?.shares) return [options];
    const shares: Booking = {
      place: `${options.place}-stock`,
      between: `stock:${options.between}`,
      price,
      terms: terms(stockFields(trade), stock.shares, priceOf(tie.price)),
      principals: options.principals.map((principal) => inStock(tie, principal)),
    };
    return [options, shares];
  });
}
