import { accept, type Result, refuse } from "../base/result.ts";
import { quoted, tidy } from "../base/text.ts";
import { type Day, isDay } from "../market/calendar.ts";
import { decimal } from "../market/decimal.ts";
import { ROOT, type Series } from "../market/series.ts";
import { parseExpiry } from "./expiry.ts";
import { parsePrice } from "./parse-price.ts";

const COMPACT = /^(?:[.+-]|O:)?([A-Z][A-Z0-9./ -]*?) ?(\d{6})([CP])(\d+(?:\.\d+)?)$/;

const STRIKE = String.raw`\$?(?:\d+[ -]\d+/\d+|[\d.,]+)`;

const STRIKE_THEN_RIGHT = new RegExp(`^(?<head>.+?) (?<strike>${STRIKE}) ?(?<right>C|P|CALLS?|PUTS?)$`);

const RIGHT_THEN_STRIKE = new RegExp(`^(?<head>.+?) (?<right>C|P|CALLS?|PUTS?) ?(?<strike>${STRIKE})$`);

/** BRK.B, BRK/B and BRK B are all BRKB. */
export function parseRoot(typed: string): Result<string> {
  const text = tidy(typed).toUpperCase();
  const root = text.replace(/[./ -](?=[A-Z]$)/, "");
  if (ROOT.test(root)) return accept(root);
  const advice = "A symbol is up to six letters and digits, and starts with a letter.";
  return refuse(
    "not-a-series",
    text === "" ? "Enter a symbol, like XYZ." : `${quoted(text)} is not a symbol. ${advice}`,
  );
}

function seriesFrom(
  rootText: string,
  expiryText: string,
  right: string,
  strikeText: string,
  today: Day,
): Result<Series> {
  const root = parseRoot(rootText);
  if (!root.ok) return root;
  const expiry = parseExpiry(expiryText, today);
  if (!expiry.ok) return expiry;
  const strike = parsePrice(strikeText);
  if (!strike.ok) return refuse("not-a-series", `The strike ${strike.refusal.message}`);
  if (strike.value.lte(0) || strike.value.gte(100_000) || strike.value.decimalPlaces() > 3) {
    return refuse("not-a-series", "A strike is above zero and under 100,000, with at most three decimals.");
  }
  return accept({
    root: root.value,
    expiry: expiry.value,
    right: right.startsWith("C") ? "call" : "put",
    strike: strike.value,
  });
}

/** Reads an option symbol, or a series in words such as "XYZ SEP 80 C". */
export function parseSeries(typed: string, today: Day): Result<Series> {
  if (!isDay(today)) return refuse("invalid", "Today's date must be a real day, written YYYY-MM-DD.", "today");
  const text = tidy(typed).toUpperCase();
  if (text === "") return refuse("not-a-series", "Enter a series, like XYZ SEP 80 C.");
  const compact = COMPACT.exec(text);
  if (compact) {
    const [, root = "", date = "", right = "", digits = ""] = compact;
    if (/^(0\d+|\d{6,})$/.test(digits) && digits.length !== 8) {
      return refuse(
        "not-a-series",
        `${quoted(text)} has ${digits.length} digits for its strike. An option symbol has 8.`,
      );
    }
    return seriesFrom(root, date, right, /^\d{8}$/.test(digits) ? decimal(digits).div(1000).toFixed() : digits, today);
  }
  const words = (STRIKE_THEN_RIGHT.exec(text) ?? RIGHT_THEN_STRIKE.exec(text))?.groups;
  // The root is whatever comes first, so it may itself look like a month, a side or a right.
  const [, root, expiry] = /^(\S+(?: [A-Z](?= ))?) (.+)$/.exec(words?.head ?? "") ?? [];
  if (words && root && expiry) return seriesFrom(root, expiry, words.right ?? "", words.strike ?? "", today);
  const lacking = words
    ? "a symbol and an expiry"
    : /[ \d](C|P|CALLS?|PUTS?)$/.test(text)
      ? "a strike"
      : "a strike and call or put";
  return refuse("not-a-series", `${quoted(text)} is not a whole series: it needs ${lacking}, like XYZ SEP 80 C.`);
}
