import { accept, type Refused, type Result, refuse } from "../../../base/result.ts";
import { quoted, tidy } from "../../../base/text.ts";
import { type Day, dayOf, formatDay, MONTHS } from "../../../market/calendar.ts";
import { fromSerial } from "./serial.ts";
import { type Stamp, stampIn } from "./stamp.ts";

export const DATE_ORDERS = ["mdy", "dmy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];
/** How one file writes its dates. */
export type DateStyle = { order?: DateOrder; is1904?: boolean };

const IN_FIGURES = /^(\d{1,2})([-/. ]) ?(\d{1,2})\2 ?(\d\d|\d{4})\.?$/;
const SPELLINGS: RegExp[] = [
  /^(?<year>\d{4})[-/. 年] ?(?<month>\d{1,2}|[A-Z]{3,})[-/. 月] ?(?<date>\d{1,2})[.日]?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<date>\d\d)$/,
  /^(?<date>\d{1,2})(?:ST|ND|RD|TH|\.)?(?: OF |[-/ ])?(?<month>[A-Z]{3,})[.,]?[-/ ]?'?(?<year>\d\d|\d{4})$/,
  /^(?<month>[A-Z]{3,})\.?[-/ ]?(?<date>\d{1,2})(?:ST|ND|RD|TH)?(?:, ?|[-/ ])'?(?<year>\d\d|\d{4})$/,
];
/** A spreadsheet's count of days, left when a cell loses its format. */
export const SERIAL_DAY: RegExp = /^[3-6]\d{4}(?:[.,]\d+)?$/;
const WITHOUT_YEAR = /^\d\d?([-/.])\d\d?$|^[A-Z]{3,} \d\d?$|^\d\d?([- ])[A-Z]{3,}$/;

function dayFrom(year = "", month = "", date = ""): Day | undefined {
  const number = /^\d/.test(month)
    ? Number(month)
    : MONTHS.findIndex((name) => name.toUpperCase().startsWith(month)) + 1;
  return dayOf(Number(year) + (year.length === 2 ? 2000 : 0), number, Number(date));
}

/** The order that a file's dates in figures must be in, if some can be read only one way and none the other. */
export function orderOfDates(cells: Iterable<string>): DateOrder | undefined {
  const orders = new Set<DateOrder>();
  for (const cell of cells) {
    if (/^\d{4}/.test(cell)) continue;
    const { date, reportedOn = "" } = stampIn(cell, "date");
    for (const text of [date, reportedOn]) {
      const [, first, , second] = IN_FIGURES.exec(text) ?? [];
      if (Number(first) > 12 && Number(second) <= 12) orders.add("dmy");
      if (Number(second) > 12 && Number(first) <= 12) orders.add("mdy");
    }
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

export function notADate(text: string): Refused {
  return refuse("not-a-date", `${quoted(tidy(text))} is not a date. Write it like 2026-12-14.`);
}

/** A date with no time, in capitals. */
export function readDate(text: string, { order, is1904 }: DateStyle): Result<Day> {
  const found = (day: Day | undefined): Result<Day> => (day ? accept(day) : notADate(text));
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
  if (SERIAL_DAY.test(text)) return found(fromSerial(text, { is1904 })?.day);
  const parts = SPELLINGS.map((spelling) => spelling.exec(text)?.groups).find(Boolean);
  return found(parts && dayFrom(parts.year, parts.month, parts.date));
}

/** A late report may leave the year off its trade date, which is then the last such day up to the report. */
export function readStampDate({ date, reportedOn }: Stamp, read: (text: string) => Result<Day>): Result<Day> {
  const yearless = reportedOn ? WITHOUT_YEAR.exec(date) : null;
  if (!reportedOn || !yearless) return read(date);
  const reported = read(reportedOn);
  if (!reported.ok) return reported;
  const inYear = (year: number): Result<Day> => read(`${date}${yearless[1] ?? yearless[2] ?? " "}${year}`);
  const year = Number(reported.value.slice(0, 4));
  const traded = inYear(year);
  return traded.ok && traded.value > reported.value ? inYear(year - 1) : traded;
}
