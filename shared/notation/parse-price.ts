import { accept, mapResult, type Refused, type Result, refuse } from "../base/result.ts";
import { quoted, tidy } from "../base/text.ts";
import { type Decimal, decimal, type Price, priceOf } from "../market/decimal.ts";
import { DENOMINATORS } from "../market/price.ts";
import type { Side } from "../market/side.ts";

const CREDIT_OR_DEBIT = /^(.*?) ?(cr|credit|db|dr|debit)\.?$/;

function notAPrice(text: string, cause: string): Refused {
  return refuse("not-a-price", `${quoted(text)} is not a price. ${cause}`);
}

function readFraction(text: string, whole: string | undefined, top: string, bottom: string): Result<Decimal> {
  if (Number(bottom) === 0) return notAPrice(text, "A fraction cannot be over zero.");
  if (!DENOMINATORS.includes(Number(bottom))) {
    return notAPrice(text, "Fractions are halves, quarters, eighths, sixteenths and so on.");
  }
  if (Number(top) < Number(bottom))
    return accept(
      decimal(top)
        .div(bottom)
        .plus(whole ?? 0),
    );
  const cut = [2, 1].find((digits) => {
    const numerator = top.slice(-digits);
    return top.length > digits && /^[1-9]/.test(numerator) && Number(numerator) < Number(bottom);
  });
  const guess = cut && !whole ? ` Did you mean ${top.slice(0, -cut)} ${top.slice(-cut)}/${bottom}?` : "";
  return notAPrice(text, `Its fraction is not less than one.${guess}`);
}

function readUnsigned(text: string, digits: string): Result<Decimal> {
  const fraction = /^(?:(\d{1,9})(?: ?- ?| ))?(\d{1,9}) ?\/ ?(\d{1,3})$/.exec(digits);
  if (fraction) return readFraction(text, fraction[1], fraction[2] ?? "", fraction[3] ?? "");
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const readings = `${digits.replace(",", ".")} or ${digits.replace(",", "")}`;
    return notAPrice(text, `Its comma could mean ${readings}. Type one of those.`);
  }
  const plain = /^\d{1,3}(,\d{3})+\.\d+$/.test(digits) ? digits.replaceAll(",", "") : digits.replace(",", ".");
  if (/^(\d{1,9}(\.\d{0,12})?|\.\d{1,12})$/.test(plain)) return accept(decimal(plain));
  if (/^\d*\.?\d+$/.test(plain)) return notAPrice(text, "It has too many digits.");
  if (/^\d+\.{2,}\d+$/.test(plain)) {
    return notAPrice(text, `It has more than one point. Did you mean ${plain.replace(/\.+/, ".")}?`);
  }
  if (/^[\d.]+e[+-]?\d+$/.test(plain)) return notAPrice(text, "Write it out without an exponent.");
  const stray = /[^\d .,/-]/u.exec(digits);
  return notAPrice(text, `${stray ? `It contains ${quoted(stray[0])}. ` : ""}Type it like 5.25 or 5 1/4.`);
}

/** Reads a price as people type it. A net price may be negative, in parentheses, or "even". */
export function parsePrice(typed: string): Result<Decimal> {
  const text = tidy(typed);
  const lower = text.toLowerCase();
  if (text === "") return refuse("not-a-price", "Enter a price, like 5.25 or 5 1/4.");
  if (lower === "even") return accept(decimal(0));
  if (/\d/.test(lower) && CREDIT_OR_DEBIT.test(lower)) {
    return notAPrice(text, "A credit or debit belongs to a multi-leg order, whose side gives it its sign.");
  }
  const negative = /^\$? ?\((.*)\)$/.exec(lower) ?? /^\$? ?-(.*)$/.exec(lower);
  const value = readUnsigned(text, (negative?.[1] ?? lower.replace(/^\+/, "")).trim().replace(/^\$ ?/, ""));
  return mapResult(value, (size) => (negative && !size.isZero() ? size.neg() : size));
}

/** A net price for an order on `side`: "2.10 cr" is -2.10 to a buyer and 2.10 to a seller. */
export function parseNetPrice(typed: string, side: Side): Result<Price> {
  const [, amount, word] = CREDIT_OR_DEBIT.exec(tidy(typed).toLowerCase()) ?? [];
  if (amount === undefined || word === undefined) return mapResult(parsePrice(typed), priceOf);
  const value = parsePrice(amount);
  if (!value.ok) return value;
  if (value.value.isNeg()) return notAPrice(tidy(typed), "Give a sign or the word, not both.");
  return accept(priceOf(word.startsWith("c") === (side === "buy") ? value.value.neg() : value.value));
}

/** The price of one option or share. Only a bid may be zero. */
export function parseOutright(typed: string, least: "zero" | "above-zero" = "above-zero"): Result<Price> {
  const price = parsePrice(typed);
  if (!price.ok) return price;
  if (price.value.isNeg()) return refuse("not-a-price", "This price cannot be negative.");
  if (price.value.isZero() && least === "above-zero") return refuse("not-a-price", "This price must be above zero.");
  return accept(priceOf(price.value));
}
