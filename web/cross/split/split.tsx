import type { ReactElement, ReactNode } from "react";
import type { Case, Outcome } from "../../../shared/allocation/allocate.ts";
import type { CboeSettings } from "../../../shared/allocation/cboe/case.ts";
import { ruleSetName } from "../../../shared/allocation/cboe/rule-set.ts";
import { listed } from "../../../shared/base/text.ts";
import { ownerOf } from "../../../shared/cross/model/owners.ts";
import type { Explain } from "./explain-cboe.ts";
import { FillTable, linesOf } from "./fill-table.tsx";
import { type PartyNames, SplitBar } from "./split-bar.tsx";
import { StepList } from "./step-list.tsx";
import type { Terms } from "./terms.ts";

type Props = {
  situation: Case;
  outcome: Outcome;
  terms: Terms;
  explain?: Explain;
  names?: PartyNames;
  barClassName?: string;
  children?: ReactNode;
};

export function RuleSetLine({ settings }: { settings: Partial<CboeSettings> | undefined }): ReactElement {
  return <p className="text-soft text-xs normal-nums wrap-anywhere">Rule set: {ruleSetName(settings)}</p>;
}

/** Each party's contracts and dollars, then the steps. Side by side where there is room. */
export function Reasons({
  situation,
  outcome,
  terms,
  explain,
}: Pick<Props, "situation" | "outcome" | "terms" | "explain">): ReactElement {
  const filled = new Set(outcome.fills.map(({ id }) => id));
  const passedOver =
    situation.rulebook === "cboe-2000"
      ? (situation.interest ?? []).filter(
          (row) => row.standing === "late" && row.size > 0 && row.side !== situation.order.side && !filled.has(row.id),
        )
      : [];
  return (
    <div className="@container">
      <div className="grid items-start gap-x-8 gap-y-3 @2xl:grid-cols-2">
        {outcome.fills.length > 0 && (
          <div className="min-w-0">
            <FillTable lines={linesOf(outcome, terms.style, explain)} terms={terms} />
            {passedOver.length > 0 && (
              <p className="border-t pt-1.5 text-soft text-xs">
                Nothing for{" "}
                {listed(passedOver.map(({ id }) => (ownerOf(id) === id ? id : `${ownerOf(id)}'s added size`)))}: late
                orders come after the contra order and the DPM.
              </p>
            )}
          </div>
        )}
        <div className="flex min-w-0 flex-col gap-2">
          <StepList situation={situation} steps={outcome.steps} style={terms.style} explain={explain} />
          {situation.rulebook === "cboe-2000" && <RuleSetLine settings={situation.settings} />}
        </div>
      </div>
    </div>
  );
}

export function Split({ situation, outcome, terms, explain, names, barClassName, children }: Props): ReactElement {
  return (
    <div className="flex flex-col gap-3">
      <div className={barClassName}>
        <SplitBar totals={outcome.totals} names={names} hasTerms />
      </div>
      {children}
      <Reasons situation={situation} outcome={outcome} terms={terms} explain={explain} />
    </div>
  );
}
