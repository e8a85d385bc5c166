import { sum } from "../../../shared/base/lists.ts";
import { type Trade, workedFills } from "../../../shared/cross/model/state.ts";
import { contraOrdersOf, type Ticket } from "../../../shared/cross/model/ticket.ts";
import { sharesFor, stockSideOf } from "../../../shared/cross/model/tie.ts";
import { contraIdAt, contraOrderFor } from "../../../shared/cross/pricing/contra-orders.ts";
import { decimal, type Price } from "../../../shared/market/decimal.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { formatQuantity as count } from "../../../shared/market/quantity.ts";
import { CONTRA_NAMES } from "../labels.ts";

type Show = (price: Price) => string;

/** "Facilitation, for 200, limit 5". The terms of several contra orders are in `contraOrderList`. */
export function contraTerms({ contra }: Ticket, show: Show): string {
  const own = contra.others
    ? []
    : [contra.quantity && `for ${count(contra.quantity)}`, contra.limit && `limit ${show(contra.limit)}`];
  const terms = contra.kind === "none" ? ["traded with the crowd"] : [...own, contra.firmIsDpm && "firm is the DPM"];
  return [CONTRA_NAMES[contra.kind], ...terms].filter(Boolean).join(", ");
}

/** Each of several contra orders, in the order that they fill. */
export function contraOrderList(ticket: Ticket, show: Show, separator = "\n"): string | undefined {
  const orders = contraOrdersOf(ticket).map(
    ({ quantity, limit }, index) =>
      `${contraOrderFor(ticket, contraIdAt(index))?.name} for ${count(quantity)}${limit ? `, limit ${show(limit)}` : ""}`,
  );
  return ticket.contra.others && orders.join(separator);
}

/** "The order sells 28,000 shares at 81.17 (28 delta)". */
export function stockInWords(trade: Trade): string | undefined {
  const { tie, side } = trade.ticket;
  if (!tie) return undefined;
  const shares = sharesFor(
    tie,
    trade.round.optionClass.multiplier,
    sum(workedFills(trade), ({ quantity }) => quantity),
  );
  return `The order ${stockSideOf(tie, side)}s ${count(shares)} shares at ${formatPrice(tie.price)} (${decimal(tie.delta).times(100).toFixed()}\u00a0delta)`;
}
