import { type ReactElement, use, useMemo, useState } from "react";
import { Link } from "wouter";
import { listed } from "../../shared/base/text.ts";
import { formatTie } from "../../shared/cross/model/tie.ts";
import type { Summary } from "../../shared/cross/record/summary.ts";
import type { Day } from "../../shared/market/calendar.ts";
import { formatTime } from "../../shared/market/exchange-time.ts";
import { formatPrice } from "../../shared/market/price.ts";
import { formatQuantity as count } from "../../shared/market/quantity.ts";
import { formatLegs } from "../../shared/market/strategy.ts";
import { SIDE_NAMES, UNPRICED_NAME } from "../cross/labels.ts";
import { Countdown } from "../cross/status/countdown.tsx";
import { PhaseTag } from "../cross/status/phase-tag.tsx";
import { useNeighbourDays, useSetAside } from "../data/device/device.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { useList } from "../data/queries.ts";
import { Figure } from "../ui/figure.tsx";
import { Notice } from "../ui/notice.tsx";
import { DayStepper } from "../ui/page/day-stepper.tsx";
import { useVerifying } from "./use-verifying.ts";

/** A day can hold a thousand tickets, and drawing them all would slow every return to this screen. */
const ROWS_AT_A_TIME = 50;

function Row({ summary }: { summary: Summary }): ReactElement {
  const { id, number, receivedAt, side, quantity, legs, phase, filled, price, style, timer, firm, flags, adjusted } =
    summary;
  const isNullified = adjusted.length > 0 && adjusted.every(({ is }) => is === 0);
  const ruling = [
    ...(summary.trades ?? []).flatMap(({ adjustedPrice }) =>
      adjustedPrice === undefined ? [] : `price to ${formatPrice(adjustedPrice, style)}`,
    ),
    ...adjusted.map(({ id, was, is }) => `${id} ${count(was)} to ${count(is)}`),
  ].join(", ");
  const traded = price !== undefined && `${count(filled)} at ${formatPrice(price, style)}`;
  return (
    <li className="border-t [contain-intrinsic-size:auto_3.5rem] [content-visibility:auto]">
      <Link
        href={`/cross/${id}`}
        className="grid min-h-14 grid-cols-[2.5rem_1fr_auto] items-center gap-2 px-4 py-1.5 hover:bg-raised"
      >
        <span className="text-soft">{summary.owed ? "Own" : `#${number}`}</span>{" "}
        <span className="min-w-0">
          <span className="block truncate font-semibold normal-nums">
            <span className={side === "buy" ? "text-good" : "text-bad"}>{SIDE_NAMES[side]}</span> {count(quantity)}{" "}
            {formatLegs(legs)}
          </span>{" "}
          <span className="block truncate text-soft text-xs">
            <Figure>
              {[formatTime(receivedAt), traded, summary.tie && formatTie(summary.tie), firm]
                .filter(Boolean)
                .join(" · ")}
            </Figure>
          </span>{" "}
          {flags.includes("legs-unpriced") && (
            <span className="block truncate font-medium text-warn text-xs">
              {UNPRICED_NAME}. Open it to price them.{" "}
            </span>
          )}
          {(ruling || flags.includes("open-dispute")) && (
            <span className="block truncate font-medium text-warn text-xs">
              {ruling ? (isNullified ? "Nullified by an official" : `Adjusted: ${ruling}`) : "In dispute"}
            </span>
          )}
        </span>{" "}
        <span className="flex items-center gap-2">
          {timer && <Countdown deadline={timer.deadline} className="font-bold" />}{" "}
          <PhaseTag phase={phase} isPartial={filled < quantity} isVoid={summary.isVoid} />
        </span>
      </Link>
    </li>
  );
}

export function Blotter({ day, today }: { day: Day; today: Day }): ReactElement {
  const { data: summaries, isError } = useList({ day });
  const { earlier, later = day < today ? today : undefined, isEmpty } = useNeighbourDays(day).data ?? {};
  const isJoined = use(FloorSessionContext) !== undefined;
  const setAside = useSetAside().data?.map(({ name }) => name) ?? [];
  const [maxRows, setMaxRows] = useState(ROWS_AT_A_TIME);
  const shown = useMemo(() => summaries?.slice(-maxRows).reverse(), [summaries, maxRows]);
  const unchecked = useVerifying(shown);
  return (
    <section aria-labelledby="blotter" className="panel flex flex-1 flex-col has-[ul]:min-h-0">
      <div className="flex items-center py-2 pr-2 pl-4">
        <h2 id="blotter" className="flex-1 font-semibold text-lg">
          Blotter
        </h2>
        <DayStepper day={day} today={today} earlier={earlier} later={later} dayClassName="text-soft" />
      </div>
      {summaries?.length === 0 ? (
        <div className="flex flex-1 flex-col px-4 pb-3 tall:pb-2">
          <div className="flex min-h-11 flex-wrap items-center justify-between gap-x-3">
            <p className="text-soft">No tickets {day === today ? "yet today" : "on this day"}.</p>
            {isEmpty && !isJoined && (
              <Link href="/settings/backup" className="button button-quiet -mr-3 underline underline-offset-4">
                Restore from a backup
              </Link>
            )}
          </div>
          <p className="mt-auto text-soft text-xs">
            Outcry applies CBOE Rule 6.74 as it stood in 2000.{" "}
            {isJoined ? "The floor's administrator sets each class's figures." : "Enter your own rule set in Settings."}
          </p>
        </div>
      ) : (
        <ul aria-label="Tickets" className="overflow-y-auto pb-2">
          {shown?.map((summary) => (
            <Row key={summary.id} summary={summary} />
          ))}
          {summaries && summaries.length > maxRows && (
            <li className="border-t px-4 pt-2">
              <button type="button" className="button w-full" onClick={() => setMaxRows(maxRows * 4)}>
                Show earlier tickets
              </button>
            </li>
          )}
        </ul>
      )}
      {/* These notices arrive after the list, so they go below it, where they move no ticket. */}
      <div className="sticky bottom-0 mt-auto flex flex-col gap-2 rounded-b-xl bg-panel px-4 py-3 empty:hidden">
        {isError && (
          <Notice tone="bad">
            This browser's storage cannot be read, so nothing can be recorded. Private browsing can cause this.
          </Notice>
        )}
        {setAside.length > 0 && (
          <Notice
            tone="warn"
            action={
              <Link href="/settings/backup" className="button">
                Details
              </Link>
            }
          >
            Set aside:{" "}
            {listed(setAside.length > 3 ? [...setAside.slice(0, 3), `${setAside.length - 3} more`] : setAside)}.
          </Notice>
        )}
        {unchecked && (
          <Notice
            tone="bad"
            action={
              <button type="button" className="button" onClick={unchecked.retry}>
                Check again
              </button>
            }
          >
            Ticket {unchecked.number} could not be checked for damage. {unchecked.cause}
          </Notice>
        )}
      </div>
    </section>
  );
}
