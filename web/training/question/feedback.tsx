import type { ReactElement, ReactNode } from "react";
import { allocate } from "../../../shared/allocation/allocate.ts";
import { explain, styleOfCase } from "../../../shared/allocation/explain.ts";
import type { Grade } from "../../../shared/training/question.ts";
import { StepList } from "../../cross/split/step-list.tsx";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";

/** The mistake by name, the right answer, and then the steps. */
export function Feedback({ grade, children }: { grade: Grade; children?: ReactNode }): ReactElement {
  const { isRight, mistakes, solution, worked } = grade;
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
      {worked && outcome?.ok && (
        <StepList situation={worked} steps={outcome.steps} style={styleOfCase(worked)} explain={explain} />
      )}
    </div>
  );
}
