import { type ReactElement, useMemo, useState } from "react";
import { viewOf } from "../../../../shared/cross/entry/view.ts";
import { evolve } from "../../../../shared/cross/model/evolve/evolve.ts";
import type { Cross } from "../../../../shared/cross/model/state.ts";
import { narrate } from "../../../../shared/cross/record/narrate.ts";
import type { CrossRecord } from "../../../../shared/cross/record/record.ts";
import { formatDuration } from "../../../../shared/market/exchange-time.ts";
import { formatMarket } from "../../../../shared/market/market.ts";
import { totalsShown } from "../../../cross/split/shown.ts";
import { SplitBar } from "../../../cross/split/split-bar.tsx";
import { partyNames } from "../../../cross/split/terms.ts";
import { PhaseTag } from "../../../cross/status/phase-tag.tsx";
import { Figure } from "../../../ui/figure.tsx";
import { ReplayControl } from "../../../ui/replay-control.tsx";
import { Tape } from "../tape.tsx";

type Moment = { cross: Cross; text: string; isYours: boolean };

/** The state after each event, except the simulation's price updates, which the chart shows. */
function momentsOf({ entries }: CrossRecord): Moment[] {
  let cross: Cross | undefined;
  return entries.flatMap((entry) => {
    const text = narrate(entry.event, cross);
    cross = evolve(cross, entry);
    const isNoise =
      entry.actor.role !== "broker" && (entry.event.type === "UnderlyingNoted" || entry.event.type === "TicketAmended");
    return isNoise
      ? []
      : [{ cross, text, isYours: entry.actor.role === "broker" && entry.event.type !== "MarketLapsed" }];
  });
}

export function PitReplay({ record }: { record: CrossRecord }): ReactElement | undefined {
  const moments = useMemo(() => momentsOf(record), [record]);
  const [position, setPosition] = useState(moments.length);
  const moment = moments[position - 1];
  if (!moment) return undefined;
  const { cross, text, isYours } = moment;
  const view = viewOf(cross, [], undefined);
  return (
    <section aria-labelledby="replay" className="panel flex flex-col gap-3 p-4">
      <div className="flex items-center gap-2">
        <h2 id="replay" className="caption flex-1">
          Replay
        </h2>
        {view.priced && (
          <p className="font-semibold">
            <Figure>{formatMarket(view.priced.market, view.style)}</Figure>
          </p>
        )}
        <PhaseTag phase={cross.phase} />
      </div>
      <SplitBar totals={totalsShown(view)} names={partyNames(cross.ticket.contra.kind)} />
      <Tape entries={record.entries} round={cross.round} upTo={cross.last.sequence} className="my-1 h-20 w-full" />
      <ReplayControl
        labels={{ earlier: "Earlier", slider: "Moment", later: "Later" }}
        position={position}
        count={moments.length}
        valueText={text}
        onChange={setPosition}
      />
      <p role="status" className="min-h-10">
        <span className="mr-2 text-soft">{formatDuration(cross.last.at - cross.receivedAt)}</span>{" "}
        {isYours && <strong>You: </strong>}
        <Figure>{text}</Figure>
      </p>
    </section>
  );
}
