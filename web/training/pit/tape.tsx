import type { ReactElement } from "react";
import { moveOf } from "../../../shared/cross/model/lapse.ts";
import type { Round } from "../../../shared/cross/model/state.ts";
import type { Entry } from "../../../shared/cross/record/record.ts";
import { Sparkline } from "../progress/sparkline.tsx";

type Props = { entries: readonly Entry[]; round: Round | undefined; upTo?: number; className: string };

/**
 * The underlying so far, between the two prices that would end the market. Floats are safe here: they only place
 * pixels.
 */
export function Tape({ entries, round, upTo = entries.length, className }: Props): ReactElement {
  const prices = (some: readonly Entry[]): number[] =>
    some.flatMap(({ event }) => (event.type === "UnderlyingNoted" ? [Number(event.price)] : []));
  const values = prices(entries);
  const move = round?.reference === undefined ? undefined : moveOf(round, round.reference);
  const guides = move ? [move.low.toNumber(), move.high.toNumber()] : [];
  const [first = 80] = values;
  return (
    <div className={`flex items-center gap-3 ${className}`}>
      <span className="caption">XYZ</span>
      <Sparkline
        label="The underlying's price over time"
        values={values}
        range={[guides[0] ?? first - 0.05, guides[1] ?? first + 0.05]}
        guides={guides}
        marked={prices(entries.slice(0, upTo)).length - 1}
        className="h-full min-w-0 flex-1"
      />
    </div>
  );
}
