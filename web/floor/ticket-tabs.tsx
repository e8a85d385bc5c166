import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { briefLegs } from "../../shared/market/strategy.ts";
import { Countdown } from "../cross/countdown.tsx";
import { PhaseTag } from "../cross/phase-tag.tsx";
import { useList } from "../data/queries.ts";

const TAB = "button shrink-0 bg-panel text-[13px] aria-[current]:border-ink";

function reveal(tab: HTMLElement | null): void {
  tab?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** Every live ticket, each with its own clock, one tap from any of them. */
export function TicketTabs({ current }: { current?: string }): ReactElement {
  // Running clocks come first, then the newest.
  const live = (useList({ live: true }).data ?? []).toReversed().sort((a, b) => Number(!a.timer) - Number(!b.timer));
  return (
    <nav
      aria-label="Live tickets"
      className="mx-auto -mb-1 flex w-full max-w-[1500px] shrink-0 gap-1.5 overflow-x-auto px-2 pt-2 md:px-3 print:hidden"
    >
      <Link href="/" aria-label="New ticket and blotter" className={TAB} aria-current={current ? undefined : "page"}>
        <Plus size={15} />{" "}
        <span>
          New<span className={current ? "max-md:hidden" : ""}> ticket and blotter</span>
        </span>
      </Link>
      {live.map(({ id, number, side, quantity, legs, phase, filled, timer, owed }) => (
        <Link
          key={id}
          href={`/cross/${id}`}
          className={TAB}
          aria-current={id === current ? "page" : undefined}
          ref={id === current ? reveal : undefined}
        >
          <span className="text-soft">{owed ? "Own" : `#${number}`}</span>{" "}
          <span className="font-semibold normal-nums">
            {side === "buy" ? "B" : "S"} {formatQuantity(quantity)} {briefLegs(legs)}
          </span>{" "}
          {timer ? (
            <Countdown deadline={timer.deadline} className="font-bold" />
          ) : (
            <PhaseTag phase={phase} isPartial={filled > 0} />
          )}
        </Link>
      ))}
    </nav>
  );
}
