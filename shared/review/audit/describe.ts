import { capitalized } from "../../base/text.ts";
import { decimal } from "../../market/decimal.ts";
import { formatSymbol } from "../../market/legs.ts";
import { formatDollars, formatPrice } from "../../market/price.ts";
import { formatQuantity } from "../../market/quantity.ts";
import type { Audited, Gap } from "./verdict.ts";

export const BETWEEN_LEGS = " & ";

/** "Buy 1,000 XYZ Jan 15, 2027 $80 call at 5.25". */
export function orderInWords({ side, quantity, symbol, price }: Exclude<Audited, { verdict: "unreadable" }>): string {
  const legs = symbol.split(BETWEEN_LEGS).map((leg) => formatSymbol({ symbol: leg }));
  return `${capitalized(side)} ${formatQuantity(quantity)} ${legs.join(BETWEEN_LEGS)} at ${formatPrice(price)}`;
}

/** "20 short ($5,000)". */
export function gapInWords({ contracts, dollars }: Gap): string {
  const amount = formatDollars(decimal(dollars).abs());
  if (contracts === 0) return `at another price (${amount} ${dollars.startsWith("-") ? "less" : "more"})`;
  return `${formatQuantity(Math.abs(contracts))} ${contracts > 0 ? "over" : "short"} (${amount})`;
}

export function faultInWords({ row, column, message }: Extract<Audited, { verdict: "unreadable" }>): string {
  return `Row ${row}${column ? `, ${column}` : ""}: ${message}`;
}

export const MAX_SETS_NAMED = 5;

/** Which rule sets a file's crosses were judged under. */
export function ruleSetsInWords(names: readonly string[]): string {
  const shown = names.slice(0, MAX_SETS_NAMED).join("; ");
  return `Rule ${names.length > 1 ? "sets" : "set"}: ${shown}${names.length > MAX_SETS_NAMED ? "; and others" : ""}`;
}
