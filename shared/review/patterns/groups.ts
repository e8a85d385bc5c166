import { type Day, formatDay, MONTHS } from "../../market/calendar.ts";
import type { Stake, TradeFacts } from "./facts.ts";
import { isMember } from "./stakes.ts";

// The ways that trades are grouped. A group's key finds its trades again, and goes in the screen's address.

export const DIMENSIONS = ["broker", "firm", "member", "class"] as const;
export type Dimension = (typeof DIMENSIONS)[number];

/** "frm" and "FRM" are one firm. */
export function keyOfName(name: string): string {
  return name.trim().toUpperCase();
}

export function nameOrNone(name: string): string {
  return name.trim() || "Not named";
}

/** A member is the same party whether it was the DPM or one of the crowd. */
export function keyOfStake(stake: Stake): string {
  return `${isMember(stake) ? "member" : stake.party} ${keyOfName(stake.name)}`;
}

/** The names that a trade is counted under. Those of a file with no Broker column are under no broker. */
export function namesIn(trade: TradeFacts, dimension: Dimension): string[] {
  if (dimension === "member") return trade.stakes.filter(isMember).map(({ name }) => name);
  const name = trade[dimension];
  return name === undefined ? [] : [name];
}

/** Bands of the time given to the crowd, each up to its limit. */
export const BANDS = [
  { key: "0", name: "Under 3 s", underMilliseconds: 3000 },
  { key: "3", name: "3 to 6 s", underMilliseconds: 6000 },
  { key: "6", name: "6 to 10 s", underMilliseconds: 10_000 },
  { key: "10", name: "10 to 20 s", underMilliseconds: 20_000 },
  { key: "20", name: "20 s or more", underMilliseconds: Number.POSITIVE_INFINITY },
] as const;

export function bandOf({ givenMilliseconds: given }: TradeFacts): (typeof BANDS)[number] | undefined {
  return given === undefined ? undefined : BANDS.find(({ underMilliseconds }) => given < underMilliseconds);
}

/** A period's key is the start of this text: "2026", "2026-12", "2026-12-21" or "2026-12-21T09". */
export function stampOf({ day, time = "" }: TradeFacts): string {
  return `${day}T${time}`;
}

export const PERIOD_LENGTHS = { hour: 13, day: 10, month: 7, year: 4 } as const;
export type PeriodUnit = keyof typeof PERIOD_LENGTHS;

const DAY_MILLISECONDS = 86_400_000;

/** The finest unit that keeps a chart of these trades to a few dozen columns. */
export function periodUnitFor(trades: readonly TradeFacts[]): PeriodUnit {
  let first: Day = trades[0]?.day ?? "";
  let last = first;
  for (const { day } of trades) {
    if (day < first) first = day;
    if (day > last) last = day;
  }
  const daysApart = (Date.parse(last) - Date.parse(first)) / DAY_MILLISECONDS || 0;
  if (daysApart <= 1 && trades.every(({ time }) => time)) return "hour";
  if (daysApart <= 31) return "day";
  return daysApart <= 731 ? "month" : "year";
}

/** A period's name in full, as it fits under a column, and the name of the longer period that it is `within`. */
export function periodNames(key: string): { name: string; short: string; within: string } {
  const [year = "", month, date, hour] = key.split(/[-T]/);
  const monthName = MONTHS[Number(month) - 1];
  if (!monthName) return { name: year, short: year, within: "" };
  const brief = monthName.slice(0, 3);
  if (!date) return { name: `${monthName} ${year}`, short: brief, within: year };
  const day = formatDay(key.slice(0, PERIOD_LENGTHS.day));
  return hour
    ? { name: `${day}, from ${hour}:00`, short: `${hour}:00`, within: `${brief} ${Number(date)}` }
    : { name: day, short: String(Number(date)), within: brief };
}
