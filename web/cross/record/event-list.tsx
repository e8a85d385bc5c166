import type { ReactElement } from "react";
import { Link } from "wouter";
import { history } from "../../../shared/cross/record/narrate.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { formatPreciseTime } from "../../../shared/market/exchange-time.ts";
import { Figure } from "../../ui/figure.tsx";
import { scrollToTop } from "../../ui/page/scroll-to-top.ts";

type Props = { record: CrossRecord; current?: number; className?: string };

/** Every event, each a link to its moment in the replay. */
export function EventList({ record, current, className = "" }: Props): ReactElement {
  return (
    <section aria-labelledby="events" className={`panel p-4 ${className}`}>
      <h2 id="events" className="caption mb-2">
        Every event, in order
      </h2>
      <ol className="text-[13px]">
        {history(record.entries).map(({ entry: { sequence, at, actor, event }, text, isUndone }) => (
          <li key={sequence} className="break-inside-avoid border-t">
            <Link
              href={`/review/cross/${record.id}/event/${sequence}`}
              aria-current={sequence === current || undefined}
              onClick={scrollToTop}
              className="grid min-h-11 grid-cols-[1.5rem_5.6rem_1fr] items-center gap-1.5 py-1 hover:bg-raised aria-[current]:bg-pressed print:min-h-0"
            >
              <span className="text-soft">{sequence}</span> <span className="text-soft">{formatPreciseTime(at)}</span>{" "}
              <span className="normal-nums wrap-anywhere">
                <span className={isUndone ? "text-soft line-through" : ""}>
                  <Figure>{text}</Figure>
                </span>
                {isUndone && <span className="text-soft"> (undone)</span>}
                {event.type !== "MarketLapsed" && (actor.name || actor.role !== "broker") && (
                  <span className="text-soft"> · by {actor.name || `the ${actor.role}`}</span>
                )}
              </span>
            </Link>
          </li>
        ))}
      </ol>
    </section>
  );
}
