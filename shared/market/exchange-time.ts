import type { Day } from "./calendar.ts";

const CHICAGO = new Intl.DateTimeFormat("en-US", {
  timeZone: "America/Chicago",
  hourCycle: "h23",
  year: "numeric",
  month: "2-digit",
  day: "2-digit",
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
});

export function exchangeDay(instant: number): Day {
  const part = Object.fromEntries(CHICAGO.formatToParts(instant).map(({ type, value }) => [type, value]));
  return `${part.year}-${part.month}-${part.day}`;
}

/** HH:MM:SS in the exchange's zone, wherever the device is. */
export function formatTime(instant: number): string {
  // `format` is several times as fast as `formatToParts`, and its text ends in the time.
  return CHICAGO.format(instant).slice(-8);
}

export function formatPreciseTime(instant: number): string {
  return `${formatTime(instant)}.${String(instant % 1000).padStart(3, "0")}`;
}

/** The instant at which the exchange's clock shows `time` on `day`. */
export function exchangeInstant(day: Day, time: string): number {
  const daylight = Date.parse(`${day}T${time}-05:00`);
  return formatTime(daylight) === time ? daylight : Date.parse(`${day}T${time}-06:00`);
}

/** "0:42". Rounds up, so that a countdown shows 0:00 only once time is out. */
export function formatDuration(milliseconds: number): string {
  const seconds = Math.max(0, Math.ceil(milliseconds / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** A short wait, to a tenth and never rounded up: "1.2 seconds". */
export function formatSeconds(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 100) / 10;
  return `${seconds} second${seconds === 1 ? "" : "s"}`;
}

/** How old something is, in the one unit that suits: "45 s", "12 min", "5 h" or "3 days". */
export function formatAge(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  if (seconds < 100) return `${seconds} s`;
  if (seconds < 6000) return `${Math.round(seconds / 60)} min`;
  return seconds < 172_800 ? `${Math.round(seconds / 3600)} h` : `${Math.floor(seconds / 86_400)} days`;
}
