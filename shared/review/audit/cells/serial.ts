import type { Day } from "../../../market/calendar.ts";

const SECONDS_A_DAY = 86_400;
const DAYS_TO_1970 = { from1900: 25_569, from1904: 24_107 };
/** The last day that a spreadsheet shows, in the year 9999. */
const LAST_SERIAL = 2_957_003;
/** A spreadsheet keeps this many digits of a number. Any after those are the noise of binary fractions. */
export const KEPT_DIGITS = 15;
const NANOSECOND_PLACES = 9;

/** `isWhole` says that the number has every digit that the spreadsheet held, and was not rounded for display. */
type SerialOptions = { is1904?: boolean; isWhole?: boolean };

/** HH:MM:SS, and then any fraction of a second without its last zeros. Such clocks sort as text. */
export function clockOf(seconds: number, fraction = ""): string {
  const two = (figure: number): string => String(Math.floor(figure)).padStart(2, "0");
  const digits = fraction.slice(0, NANOSECOND_PLACES).replace(/0+$/, "");
  return `${two(seconds / 3600)}:${two((seconds / 60) % 60)}:${two(seconds % 60)}${digits && `.${digits}`}`;
}

/**
 * A spreadsheet's count of days, with the time as its fraction. A number under 1 has no day. Few times are exact as a
 * fraction of a day, so the time given is the roundest that the digits allow: 11:30:00, and never 11:29:59.999.
 */
export function fromSerial(text: string, { is1904, isWhole }: SerialOptions): { day?: Day; clock: string } | undefined {
  const [, whole, part = ""] = /^(\d*)(?:[.,](\d*))?$/.exec(text) ?? [];
  if (whole === undefined || Number(whole) > LAST_SERIAL) return undefined;
  const mostPlaces = KEPT_DIGITS - whole.replace(/^0+/, "").length;
  const places = isWhole ? mostPlaces : Math.min(part.length, mostPlaces);
  const tolerance = 0.6 * SECONDS_A_DAY * 10 ** -places;
  const exact = Number(`0.${part}`) * SECONDS_A_DAY;
  let decimals = 0;
  while (decimals < NANOSECOND_PLACES && Math.abs(Number(exact.toFixed(decimals)) - exact) > tolerance) decimals++;
  const [seconds, fraction] = exact.toFixed(decimals).split(".");
  const days = Number(whole) + Math.floor(Number(seconds) / SECONDS_A_DAY);
  const clock = clockOf(Number(seconds) % SECONDS_A_DAY, fraction);
  if (days === 0) return { clock };
  const since1970 = days - (is1904 ? DAYS_TO_1970.from1904 : DAYS_TO_1970.from1900);
  return { day: new Date(since1970 * SECONDS_A_DAY * 1000).toISOString().slice(0, 10), clock };
}
