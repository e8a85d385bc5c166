import { mapResult, type Result, refuse } from "../../../base/result.ts";
import { quoted, tidy } from "../../../base/text.ts";
import { MONTHS } from "../../../market/calendar.ts";
import { decimal, type Price } from "../../../market/decimal.ts";
import type { Side } from "../../../market/side.ts";
import { parseNetPrice } from "../../../notation/parse-price.ts";
import { parseQuantity } from "../../../notation/parse-quantity.ts";

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const MADE_A_DATE = new RegExp(String.raw`^(?:\d+[-. ]+${MONTH}|${MONTH}[- ]\d|\d+([/.])\d+\1\d{4}$)`, "i");

/** Whether some price can only have a decimal comma, and none has a decimal point. */
export function hasDecimalCommas(prices: Iterable<string>): boolean {
  let found = false;
  for (const price of prices) {
    if (/\.\d+(?![\d,.])/.test(price)) return false;
    found ||= /,(?:\d{1,2}|\d{4,})(?![\d,.])|(?<!\d)0,\d/.test(price);
  }
  return found;
}

function withDecimalPoint(text: string): string {
  return text.replace(/\.(?=\d{3}(?!\d))/g, "").replace(",", ".");
}

/** As a spreadsheet writes it, with a signed exponent. A typed 1e3 is more likely a slip, and stays refused. */
function withoutExponent(text: string): string {
  return /^-?\d(?:\.\d+)?E[+-]\d\d?$/i.test(text) ? decimal(text).toFixed() : text;
}

function plain(text: string, isCommaDecimal: boolean): string {
  return withoutExponent(isCommaDecimal ? withDecimalPoint(text) : text);
}

export function readPrice(written: string, side: Side, isCommaDecimal: boolean): Result<Price> {
  const text = tidy(written).replace(/^USD ?|^US(?=\$)| ?(?:USD|\$)$/i, "");
  const [, month, date] = /^\d{4}-(\d\d)-(\d\d)$/.exec(text) ?? [];
  if (month || MADE_A_DATE.test(text)) {
    const day = month ? `${MONTHS[Number(month) - 1]} ${Number(date)}` : quoted(text);
    const typed = month ? `${Number(month)}/${Number(date)}` : "1/4";
    return refuse(
      "not-a-price",
      `This is a date, ${day}. A spreadsheet turns a typed fraction like ${typed} into one. Enter the price as a decimal.`,
    );
  }
  return parseNetPrice(plain(text, isCommaDecimal), side);
}

/** A count that may be a seller's, written -200, (200) or 200-. It keeps its sign. */
export function readSignedCount(written: string, least: number, most: number, isCommaDecimal: boolean): Result<number> {
  const text = tidy(written);
  const [, before, inside, after] = /^(?:- ?(\d.*)|\( ?(\d.*)\)|(\d.*)-)$/.exec(text) ?? [];
  const negative = before ?? inside ?? after;
  const count = readCount(negative ?? text.replace(/^\+ ?(?=\d)/, ""), least, most, isCommaDecimal);
  return negative === undefined ? count : mapResult(count, (value) => (value === 0 ? 0 : -value));
}

export function readCount(written: string, least: number, most: number, isCommaDecimal: boolean): Result<number> {
  // Accounting formats show zero as a dash, and the Swiss group digits with an apostrophe.
  const text = tidy(written)
    .replace(/^-$/, "0")
    .replace(/(?<=\d) ?(?:contracts?|lots?|cts?)\.?$/i, "")
    .replace(/(?<=\d)['’](?=\d{3})/g, "");
  if (isCommaDecimal && /^[1-9]\d{0,2},\d{3}$/.test(text)) {
    return refuse(
      "not-a-quantity",
      `${quoted(text)} is ambiguous in a file with decimal commas. Write it without the comma.`,
    );
  }
  return parseQuantity(plain(text, isCommaDecimal), least, most);
}
