import { accept, type Result, refuse } from "../base/result.ts";
import { quoted } from "../base/text.ts";
import { type Day, dayOf, MONTHS, monthlyExpiry } from "../market/calendar.ts";

/** Option symbols carry two digits of the year. */
const CENTURY = 2000;

const SPELLINGS: RegExp[] = [
  /^(?<year>\d{4})[-/.]?(?<month>\d\d)[-/.]?(?<date>\d\d)$/,
  /^(?<year>\d\d)(?<month>\d\d)(?<date>\d\d)$/,
  /^(?<month>\d{1,2})[-/](?<date>\d{1,2})[-/](?<year>\d\d|\d{4})$/,
  /^(?<date>\d{1,2})[ -]?(?<month>[A-Z]+)(?:[ -]?'?(?<year>\d\d|\d{4}))?$/,
  /^(?<month>[A-Z]+)\.?(?: ?(?<year>\d{4}))?$/,
  /^(?<month>[A-Z]+) ?'(?<year>\d\d)$/,
  /^(?<month>[A-Z]+)\.?[ -]?(?<date>\d{1,2})(?:, ?|[ -])'?(?<year>\d\d|\d{4})$/,
];

function monthNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  return text.length < 3 ? 0 : MONTHS.findIndex((name) => name.toUpperCase().startsWith(text)) + 1;
}

/** Reads a tidied, upper-case expiry. Without a year it is the next such day, today included. */
export function parseExpiry(text: string, today: Day): Result<Day> {
  const fail = (cause: string): Result<Day> => refuse("not-a-series", `${quoted(text)} ${cause}`);
  const parts = SPELLINGS.map((spelling) => spelling.exec(text)?.groups).find(Boolean);
  const month = monthNumber(parts?.month ?? "");
  if (!parts || (month === 0 && !/^\d+$/.test(parts.month ?? ""))) {
    const [, name = "", number] = /^([A-Z]+) ?(\d{1,2})$/.exec(text) ?? [];
    const [year, thisMonth, date] = today.split("-");
    const isPast = monthNumber(name) * 100 + Number(number) < Number(thisMonth) * 100 + Number(date);
    return monthNumber(name) > 0
      ? fail(
          `could name a day or a year. Type ${name} alone, or the whole date, like ${number} ${name} ${Number(year) + Number(isPast)}.`,
        )
      : fail("is not an expiry. Type a month, like SEP, or a date, like 15 Jan 27.");
  }
  const inYear = (year: number): Day | undefined =>
    parts.date ? dayOf(year, month, Number(parts.date)) : monthlyExpiry(year, month);
  const thisYear = Number(today.slice(0, 4));
  const expiry = parts.year
    ? inYear(Number(parts.year) + (parts.year.length === 2 ? CENTURY : 0))
    : [inYear(thisYear), inYear(thisYear + 1)].find((day) => day !== undefined && day >= today);
  if (!expiry) return fail("is not a date on the calendar. In figures, the month goes before the day.");
  return expiry.startsWith("20") ? accept(expiry) : fail("is outside the years 2000 to 2099.");
}
