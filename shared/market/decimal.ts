import { Decimal } from "decimal.js";
import { memoizeText } from "../base/memoize.ts";

/**
 * Our own constructor: wide enough that no sum or product of prices rounds, and never in exponent form. `defaults` keeps
 * out the settings of a program that uses Outcry as a library.
 */
const Exact = Decimal.clone({ defaults: true, precision: 100, toExpNeg: -100, toExpPos: 100 });

export type { Decimal };

/** A price as it is stored: a plain decimal string. */
export type Price = string;

export const PLAIN_DECIMAL: RegExp = /^-?\d{1,15}(\.\d{1,25})?$/;

/** The same few prices are parsed over and over, and a decimal never changes. */
const parsed = memoizeText(10_000, (text) => new Exact(text));

export function decimal(value: Decimal.Value): Decimal {
  return typeof value === "string" ? parsed(value) : new Exact(value);
}

/** Equal prices are mostly one object, and decimal.js copies whatever it compares with. */
export function areEqual(one: Decimal, other: Decimal): boolean {
  return one === other || one.eq(other);
}

/** The shortest form, so that equal prices are equal strings. */
export function priceOf(value: Decimal.Value): Price {
  return decimal(value).toFixed();
}
