import { Plus } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { Link } from "wouter";
import { hasTraded, type Phase } from "../../shared/cross/model/state.ts";
import { type Summary, summarize } from "../../shared/cross/record/summary.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { briefLegs } from "../../shared/market/strategy.ts";
import { UNPRICED_NAME } from "../cross/labels.ts";
import { Countdown } from "../cross/status/countdown.tsx";
import { PhaseTag } from "../cross/status/phase-tag.tsx";
import { useLastHeard } from "../data/last-heard.ts";
import { useListPart, useRecordPart } from "../data/queries.ts";
import { useUnsaved } from "../data/queues.ts";

type TabModel = {
  id: string;
  name: string;
  order: string;
  phase: Phase;
  isPartial: boolean;
  isVoid?: boolean;
  isUnpriced: boolean;
  deadline?: number;
};

function tabOf({ id, number, owed, side, quantity, legs, phase, filled, isVoid, timer, flags }: Summary): TabModel {
  return {
    id,
    name: owed ? "Own" : `#${number}`,
    order: `${side === "buy" ? "B" : "S"} ${formatQuantity(quantity)} ${briefLegs(legs)}`,
    phase,
    isPartial: filled > 0 && filled < quantity,
    isVoid,
    // While a remainder is before the crowd, the tab is for that.
    isUnpriced: flags.includes("legs-unpriced") && (hasTraded(phase) || phase === "cancelled"),
    deadline: timer?.deadline,
  };
}

function tabsOf(summaries: Summary[]): TabModel[] {
  return summaries.map(tabOf).reverse();
}

/** Brings a tab that is out of sight into view. One that is partly in view may be under the finger, and stays put. */
function reveal(tab: HTMLElement | null): void {
  const { left = 0, right = 0 } = tab?.getBoundingClientRect() ?? {};
  if (left >= innerWidth - 44 || right <= 44) tab?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function Tab({ tab, isCurrent }: { tab: TabModel; isCurrent: boolean }): ReactElement {
  const { id, name, order, phase, isPartial, deadline } = tab;
  const isUnsaved = useUnsaved(({ crosses }) => crosses.includes(id));
  const isLastHeard = useLastHeard(({ crosses }) => crosses.has(id));
  let state = <PhaseTag phase={phase} isPartial={isPartial} isVoid={tab.isVoid} />;
  if (isUnsaved && !isCurrent) state = <span className="tag text-bad">Not saved</span>;
  else if (tab.isUnpriced) state = <span className="tag text-warn">{UNPRICED_NAME}</span>;
  else if (deadline !== undefined && isLastHeard) state = <span className="tag text-warn">Last heard</span>;
  else if (deadline !== undefined) state = <Countdown deadline={deadline} className="font-bold" />;
  return (
    <Link
      href={`/cross/${id}`}
      className="tab md:pr-2"
      aria-current={isCurrent ? "page" : undefined}
      ref={isCurrent ? reveal : undefined}
    >
      <span className="text-soft">{name}</span> <span className="font-semibold normal-nums">{order}</span>{" "}
      <span className="flex w-19 justify-center *:whitespace-normal *:text-center *:leading-none">{state}</span>
    </Link>
  );
}

type FinishedProps = { id: string; last?: TabModel; isCurrent: boolean };

/** A ticket that has left the live list. Until its record is read, it stays as it was `last` listed. */
function FinishedTab({ id, last, isCurrent }: FinishedProps): ReactElement | undefined {
  const { data } = useRecordPart(id, (loaded) => (loaded.ok ? tabOf(summarize(loaded.value)) : "gone"));
  const tab = data === "gone" ? undefined : (data ?? last);
  return tab && <Tab tab={tab} isCurrent={isCurrent} />;
}

/**
 * Every ticket that is live or has legs to price, newest first, each with its own clock. A tab keeps its place and
 * width: a ticket that finishes stays, and one that arrives goes last, until the broker leaves this screen.
 */
export function TicketTabs({ current, children }: { current?: string; children?: ReactNode }): ReactElement {
  const live = useListPart({ live: true }, tabsOf).data ?? [];
  const unsaved = useUnsaved(({ crosses }) => crosses);
  const [listed] = useState(() => new Map<string, TabModel | undefined>());
  for (const tab of live) listed.set(tab.id, tab);
  for (const id of unsaved) if (!listed.has(id)) listed.set(id, undefined);
  return (
    <div className="page-strip mb-0 pt-1 print:hidden">
      <nav aria-label="Live tickets" className="tabs h-11 gap-1.5">
        <Link href="/" aria-label="New ticket and blotter" className="tab" aria-current={current ? undefined : "page"}>
          <Plus size={15} />{" "}
          <span>
            New<span className="max-md:hidden"> ticket and blotter</span>
          </span>
        </Link>
        {[...listed].map(([id, tab]) =>
          tab && live.includes(tab) ? (
            <Tab key={id} tab={tab} isCurrent={id === current} />
          ) : (
            <FinishedTab key={id} id={id} last={tab} isCurrent={id === current} />
          ),
        )}
        {children}
      </nav>
    </div>
  );
}
