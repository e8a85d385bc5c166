import type { ReactElement } from "react";
import type { Case, Step } from "../../../shared/allocation/allocate.ts";
import { formatCitation } from "../../../shared/allocation/citation.ts";
import { sentenceIn } from "../../../shared/allocation/wording.ts";
import type { PriceStyle } from "../../../shared/market/price.ts";
import { Figure } from "../../ui/figure.tsx";
import { type Explain, explainCboe } from "./explain-cboe.ts";

type Props = { situation?: Case; steps: readonly Step[]; style: PriceStyle; marked?: number; explain?: Explain };

export function StepList({ situation, steps, style, marked, explain = explainCboe }: Props): ReactElement {
  return (
    <ol aria-label="Steps" className="flex flex-col gap-1.5">
      {steps.map((step, index) => (
        <li
          key={`${step.kind} ${step.base} ${step.price}`}
          className={`flex break-inside-avoid gap-2.5 ${index === marked ? "-mx-1.5 rounded-lg bg-warn/10 p-1.5" : ""}`}
        >
          <span className="flex size-5 shrink-0 items-center justify-center rounded-full bg-raised font-semibold text-[11px] text-soft">
            {index + 1}
          </span>
          <div>
            <p className="text-[13px] leading-5">
              <Figure>{sentenceIn(situation, explain(step, style))}</Figure>
            </p>
            {index === marked && <p className="font-semibold text-warn text-xs">The venues part here</p>}
            <p className="text-[11px] text-soft">{step.rules.map(formatCitation).join(" · ")}</p>
          </div>
        </li>
      ))}
    </ol>
  );
}
