import type { ReactElement, ReactNode } from "react";
import { allocate, type Case, type Step } from "../../shared/allocation/allocate.ts";
import { formatCitation } from "../../shared/allocation/citation.ts";
import { stepInWords } from "../../shared/training/drills/split-question.ts";
import type { Grade } from "../../shared/training/question.ts";
import { Figure } from "../ui/figure.tsx";
import { Notice } from "../ui/notice.tsx";

/** The steps, in the names that the question gave its parties. */
function Working({ situation, steps }: { situation: Case; steps: readonly Step[] }): ReactElement {
  return (
    <ol aria-label="Steps" className="flex flex-col gap-1.5">
      {steps.map((step, index) => (
        <li key={`${step.kind} ${step.base} ${step.price}`} className="flex gap-2.5">
          <span className="flex size-5 shrink-0 items-center justify-center rounded-full bg-raised font-semibold text-[11px] text-soft">
            {index + 1}
          </span>
          <div>
            <p className="text-[13px] leading-5">
              <Figure>{stepInWords(situation, step)}</Figure>
            </p>
            <p className="text-[11px] text-soft">{step.rules.map(formatCitation).join(" · ")}</p>
          </div>
        </li>
      ))}
    </ol>
  );
}

/** The mistake by name, the right answer, and then the steps. */
export function Feedback({
  grade: { isRight, mistakes, solution, worked },
  children,
}: {
  grade: Grade;
  children?: ReactNode;
}): ReactElement {
  const outcome = worked && allocate(worked);
  return (
    <div className="flex flex-col gap-3">
      {mistakes.map(({ name, correction }) => (
        <Notice key={name} tone="bad">
          <strong className="block text-base">{name}</strong> <Figure>{correction}</Figure>
        </Notice>
      ))}
      <Notice tone={isRight ? "good" : "info"}>
        <strong className={isRight ? "block text-base" : ""}>{isRight ? "Right" : "The answer:"}</strong>{" "}
        <Figure>{solution}</Figure>
      </Notice>
      {children}
      {worked && outcome?.ok && <Working situation={worked} steps={outcome.steps} />}
    </div>
  );
}
