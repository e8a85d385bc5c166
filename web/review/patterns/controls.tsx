import { X } from "lucide-react";
import { type ReactElement, use } from "react";
import { Link, useLocation } from "wouter";
import { capitalized } from "../../../shared/base/text.ts";
import { addDays, type Day } from "../../../shared/market/calendar.ts";
import type { Dates } from "../../../shared/review/export/dates.ts";
import { DIMENSIONS, nameOrNone } from "../../../shared/review/patterns/groups.ts";
import { Segmented, TextField } from "../../ui/form/field.tsx";
import { addressOf, ViewContext } from "./view-context.tsx";

export const ALL_DATES: Dates = { from: "", to: "" };
const LAST_DAY = "9999-12-31";

export function lastDays(count: number, today: Day): Dates {
  return { from: addDays(today, 1 - count), to: today };
}

export function DateControls({ dates, today }: { dates: Dates; today: Day }): ReactElement {
  const view = use(ViewContext);
  const [, navigate] = useLocation();
  const presets: [string, Dates][] = [
    ["Today", lastDays(1, today)],
    ["7 days", lastDays(7, today)],
    ["30 days", lastDays(30, today)],
    ["Year", lastDays(365, today)],
    ["All", ALL_DATES],
  ];
  // A date is typed a digit at a time, and Back should not step through those.
  const type = (typed: Partial<Dates>): void =>
    navigate(addressOf({ ...view, dates: { ...dates, ...typed } }), { replace: true });
  return (
    <>
      <Segmented
        label="Dates"
        className="max-md:col-span-full md:flex-[2_1_19rem]"
        value={presets.find(([, { from, to }]) => from === dates.from && to === dates.to)?.[0] ?? ""}
        options={presets.map(([name]) => [name, name])}
        onChange={(chosen) => navigate(addressOf({ ...view, dates: presets.find(([name]) => name === chosen)?.[1] }))}
      />
      <TextField
        label="From"
        type="date"
        className="md:flex-[1_1_9.5rem]"
        max={LAST_DAY}
        value={dates.from}
        onChange={(from) => type({ from })}
      />
      <TextField
        label="To"
        type="date"
        className="md:flex-[1_1_9.5rem]"
        max={LAST_DAY}
        value={dates.to}
        error={dates.to && dates.to < dates.from ? "This is before From." : undefined}
        onChange={(to) => type({ to })}
      />
    </>
  );
}

/** A button for each name that the screen is narrowed to, which widens it again. */
export function Narrowing(): ReactElement | null {
  const view = use(ViewContext);
  const narrowed = DIMENSIONS.filter((dimension) => view.only[dimension] !== undefined);
  if (narrowed.length === 0) return null;
  return (
    <div className="col-span-full flex w-full flex-wrap items-center gap-1.5">
      <span className="pr-1 font-medium text-soft text-xs">Only</span>
      {narrowed.map((dimension) => (
        <Link
          key={dimension}
          href={addressOf({ ...view, only: { ...view.only, [dimension]: undefined } })}
          className="button button-strong wrap-anywhere"
        >
          <span className="sr-only">Stop showing only </span>
          {capitalized(dimension)}: {nameOrNone(view.only[dimension] ?? "")} <X size={16} className="shrink-0" />
        </Link>
      ))}
    </div>
  );
}
