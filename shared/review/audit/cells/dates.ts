import { accept, mapResult, type Result, refuse } from "../../../base/result.ts";
import { quoted, tidy } from "../../../base/text.ts";
import { type Day, dayOf, formatDay, MONTHS } from "../../../market/calendar.ts";
import { formatTime } from "../../../market/exchange-time.ts";
import { parseTimeOfDay } from "../../../notation/parse-time.ts";

export const DATE_ORDERS = ["mdy", "dmy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const WEEKDAY = /^(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*\.?,? /;
const TIME_AFTER = /(?:T|,? (?:AT )?|(?<=^\d{8})-)\d{1,2}:\d\d.*$|(?<=^\d{8})T\d{4,6}Z?$/;
const IN_FIGURES = /^(\d{1,2})([-/. ]) ?(\d{1,2})\2 ?(\d\d|\d{4})\.?$/;
const SPELLINGS: RegExp[] = [
  /^(?<year>\d{4})[-/. 年] ?(?<month>\d{1,2}|[A-Z]{3,})[-/. 月] ?(?<date>\d{1,2})[.日]?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<date>\d\d)$/,
  /^(?<date>\d{1,2})(?:ST|ND|RD|TH|\.)?(?: OF |[-/ ])?(?<month>[A-Z]{3,})[.,]?[-/ ]?'?(?<year>\d\d|\d{4})$/,
  /^(?<month>[A-Z]{3,})\.?[-/ ]?(?<date>\d{1,2})(?:ST|ND|RD|TH)?(?:, ?|[-/ ])'?(?<year>\d\d|\d{4})$/,
];
const WITH_OFFSET = /^2\d{3}-\d\d-\d\d[T ]\d\d:[\d:.]+(?:Z|[+-]\d\d:?\d\d)$/i;
const SECONDS_A_DAY = 86_400;

function dayPart(text: string): string {
  return tidy(text).toUpperCase().replace(WEEKDAY, "").replace(TIME_AFTER, "");
}

function dayFrom(year = "", month = "", date = ""): Day | undefined {
  const number = /^\d/.test(month)
    ? Number(month)
    : MONTHS.findIndex((name) => name.toUpperCase().startsWith(month)) + 1;
  return dayOf(Number(year) + (year.length === 2 ? 2000 : 0), number, Number(date));
}

/** The order that a file's dates in figures must be in, if some can be read only one way and none the other. */
export function orderOfDates(texts: Iterable<string>): DateOrder | undefined {
  const orders = new Set<DateOrder>();
  for (const text of texts) {
    const [, first, , second] = IN_FIGURES.exec(dayPart(text)) ?? [];
    if (Number(first) > 12 && Number(second) <= 12) orders.add("dmy");
    if (Number(second) > 12 && Number(first) <= 12) orders.add("mdy");
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

export function readDay(written: string, order: DateOrder | undefined): Result<Day> {
  const text = dayPart(written);
  const found = (day: Day | undefined): Result<Day> =>
    day ? accept(day) : refuse("not-a-date", `${quoted(tidy(written))} is not a date. Write it like 2026-12-14.`);
  const [, first, mark, second, year] = IN_FIGURES.exec(text) ?? [];
  if (year) {
    const [mdy, dmy] = [dayFrom(year, first, second), dayFrom(year, second, first)];
    if (!mdy || !dmy || mdy === dmy) return found(mdy ?? dmy);
    // Where dates are written with points, the day comes first.
    if (order || mark === ".") return accept(order === "mdy" ? mdy : dmy);
    const readings = `${formatDay(mdy)} or ${formatDay(dmy)}`;
    return refuse(
      "ambiguous-date",
      `${quoted(text)} could be ${readings}. Choose the order of dates, or write it like ${mdy}.`,
    );
  }
  // A spreadsheet's count of days, left when a cell loses its format.
  if (/^[3-6]\d{4}(?:[.,]\d+)?$/.test(text)) {
    return accept(new Date(Date.UTC(1899, 11, 30 + Number(text.slice(0, 5)))).toISOString().slice(0, 10));
  }
  const parts = SPELLINGS.map((spelling) => spelling.exec(text)?.groups).find(Boolean);
  return found(parts && dayFrom(parts.year, parts.month, parts.date));
}

/** HH:MM:SS in the exchange's zone, with its milliseconds if it has any. */
export function readTime(written: string): Result<string> {
  const whole = tidy(written);
  const instant = WITH_OFFSET.test(whole) ? Date.parse(whole.replace(" ", "T")) : Number.NaN;
  if (!Number.isNaN(instant)) return readTime(`${formatTime(instant)}.${String(instant % 1000).padStart(3, "0")}`);
  const text = whole
    .replace(/^[^:]*\d\d[T -](?=\d{1,2}:)/i, "")
    .replace(/ ?C[SD]?T$/i, "")
    .replace(/([ap])\.m\.?$/i, "$1m")
    .replace(/^([01]\d|2[0-3])([0-5]\d)([0-5]\d)$/, "$1:$2:$3");
  if (/^0[.,]\d{3,}$/.test(text)) {
    const seconds = Math.round(Number(text.replace(",", ".")) * SECONDS_A_DAY);
    return accept(new Date(seconds * 1000).toISOString().slice(11, 19));
  }
  const [, clock = text, part = "", half = ""] = /^(\d+:\d\d:\d\d)[.,](\d+)(.*)$/.exec(text) ?? [];
  const milliseconds = /[1-9]/.test(part) ? `.${part.padEnd(3, "0").slice(0, 3)}` : "";
  return mapResult(parseTimeOfDay(clock + half), (time) => time + milliseconds);
}
