import { accept, allOf, type Result, refuse } from "../base/result.ts";
import { quoted, tidy } from "../base/text.ts";
import { decimal } from "../market/decimal.ts";
import { formatQuantity, MAX_CONTRACTS } from "../market/quantity.ts";

/** Reads a whole number as people type it: 1000, 1,000, 1 000, 1k or 1000.00. */
export function parseQuantity(typed: string, least = 1, most: number = MAX_CONTRACTS): Result<number> {
  const text = tidy(typed);
  const range = `a whole number from ${formatQuantity(least)} to ${formatQuantity(most)}`;
  const fail = (cause: string): Result<number> => refuse("not-a-quantity", `${quoted(text)} ${cause}`);
  if (text === "") return refuse("not-a-quantity", `Enter ${range}.`);
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(text)) {
    return fail(`could mean ${Number(text)} or ${text.replace(".", "")}. Type it without the point.`);
  }
  const match = /^(-)?(\d{1,3}(?:[, ]\d{3})+|\d+)(\.\d+)? ?(k)?$/i.exec(text);
  if (!match) return fail(`is not a number in digits. Enter ${range}.`);
  const [, minus = "", whole = "", part = "", thousands] = match;
  const value = decimal(minus + whole.replace(/[, ]/g, "") + part).times(thousands ? 1000 : 1);
  if (!value.isInteger()) return fail(`is not whole. Enter ${range}.`);
  if (value.lt(least)) return fail(`is too small. Enter ${range}.`);
  if (value.gt(most)) return fail(`is too large. Enter ${range}.`);
  return accept(value.abs().toNumber());
}

/** "50, 40, 30", "50/40/30" or "50% 40% 30%". */
export function parseThreePercents(typed: string): Result<number[]> {
  const parts = tidy(typed)
    .split(/[\s%,;:/x]+/i)
    .filter(Boolean);
  return parts.length === 3
    ? allOf(parts.map((part) => parseQuantity(part, 0, 100)))
    : refuse("invalid", `${quoted(tidy(typed))} is not three percentages, like 50, 40, 30.`);
}
