import { accept, type Result, refuse } from "../base/result.ts";
import { quoted, tidy } from "../base/text.ts";
import type { Day } from "../market/calendar.ts";
import type { Price } from "../market/decimal.ts";
import type { Leg } from "../market/legs.ts";
import type { Side } from "../market/side.ts";
import { parseLegs } from "./parse-legs.ts";
import { parseNetPrice, parseOutright } from "./parse-price.ts";
import { parseQuantity } from "./parse-quantity.ts";

export type TicketLine = { side: Side; quantity: number; legs: Leg[]; limit?: Price };

const SIDE_WORDS = new Map<string, Side>([
  ["B", "buy"],
  ["BUY", "buy"],
  ["S", "sell"],
  ["SELL", "sell"],
]);

/** An order's limit. Empty, or "MKT", is no limit. */
export function parseLimit(typed: string, side: Side, isNet: boolean): Result<Price | undefined> {
  if (/^(MKT|MARKET)?$/i.test(tidy(typed))) return accept(undefined);
  return isNet ? parseNetPrice(typed, side) : parseOutright(typed);
}

/** Reads a whole order from one line, such as "B 1000 XYZ SEP 80 C @ 5 1/4". */
export function parseTicketLine(typed: string, today: Day): Result<TicketLine> {
  const text = tidy(typed).toUpperCase().replace(/ ?@ ?/, " @ ");
  const [, sideWord = "", size = "", rest = ""] = /^([A-Z]*) ?(\d{1,3}(?: \d{3})+(?= |$)|\S*) ?(.*)$/.exec(text) ?? [];
  const side = SIDE_WORDS.get(sideWord);
  if (!side) {
    const found = text === "" ? "" : `, not ${quoted(text.split(" ")[0] ?? "")}`;
    return refuse("not-a-ticket", `Start with B or S${found}, like B 1000 XYZ SEP 80 C.`);
  }
  const quantity = parseQuantity(size);
  if (!quantity.ok) return refuse("not-a-ticket", `The quantity comes next. ${quantity.refusal.message}`);

  // The series ends at the first word that completes one. The limit is what follows.
  const words = rest.split(" ");
  for (let end = 1; end <= words.length; end++) {
    const legs = parseLegs(words.slice(0, end).join(" "), today);
    if (!legs.ok) continue;
    const limit = parseLimit(
      words
        .slice(end)
        .join(" ")
        .replace(/^(@|AT\b|FOR\b)/, ""),
      side,
      legs.value.length > 1,
    );
    if (!limit.ok) return refuse("not-a-ticket", `The limit is wrong. ${limit.refusal.message}`);
    return accept({ side, quantity: quantity.value, legs: legs.value, limit: limit.value });
  }
  // What is wrong is asked of the words before the limit.
  const series = rest
    .replace(/ ?(@|\bAT\b).*/, "")
    .replace(/(?<=[\d ](?:[CP]\d+)|\d ?[A-Z][A-Z ]*) [-($]*[\d.][\d ./)]*(CR|DB)?$/, "");
  const failure = parseLegs(series, today);
  return failure.ok ? refuse("not-a-ticket", `${quoted(rest)} is not a series and a limit.`) : failure;
}
