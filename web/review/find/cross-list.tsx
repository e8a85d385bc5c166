import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactElement, useRef } from "react";
import { Link } from "wouter";
import { formatTie } from "../../../shared/cross/model/tie.ts";
import type { Summary } from "../../../shared/cross/record/summary.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { SIDE_NAMES } from "../../cross/labels.ts";
import { PhaseTag } from "../../cross/status/phase-tag.tsx";
import { EndingTags, FlagTag, Prices } from "./outcome.tsx";

const ROW_PIXELS = 72;

function Row(summary: Summary): ReactElement {
  const { id, number, day, receivedAt, side, quantity, legs, phase, filled, flags, parties, isVoid } = summary;
  return (
    <Link
      href={`/review/cross/${id}`}
      className="grid h-full grid-cols-[minmax(0,1fr)_auto] content-center items-center gap-x-3 px-4 hover:bg-raised md:grid-cols-[minmax(0,4fr)_7rem_minmax(0,3fr)] md:gap-x-4"
    >
      <span className="min-w-0 max-md:contents">
        <span className="col-span-full block truncate font-semibold">
          <span className="font-normal text-soft">#{number}</span> {SIDE_NAMES[side]} {formatQuantity(quantity)}{" "}
          {formatLegs(legs)}
        </span>{" "}
        <span className="block truncate text-soft text-xs">
          {formatDay(day)} {formatTime(receivedAt)} · {summary.tie && `${formatTie(summary.tie)} · `}
          {parties.join(", ")}
        </span>
      </span>{" "}
      <Prices summary={summary} />{" "}
      <span className="flex gap-1 overflow-hidden max-md:col-span-full md:max-h-11 md:flex-wrap md:justify-end">
        {flags.includes("open-dispute") && <FlagTag flag="open-dispute" summary={summary} />}
        <EndingTags summary={summary} />
        {flags
          .filter((flag) => !["open-dispute", "ruled", isVoid ? "did-not-trade" : phase].includes(flag))
          .map((flag, index) => (
            <FlagTag key={flag} flag={flag} summary={summary} className={index > 0 ? "max-md:sr-only" : ""} />
          ))}
        {/* Beside a finding, a green "Executed" would read as approval. */}
        {(phase !== "executed" || filled < quantity || flags.length === 0) && (
          <PhaseTag phase={phase} isPartial={filled < quantity} isVoid={isVoid} />
        )}
      </span>
    </Link>
  );
}

/** A virtualized list: only the rows in view are rendered. */
export function CrossList({ summaries }: { summaries: Summary[] }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: summaries.length,
    getScrollElement: () => box.current,
    estimateSize: () => ROW_PIXELS,
    overscan: 6,
  });
  return (
    <div ref={box} className="max-h-[max(24rem,calc(100dvh-20.5rem))] overflow-y-auto">
      <ul aria-label="Crosses" className="relative" style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const summary = summaries[index];
          return (
            summary && (
              <li
                key={summary.id}
                aria-setsize={summaries.length}
                aria-posinset={index + 1}
                className="absolute inset-x-0 border-t"
                style={{ top: start, height: ROW_PIXELS }}
              >
                <Row {...summary} />
              </li>
            )
          );
        })}
      </ul>
    </div>
  );
}
