import { LRUCache } from "lru-cache";
import type { Day } from "../../../market/calendar.ts";
import { clockOf } from "./serial.ts";

/** Minutes ahead of UTC, or a name in the IANA database. */
export type Zone = number | string;
/** What a clock showed, and on which day. */
export type Moment = { day: Day; clock: string };

const EXCHANGE_ZONE = "America/Chicago";
/** People write EST all year, so an American abbreviation means that region's clock, whatever the season. */
const REGIONS: [RegExp, string][] = [
  [/^(?:E[SDP]?T|EST5EDT|EASTERN|NYC?)$/, "America/New_York"],
  [/^(?:C[SDP]?T|CST6CDT|CENTRAL|LOCAL|EXCHANGE)$/, EXCHANGE_ZONE],
  [/^(?:M[SDP]?T|MOUNTAIN)$/, "America/Denver"],
  [/^(?:P[SDP]?T|PACIFIC)$/, "America/Los_Angeles"],
  [/^(?:AK[SD]?T|ALASKAN?)$/, "America/Anchorage"],
  [/^(?:CET|MEZ|CENTRAL EUROPEAN)$/, "Europe/Paris"],
  [/^(?:EET|EASTERN EUROPEAN)$/, "Europe/Athens"],
  [/^(?:WET|UK|WESTERN EUROPEAN)$/, "Europe/London"],
  [/^(?:AET|AUSTRALIAN EASTERN)$/, "Australia/Sydney"],
];
/** Hours ahead of UTC. IST is left out: India, Ireland and Israel all use it. */
const FIXED: [RegExp, number][] = [
  [/^(?:Z|ZULU|UTC?|GMT|GREENWICH MEAN|(?:COORDINATED )?UNIVERSAL)$/, 0],
  [/^(?:BST|WEST|BRITISH SUMMER)$/, 1],
  [/^(?:CEST|MESZ|SAST|CENTRAL EUROPEAN SUMMER)$/, 2],
  [/^(?:EEST|MSK)$/, 3],
  [/^INDIA$/, 5.5],
  [/^(?:HKT|SGT|AWST|CHINA)$/, 8],
  [/^(?:JST|KST|JAPAN|KOREA)$/, 9],
  [/^AEST$/, 10],
  [/^AEDT$/, 11],
  [/^NZST$/, 12],
  [/^NZDT$/, 13],
  [/^(?:BRT|ADT)$/, -3],
  [/^(?:HST|HAWAII(?:AN)?)$/, -10],
];
const CONTINENTS = ["America", "Europe", "Asia", "Australia"];
/** An offset outranks any name after it, as in "GMT-0500 (Eastern Standard Time)". */
const OFFSET = /^(?:UTC|GMT)? ?([+-]) ?(\d\d?)(?::?([0-5]\d))?(?:$|[ ([])/;
const QUARTER_HOUR = 900_000;

const formats = new LRUCache<string, Intl.DateTimeFormat>({
  max: 50,
  memoMethod: (timeZone) => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }),
});
const offsets = new LRUCache<string, number>({ max: 20_000 });

function isKnown(name: string): boolean {
  try {
    return formats.memo(name) !== undefined;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

function offsetIn(text: string): number | undefined {
  const [, sign, hours, minutes = "0"] = OFFSET.exec(text) ?? [];
  return sign && Number(hours) <= 14 ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : undefined;
}

function findZone(written: string): Zone | undefined {
  const text = written.replace(/^[([](.*)[)\]]$/, "$1");
  const offset = offsetIn(text);
  if (offset !== undefined) return offset;
  const name = text
    .replace(/ ?[([][^([]*$|\./g, "")
    .replace(/^US |(?: (?:STANDARD|DAYLIGHT|SAVINGS?|PREVAILING|TIME))+$/g, "");
  const hours = FIXED.find(([spelling]) => spelling.test(name))?.[1];
  if (hours !== undefined) return hours * 60;
  const place = name.replaceAll(" ", "_");
  const places = place.includes("/") ? [place] : CONTINENTS.map((continent) => `${continent}/${place}`);
  return REGIONS.find(([spelling]) => spelling.test(name))?.[1] ?? places.find(isKnown);
}

const zones = new LRUCache<string, { zone?: Zone }>({ max: 1000, memoMethod: (text) => ({ zone: findZone(text) }) });

/** An abbreviation, a name, a city or an offset. */
export function readZone(text: string): Zone | undefined {
  return zones.memo(text.toUpperCase()).zone;
}

/** The zone that a column's name gives for all its times, as "Time (ET)" and "time_utc" do. */
export function zoneInTitle(title: string): Zone | undefined {
  const [, bracketed, lastWord] = /[([]([^()[\]]+)[)\]]$|[ _-]([a-z]{2,3})$/i.exec(title) ?? [];
  const text = bracketed ?? lastWord;
  return text === undefined ? undefined : readZone(text);
}

/** In milliseconds. Asking `Intl` is slow, and no zone changes its clocks within a quarter of an hour. */
function offsetAt(zone: Zone, instant: number): number {
  if (typeof zone === "number") return zone * 60_000;
  const key = `${zone} ${Math.floor(instant / QUARTER_HOUR)}`;
  const known = offsets.get(key);
  if (known !== undefined) return known;
  const shown = formats.memo(zone).format(instant);
  const offset = (offsetIn(shown.slice(shown.indexOf("GMT"))) ?? 0) * 60_000;
  offsets.set(key, offset);
  return offset;
}

/** What the exchange's clock showed at a moment in another zone. */
export function atExchange(moment: Moment, zone: Zone | undefined): Moment {
  if (zone === undefined || zone === EXCHANGE_ZONE) return moment;
  const wall = Date.parse(`${moment.day}T${moment.clock.slice(0, 8)}Z`);
  const instant = wall - offsetAt(zone, wall - offsetAt(zone, wall));
  const there = new Date(instant + offsetAt(EXCHANGE_ZONE, instant));
  const seconds = there.getUTCHours() * 3600 + there.getUTCMinutes() * 60 + there.getUTCSeconds();
  return { day: there.toISOString().slice(0, 10), clock: clockOf(seconds, moment.clock.slice(9)) };
}
