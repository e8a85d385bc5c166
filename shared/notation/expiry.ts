import { accept, type Result, refuse } from "../base/result.ts";
import { quoted } from "../base/text.ts";
import { closureOn, type Day, dayOf, type ExpiryCalendar, MONTHS, monthlyExpiry } from "../market/calendar.ts";

/** Option symbols carry two digits of the year. */
const CENTURY = 2000;
/** No listed option expires more years ahead than this. */
const YEARS_LISTED = 6;

/** An expiry's parts as typed. `dayOrYear` is the number in "Mar27" or "Dec 24". */
export type TypedExpiry = { text: string; month: string; date?: string; year?: string; dayOrYear?: string };

const MONTH_NAMES = MONTHS.flatMap((name) => [...name].map((_, end) => name.slice(0, end + 1).toUpperCase()))
  .filter((name) => name.length >= 3)
  .toReversed();
const MONTH = String.raw`(?<month>${MONTH_NAMES.join("|")})\.?`;
const DATE = String.raw`(?<date>[0-3]?\d)(?:ST|ND|RD|TH)?`;
const YEAR = String.raw`['’]?(?<year>\d{4}|\d\d)`;

/** Patterns with the named groups of a `TypedExpiry`. Those in figures come last. */
export const EXPIRY_SPELLINGS = {
  named: [
    MONTH,
    String.raw`${MONTH}[ -]?(?<year>20\d\d)`,
    String.raw`${MONTH} ?['’](?<year>\d\d)`,
    String.raw`${MONTH}[ -]?(?<dayOrYear>\d\d?)`,
    String.raw`${MONTH} ?(?<date>\d\d?)(?:ST|ND|RD|TH)`,
    `${MONTH}[ -]?${DATE}(?:[ ,-]|(?=['’]))${YEAR}`,
    `${DATE}[ -]?${MONTH}`,
    `${DATE}[ -]?${MONTH}[ -]?${YEAR}`,
  ],
  figures: [
    String.raw`(?<year>\d{4})[-/.]?(?<month>\d\d)[-/.]?(?<date>\d\d)`,
    String.raw`(?<year>\d\d)(?<month>\d\d)(?<date>\d\d)`,
    String.raw`(?<month>\d\d?)[-/](?<date>\d\d?)[-/](?<year>\d{4}|\d\d)`,
    String.raw`(?<month>0?[1-9]|1[0-2])/(?<date>[0-2]?\d|3[01])`,
  ],
};

function monthNumber(text: string): number {
  return /^\d/.test(text) ? Number(text) : MONTHS.findIndex((name) => name.toUpperCase().startsWith(text)) + 1;
}

function fullYear(digits: string): number {
  return Number(digits) + (digits.length === 2 ? CENTURY : 0);
}

/** Whether these digits could be the year of an option that is listed today. */
export function isListedYear(digits: string, today: Day): boolean {
  const ahead = fullYear(digits) - Number(today.slice(0, 4));
  return /^(\d\d|\d{4})$/.test(digits) && ahead >= 0 && ahead <= YEARS_LISTED;
}

/** Without a year, an expiry is the next such day, today included. */
function dayFrom({ month, date, year }: TypedExpiry, today: Day, calendar: ExpiryCalendar): Day | undefined {
  const inYear = (each: number): Day | undefined =>
    date ? dayOf(each, monthNumber(month), Number(date)) : monthlyExpiry(each, monthNumber(month), calendar);
  if (year) return inYear(fullYear(year));
  const thisYear = Number(today.slice(0, 4));
  const first = inYear(thisYear);
  return first && first >= today ? first : inYear(thisYear + 1);
}

/** The days that an expiry could mean. There are two only when its number may be a day or a year, as in "Jan27". */
export function daysMeant(typed: TypedExpiry, today: Day, calendar: ExpiryCalendar): Result<Day[]> {
  const fail = (cause: string): Result<Day[]> => refuse("not-a-series", `${quoted(typed.text)} ${cause}`);
  const { dayOrYear } = typed;
  if (dayOrYear) {
    const asYear = isListedYear(dayOrYear, today) && dayFrom({ ...typed, year: dayOrYear }, today, calendar);
    const asDate = dayFrom({ ...typed, date: dayOrYear }, today, calendar);
    const closure = asDate && closureOn(asDate);
    const days = [asYear, !closure && asDate].filter((day) => typeof day === "string");
    if (days.length > 0) return accept(days);
    return fail(
      closure
        ? `is ${closure}, when the exchange is closed. If that day is meant, add its year.`
        : "is neither a day of that month nor a year with listed options.",
    );
  }
  const day = dayFrom(typed, today, calendar);
  if (!day) return fail("is not a date on the calendar. In figures, the month goes before the day.");
  return day.startsWith("20") ? accept([day]) : fail("is outside the years 2000 to 2099.");
}
