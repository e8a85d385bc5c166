import { accept, mapResult, type Result, refuse } from "../../../base/result.ts";
import { quoted } from "../../../base/text.ts";
import type { Day } from "../../../market/calendar.ts";
import { notADate, readStampDate, SERIAL_DAY } from "./dates.ts";
import { clockOf, fromSerial } from "./serial.ts";
import { type Stamp, stampIn } from "./stamp.ts";
import { atExchange, type Moment, readZone, type Zone } from "./zones.ts";

/** A time as a cell gives it. Without a day it is on the cross's date, and without a zone it is the exchange's. */
export type WrittenTime = { day?: Day; clock: string; zone?: Zone };
/** `zone` is the one in the column's title. */
export type TimeStyle = { readDate: (text: string) => Result<Day>; zone?: Zone };

const MIDNIGHT = "00:00:00";
const CLOCKS = [
  /^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,:](\d+))?)?(?![\d:.,])/,
  /^(\d\d?)\.([0-5]\d)\.([0-5]\d)(?:[.,](\d+))?(?![\d.])/,
  /^(\d\d?)([0-5]\d)([0-5]\d)(?:[.,](\d+))?(?![\d.])/,
  /^(\d\d)([0-5]\d)(?:([0-5]\d)((?:\d{3}){1,3}))?(?![\d.])/,
  /^(\d\d?)(?= ?[AP]\.?M)/,
];
const HALF_OF_DAY = /^ ?([AP])(?:\.? ?M\.?)?(?![A-Z])/;
/** Seconds since 1970, or thousandths, millionths or billionths of them, from 2001 to 2033. */
const UNIX_TIME = /^(1\d{9})(?:\.(\d+)|((?:\d{3}){0,3}))$/;

function notATime(text: string): Result<never> {
  return refuse("not-a-time", `${quoted(text)} is not a time. Write it like 09:30 or 14:05:30.250.`);
}

/** A time of day in capitals, perhaps with its zone. */
function readClock(text: string): Result<WrittenTime> {
  const found = CLOCKS.find((clock) => clock.test(text))?.exec(text);
  if (!found) return notATime(text);
  const [whole, hours, minutes = "0", seconds = "0", fraction] = found;
  const [marker = "", half] = HALF_OF_DAY.exec(text.slice(whole.length)) ?? [];
  if (Number(hours) > (half ? 12 : 23)) return notATime(text);
  const hour = half ? (Number(hours) % 12) + (half === "P" ? 12 : 0) : Number(hours);
  const clock = clockOf(hour * 3600 + Number(minutes) * 60 + Number(seconds), fraction);
  const rest = text.slice(whole.length + marker.length).replace(/^[ ,]+/, "");
  if (rest === "") return accept({ clock });
  const zone = readZone(rest);
  if (zone !== undefined) return accept({ clock, zone });
  const advice = "Give its offset, like -05:00, or its name, like America/New_York.";
  return refuse("not-a-time", `${quoted(rest)} is not a time zone that can be told for sure. ${advice}`);
}

/** A time that is one number: a spreadsheet's fraction of a day, or Unix time. */
function readNumber(text: string, { readDate, zone }: TimeStyle): WrittenTime | undefined {
  const [, seconds, decimals, digits] = UNIX_TIME.exec(text) ?? [];
  if (seconds) {
    const day = new Date(Number(seconds) * 1000).toISOString().slice(0, 10);
    return { day, clock: clockOf(Number(seconds) % 86_400, decimals ?? digits), zone: 0 };
  }
  const isSerial = /^(?:0|[3-6]\d{4})[.,]\d{3,}$|^[3-6]\d{4}[.,]\d+$/.test(text);
  const clock = isSerial ? fromSerial(text, {})?.clock : undefined;
  if (clock === undefined) return undefined;
  const day = SERIAL_DAY.test(text) ? readDate(text) : undefined;
  return { day: day?.ok ? day.value : undefined, clock, zone };
}

/** Undefined if the cell has a date alone. */
function timeOf(stamp: Stamp, style: TimeStyle): Result<WrittenTime | undefined> {
  const number = readNumber(stamp.date && stamp.time ? "" : stamp.date || stamp.time, style);
  if (number) return accept(number);
  if (stamp.time === "") return accept(undefined);
  const day = stamp.date === "" ? undefined : readStampDate(stamp, style.readDate);
  // Some spreadsheets put a time alone on their first day. Any other doubt about the day is the Date column's to settle.
  if (day && !day.ok && day.refusal.code !== "ambiguous-date" && !/\b(?:1899|190[04])\b/.test(stamp.date)) return day;
  return mapResult(readClock(stamp.time), ({ clock, zone }) => ({
    day: day?.ok && day.value > "1970-01-01" ? day.value : undefined,
    clock,
    zone: zone ?? style.zone ?? (stamp.isFix ? 0 : undefined),
  }));
}

/** A cell of the Time column. */
export function readTime(written: string, style: TimeStyle): Result<WrittenTime | undefined> {
  return timeOf(stampIn(written, "time"), style);
}

/** The time in a cell of the Date column. Midnight is how a date with no time is often written. */
export function readTimeInDate(written: string, style: TimeStyle): Result<WrittenTime | undefined> {
  return mapResult(timeOf(stampIn(written, "date"), style), (time) => (time?.clock === MIDNIGHT ? undefined : time));
}

/** The exchange's day for a cell of the Date column, which may be another than the one written in a distant zone. */
export function readDay(written: string, style: TimeStyle): Result<Day> {
  const stamp = stampIn(written, "date");
  const time = timeOf(stamp, style);
  if (time.ok && time.value?.day && time.value.clock !== MIDNIGHT)
    return accept(momentOf(time.value, time.value.day).day);
  const day = readStampDate(stamp, style.readDate);
  if (day.ok || day.refusal.code !== "not-a-date") return day;
  return notADate(written);
}

/** On the exchange's clock. A time with no day of its own stays on the cross's. */
export function momentOf({ day, clock, zone }: WrittenTime, crossDay: Day): Moment {
  const moment = atExchange({ day: day ?? crossDay, clock }, zone);
  return day ? moment : { day: crossDay, clock: moment.clock };
}

/** HH:MM:SS, with its milliseconds if it has any fraction of a second. */
export function formatClock(clock: string): string {
  return clock.length > 8 ? clock.padEnd(12, "0").slice(0, 12) : clock;
}
