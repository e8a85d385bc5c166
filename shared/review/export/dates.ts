import { type Refused, refuse } from "../../base/result.ts";
import { invalid } from "../../base/schema.ts";
import type { Entry } from "../../cross/record/record.ts";
import { isDay } from "../../market/calendar.ts";
import { exchangeDay, exchangeInstant } from "../../market/exchange-time.ts";
import type { Search } from "../search.ts";

// An export holds every ticket on which anything was recorded on its dates, so that today's ruling on last week's
// trade is in today's file.

/** Exchange days, both included. An empty one sets no bound. */
export type Dates = Pick<Search, "from" | "to">;
type Stamp = Pick<Entry, "at" | "clock">;

export function validateDates({ from, to }: Dates): Refused | undefined {
  for (const [field, day] of Object.entries({ from, to }))
    if (day !== "" && !isDay(day)) return invalid(field, "must be a date, like 2026-12-21");
  return to && to < from ? refuse("invalid", `The dates end on ${to}, before they begin on ${from}.`, "to") : undefined;
}

export function isWithin({ from, to }: Dates, day: string): boolean {
  return day >= from && (!to || day <= to);
}

/** An entry whose stamp was held up by a fast clock also counts on the day that it was truly made. */
export function hasEntryIn(dates: Dates, entries: readonly Stamp[]): boolean {
  return entries.some(
    ({ at, clock }) => isWithin(dates, exchangeDay(at)) || (clock !== undefined && isWithin(dates, exchangeDay(clock))),
  );
}

/**
 * A test that rules most tickets out by their day of receipt and their last entry, without opening their records. An
 * earlier ticket whose last entry cannot be read may have changed at any time.
 */
export function mayHaveEntryIn({ from, to }: Dates): (received: string, last: Stamp | undefined) => boolean {
  const start = from ? exchangeInstant(from, "00:00:00") : 0;
  return (received, last) =>
    received < from ? !last || last.at >= start : !to || received <= to || last?.clock !== undefined;
}
