import type { ReactElement, ReactNode } from "react";
import type { Outcome } from "../../../shared/allocation/allocate.ts";
import { FillTable, linesOf, type Terms } from "./fill-table.tsx";
import { type PartyNames, SplitBar } from "./split-bar.tsx";
import { StepList } from "./step-list.tsx";

type Props = { outcome: Outcome; terms: Terms; names?: PartyNames; barClassName?: string; children?: ReactNode };

/** Each party's contracts and dollars, then the steps. Side by side where there is room. */
export function Reasons({ outcome, terms }: Pick<Props, "outcome" | "terms">): ReactElement {
  return (
    <div className="@container">
      <div className="grid items-start gap-x-8 gap-y-3 @2xl:grid-cols-2">
        {outcome.fills.length > 0 && <FillTable lines={linesOf(outcome, terms.style)} terms={terms} />}
        <StepList steps={outcome.steps} style={terms.style} />
      </div>
    </div>
  );
}

export function Split({ outcome, terms, names, barClassName, children }: Props): ReactElement {
  return (
    <div className="flex flex-col gap-3">
      <div className={barClassName}>
        <SplitBar totals={outcome.totals} names={names} />
      </div>
      {children}
      <Reasons outcome={outcome} terms={terms} />
    </div>
  );
}
