import { invariant } from "../base/result.ts";
import { type Day, formatDay } from "./calendar.ts";
import { type Decimal, decimal } from "./decimal.ts";
import { formatPrice } from "./price.ts";

export type Right = "call" | "put";
export type Series = { root: string; expiry: Day; right: Right; strike: Decimal };

/** Up to six letters and digits. Only a FLEX root, such as 4SPY, starts with a digit. */
const ROOT_PATTERN = "[A-Z][A-Z0-9]{0,5}|[1-4][A-Z][A-Z0-9]{0,4}";

export const ROOT: RegExp = new RegExp(`^(?:${ROOT_PATTERN})$`);
/** The industry's option symbol, without its padding: XYZ270115C00080000. */
export const OPTION_SYMBOL: RegExp = new RegExp(String.raw`^(${ROOT_PATTERN})(\d\d)(\d\d)(\d\d)([CP])(\d{8})$`);

export function symbolOf({ root, expiry, right, strike }: Series): string {
  const thousandths = strike.times(1000).toFixed().padStart(8, "0");
  return `${root}${expiry.slice(2).replaceAll("-", "")}${right === "call" ? "C" : "P"}${thousandths}`;
}

/** The series of a symbol that has already been checked. */
export function seriesOf(symbol: string): Series {
  const [, root, year, month, date, right, strike] = OPTION_SYMBOL.exec(symbol) ?? [];
  invariant(root && strike, `${symbol} is an option symbol`);
  return {
    root,
    expiry: `20${year}-${month}-${date}`,
    right: right === "C" ? "call" : "put",
    strike: decimal(strike).div(1000),
  };
}

/** "XYZ Jan 15, 2027 $80 call", which `parseSeries` reads back. */
export function formatSeries({ root, expiry, right, strike }: Series): string {
  return `${root} ${formatDay(expiry)} $${strike.isInteger() ? strike.toFixed() : formatPrice(strike)} ${right}`;
}
