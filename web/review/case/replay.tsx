import { type ReactElement, useEffect, useMemo, useRef, useState } from "react";
import { useLocation } from "wouter";
import { history } from "../../../shared/cross/record/narrate.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { memoryStore } from "../../../shared/cross/store/memory-store.ts";
import { formatPreciseTime } from "../../../shared/market/exchange-time.ts";
import { statesOf } from "../../../shared/review/timeline.ts";
import { CrossScreen } from "../../cross/cross-screen.tsx";
import { Practice } from "../../cross/practice.ts";
import { EventList } from "../../cross/record/event-list.tsx";
import { useClasses } from "../../data/queries.ts";
import { StoreProvider } from "../../data/store-provider.tsx";
import { Figure } from "../../ui/figure.tsx";
import { ReplayControl } from "../../ui/replay-control.tsx";
import { MarketChart } from "./market-chart.tsx";

/** Safari limits how often the address may change, so it is updated only once the slider has stopped. */
const ADDRESS_DELAY_MILLISECONDS = 200;
const REPLAY = { shouts: {}, isReplay: true };

/** The real cross screen as it was at one event, read-only and with its clock stopped. */
function ScreenThen({ record }: { record: CrossRecord }): ReactElement {
  const classes = useClasses().data ?? [];
  const clock = useRef(0);
  clock.current = record.cross.last.clock;
  const [store] = useState(() => memoryStore(() => clock.current));
  const { round } = record.cross;
  return (
    <div inert className="-mx-2 flex flex-col md:-m-3 max-md:[&_.pinned]:static! tall:h-[62rem] wide:h-[42rem]">
      <StoreProvider store={store}>
        <Practice value={REPLAY}>
          <CrossScreen
            key={record.entries.length}
            record={record}
            classes={round ? [round.optionClass] : classes}
            finish={{ label: "Open the receipt", onTap: () => undefined }}
          />
        </Practice>
      </StoreProvider>
    </div>
  );
}

export function Replay({ record, sequence }: { record: CrossRecord; sequence: number }): ReactElement {
  const [, navigate] = useLocation();
  const { id, entries } = record;
  const states = useMemo(() => statesOf(entries), [entries]);
  const lines = useMemo(() => history(entries), [entries]);
  const [scrubbed, setScrubbed] = useState<number>();
  const shown = scrubbed ?? sequence;
  const line = lines[shown - 1];

  useEffect(() => {
    if (scrubbed === undefined) return;
    const timeout = setTimeout(() => {
      navigate(`/review/cross/${id}/event/${scrubbed}`, { replace: true });
      setScrubbed(undefined);
    }, ADDRESS_DELAY_MILLISECONDS);
    return () => clearTimeout(timeout);
  }, [scrubbed, id, navigate]);

  return (
    <>
      <section aria-label="Timeline" className="panel grid items-center gap-x-6 px-4 py-2 lg:grid-cols-2">
        <div>
          <ReplayControl
            labels={{ earlier: "Earlier event", slider: "Event", later: "Later event" }}
            position={shown}
            count={entries.length}
            valueText={line?.text}
            onChange={setScrubbed}
          />
          <p role="status" className="mt-1 line-clamp-3 min-h-10">
            <span className="block text-soft text-xs">
              Event {shown} of {entries.length} · {formatPreciseTime(line?.entry.at ?? 0)} ·{" "}
              {line?.entry.actor.name || `the ${line?.entry.actor.role}`}
            </span>
            <strong>
              <Figure>{line?.text ?? ""}</Figure>
            </strong>
          </p>
        </div>
        <MarketChart entries={entries} cursor={line?.entry.at} className="h-14" />
      </section>
      <ScreenThen record={{ id, entries: entries.slice(0, shown), cross: states[shown - 1] ?? record.cross }} />
      <EventList record={record} current={shown} />
    </>
  );
}
