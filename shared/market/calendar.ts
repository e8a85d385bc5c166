/** A calendar day as YYYY-MM-DD. It is not an instant, and no time zone can move it. */
export type Day = string;

export const MONTHS: readonly string[] =
  "January February March April May June July August September October November December".split(" ");

const FRIDAY = 5;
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

/** The third Friday, or the day before when the exchange is closed. */
export function monthlyExpiry(year: number, month: number): Day {
  const friday = 15 + ((FRIDAY - new Date(Date.UTC(year, month - 1, 15)).getUTCDay() + 7) % 7);
  const isGoodFriday = (month === 3 || month === 4) && goodFridayInMarch(year) === friday + (month - 3) * 31;
  // A Juneteenth that falls on a Saturday is observed on Friday the 18th.
  const isJuneteenth = month === 6 && year >= FIRST_JUNETEENTH_CLOSURE && (friday === 19 || friday === 18);
  return `${year}-${String(month).padStart(2, "0")}-${friday - (isGoodFriday || isJuneteenth ? 1 : 0)}`;
}

/** "Jan 15, 2027". */
export function formatDay(day: Day): string {
  const [year, month, date] = partsOf(day);
  return `${MONTHS[month - 1]?.slice(0, 3)} ${date}, ${year}`;
}
