import { InvalidArgumentError } from "commander";
import { quoted } from "../../../shared/base/text.ts";
import { isDay } from "../../../shared/market/calendar.ts";
import { parseQuantity } from "../../../shared/notation/parse-quantity.ts";
import { columnNamed } from "../../../shared/review/audit/file/columns.ts";
import type { Choices } from "../../../shared/review/audit/file/layout.ts";
import { COMP_ID, COMP_ID_RULE } from "../../../shared/review/fix/comp-id-rule.ts";

export function wholeBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const number = parseQuantity(text, least, most);
    if (!number.ok) throw new InvalidArgumentError(number.refusal.message);
    return number.value;
  };
}

export function webAddress(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new InvalidArgumentError("Give it like https://floor.example.com");
  return new URL(url.pathname.replace(/\/?$/, "/"), url.origin);
}

export function dayOrWord(text: string): string {
  if (["today", "yesterday"].includes(text) || isDay(text)) return text;
  throw new InvalidArgumentError("Give a date like 2026-12-21, today or yesterday.");
}

export function compId(text: string): string {
  if (!COMP_ID.test(text)) throw new InvalidArgumentError(`An id ${COMP_ID_RULE}.`);
  return text;
}

export function withChoice(text: string, earlier: Choices = {}): Choices {
  const [, ours = "", theirs] = /^([^=]*)=(.*)$/.exec(text) ?? [];
  if (theirs === undefined) throw new InvalidArgumentError("Write it like Filled=Done.");
  const column = columnNamed(ours);
  if (!column) throw new InvalidArgumentError(`${quoted(ours)} is not one of the audit's columns.`);
  if (theirs === "") return { ...earlier, [column]: null };
  return { ...earlier, [column]: /^\d+$/.test(theirs) ? Number(theirs) - 1 : theirs };
}

const MINUTES_IN: Record<string, number> = { m: 1, h: 60, d: 1440 };

/** In milliseconds. */
export function duration(text: string): number {
  const [, count, unit = ""] = /^([1-9]\d{0,3}) ?([mhd])$/.exec(text.trim().toLowerCase()) ?? [];
  const minutes = MINUTES_IN[unit];
  if (!minutes) throw new InvalidArgumentError("Give whole minutes, hours or days, like 30m, 6h or 1d.");
  return Number(count) * minutes * 60_000;
}
