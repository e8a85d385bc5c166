import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactElement, useRef } from "react";
import { Link } from "wouter";
import { formatTie } from "../../../shared/cross/model/tie.ts";
import type { Summary } from "../../../shared/cross/record/summary.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { FLAG_NAMES } from "../../../shared/review/findings/finding.ts";
import { SIDE_NAMES } from "../../cross/labels.ts";
import { PhaseTag } from "../../cross/status/phase-tag.tsx";

const ROW_PIXELS = 72;

function Row(summary: Summary): ReactElement {
  const { id, number, day, receivedAt, side, quantity, legs, phase, filled, flags, parties, isVoid } = summary;
  return (
    <Link
      href={`/review/cross/${id}`}
      className="grid h-full content-center items-center gap-x-4 px-4 hover:bg-raised md:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]"
    >
      <span className="min-w-0">
        <span className="block truncate font-semibold">
          <span className="font-normal text-soft">#{number}</span> {SIDE_NAMES[side]} {formatQuantity(quantity)}{" "}
          {formatLegs(legs)}
        </span>{" "}
        <span className="block truncate text-soft text-xs">
          {formatDay(day)} {formatTime(receivedAt)} · {summary.tie && `${formatTie(summary.tie)} · `}
          {parties.join(", ")}
        </span>
      </span>{" "}
      <span className="flex gap-1 overflow-hidden md:max-h-11 md:flex-wrap md:justify-end">
        {flags
          .filter((flag) => flag !== (isVoid ? "did-not-trade" : phase))
          .map((flag, index) => (
            <span
              key={flag}
              className={`tag ${index > 1 ? "max-md:sr-only" : ""} ${flag === "open-dispute" ? "text-bad" : flag === "ruled" ? "text-soft" : "text-warn"}`}
            >
              {FLAG_NAMES[flag]}{" "}
            </span>
          ))}
        <PhaseTag phase={phase} isPartial={filled < quantity} isVoid={isVoid} />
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
