/** A calendar day as YYYY-MM-DD. It is not an instant, and no time zone can move it. */
export type Day = string;

export const MONTHS: readonly string[] =
  "January February March April May June July August September October November December".split(" ");

const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const [SUNDAY, MONDAY, THURSDAY, FRIDAY, SATURDAY] = [0, 1, 4, 5, 6];
const FIRST_JUNETEENTH_CLOSURE = 2022;

/** Undefined when the month has no such day. */
export function dayOf(year: number, month: number, date: number): Day | undefined {
  const day = new Date(Date.UTC(year, month - 1, date));
  const exists = day.getUTCFullYear() === year && day.getUTCMonth() === month - 1 && day.getUTCDate() === date;
  return exists && year <= 9999 ? day.toISOString().slice(0, 10) : undefined;
}

function partsOf(day: Day): [year: number, month: number, date: number] {
  return [Number(day.slice(0, 4)), Number(day.slice(5, 7)), Number(day.slice(8))];
}

export function isDay(text: unknown): text is Day {
  return typeof text === "string" && /^\d{4}-\d\d-\d\d$/.test(text) && dayOf(...partsOf(text)) === text;
}

/** Good Friday as a day of March, so that 32 is April 1. By the Gregorian computus. */
function goodFridayInMarch(year: number): number {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const moon = (century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25) + 19 * golden + 15) % 30;
  const fullMoon = 21 + moon - (moon === 29 || (moon === 28 && golden > 10) ? 1 : 0);
  const weekday = new Date(Date.UTC(year, 2, fullMoon)).getUTCDay();
  return fullMoon + 7 - weekday - 2;
}

/** A date past the month's end rolls into the next month. */
function rolledDay(year: number, month: number, date: number): Day {
  return new Date(Date.UTC(year, month - 1, date)).toISOString().slice(0, 10);
}

export function addDays(day: Day, days: number): Day {
  const [year, month, date] = partsOf(day);
  return rolledDay(year, month, date + days);
}

export function daysFrom(earlier: Day, later: Day): number {
  return Math.round((Date.parse(later) - Date.parse(earlier)) / 86_400_000);
}

function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay();
}

/** The first such weekday on or after a date: the third Friday is the first from the 15th. */
function weekdayFrom(weekday: number, year: number, month: number, date: number): Day {
  return rolledDay(year, month, date + ((weekday - weekdayOf(rolledDay(year, month, date)) + 7) % 7));
}

/** A holiday on a Saturday is observed the day before, and one on a Sunday the day after. */
function observed(day: Day): Day {
  const weekday = weekdayOf(day);
  return addDays(day, weekday === SATURDAY ? -1 : weekday === SUNDAY ? 1 : 0);
}

/** A New Year's Day on a Saturday closes nothing: its Friday is in the year before, whose list does not have it. */
function holidaysOf(year: number): [name: string, day: Day | undefined][] {
  return [
    ["New Year's Day", observed(rolledDay(year, 1, 1))],
    ["Martin Luther King Jr. Day", weekdayFrom(MONDAY, year, 1, 15)],
    ["Presidents' Day", weekdayFrom(MONDAY, year, 2, 15)],
    ["Good Friday", rolledDay(year, 3, goodFridayInMarch(year))],
    ["Memorial Day", weekdayFrom(MONDAY, year, 5, 25)],
    ["Juneteenth", year >= FIRST_JUNETEENTH_CLOSURE ? observed(rolledDay(year, 6, 19)) : undefined],
    ["Independence Day", observed(rolledDay(year, 7, 4))],
    ["Labor Day", weekdayFrom(MONDAY, year, 9, 1)],
    ["Thanksgiving", weekdayFrom(THURSDAY, year, 11, 22)],
    ["Christmas", observed(rolledDay(year, 12, 25))],
  ];
}

/** Why the exchange is closed on a day, such as "a Saturday" or "Good Friday". Undefined if it is open. */
export function closureOn(day: Day): string | undefined {
  const weekday = weekdayOf(day);
  if (weekday === SATURDAY || weekday === SUNDAY) return `a ${WEEKDAYS[weekday]}`;
  return holidaysOf(partsOf(day)[0]).find(([, holiday]) => holiday === day)?.[0];
}

function openOnOrBefore(day: Day): Day {
  return closureOn(day) ? openOnOrBefore(addDays(day, -1)) : day;
}

/** The last day before this one on which the exchange was open. */
export function openDayBefore(day: Day): Day {
  return openOnOrBefore(addDays(day, -1));
}

export const EXPIRY_CALENDARS = ["standard", "vix"] as const;
export type ExpiryCalendar = (typeof EXPIRY_CALENDARS)[number];

/**
 * A standard month expires on its third Friday, and a VIX month 30 days before the next month's standard expiry. If the
 * exchange is closed then, either moves to the business day before.
 */
export function monthlyExpiry(year: number, month: number, calendar: ExpiryCalendar = "standard"): Day {
  return openOnOrBefore(
    calendar === "vix" ? addDays(monthlyExpiry(year, month + 1), -30) : weekdayFrom(FRIDAY, year, month, 15),
  );
}

export function weekdayName(day: Day): string {
  return WEEKDAYS[weekdayOf(day)] ?? "";
}

/** "Jan 15, 2027". */
export function formatDay(day: Day): string {
  const [year, month, date] = partsOf(day);
  return `${MONTHS[month - 1]?.slice(0, 3)} ${date}, ${year}`;
}
