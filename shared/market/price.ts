import { groupDigits } from "../base/text.ts";
import { type Decimal, decimal, type Price } from "./decimal.ts";
import type { Side } from "./side.ts";

export type PriceStyle = "fraction" | "decimal";

export const DENOMINATORS = [2, 4, 8, 16, 32, 64, 128, 256];

/** A price that is no floor fraction shows as a decimal in either style. */
export function formatPrice(price: Decimal | Price, style: PriceStyle = "decimal"): string {
  const value = decimal(price);
  const size = value.abs();
  const sign = value.lt(0) ? "−" : "";
  const part = size.mod(1);
  if (style === "fraction" && part.isZero()) return sign + size.toFixed();
  const bottom = style === "fraction" ? DENOMINATORS.find((each) => part.times(each).isInteger()) : undefined;
  if (bottom === undefined) return sign + size.toFixed(Math.max(2, size.decimalPlaces()));
  return `${sign}${size.gte(1) ? `${size.floor().toFixed()} ` : ""}${part.times(bottom).toFixed()}/${bottom}`;
}

/** "you pay 2.10", "you receive 0.40" or "even money", for an order on `side` at a net price. */
export function payOrReceive(side: Side, net: Price, style: PriceStyle = "decimal"): string {
  const value = decimal(net);
  if (value.isZero()) return "even money";
  return `you ${value.gt(0) === (side === "buy") ? "pay" : "receive"} ${formatPrice(value.abs(), style)}`;
}

/** What contracts cost at a price. */
export function premium(quantity: number, price: Decimal | Price, multiplier: number): Decimal {
  return decimal(price).times(quantity).times(multiplier);
}

export function formatDollars(amount: Decimal): string {
  const [whole = "", cents] = amount.abs().toFixed(2).split(".");
  return `${amount.lt(0) ? "−" : ""}$${groupDigits(whole)}${cents === "00" ? "" : `.${cents}`}`;
}
