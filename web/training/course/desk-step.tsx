import { type ComponentType, type ReactElement, Suspense, useState } from "react";
import type { Cross } from "../../../shared/cross/model/state.ts";
import type { DeskTask, Lesson } from "../../../shared/training/course/lesson.ts";
import { Coach } from "./coach.tsx";
import { RestartButton } from "./task-step.tsx";

/** The review desk, open at one cross of a fresh sample day. The app supplies it, since features do not import each other. */
export type SampleCase = ComponentType<{ name: string; onChange(cross: Cross): void }>;

type Props = { lesson: Lesson; step: number; task: DeskTask; Case: SampleCase; onNext: () => void };

/** Key it by the step. */
export function DeskStep({ lesson, step, task, Case, onNext }: Props): ReactElement {
  const [run, setRun] = useState<{ number: number; cross?: Cross }>({ number: 0 });
  const { isDone, fault } = run.cross ? task.judge(run.cross) : { isDone: false, fault: undefined };
  return (
    <>
      <Coach lesson={lesson} step={step} say={isDone ? task.explanation : task.say} isDone={isDone} fault={fault}>
        {isDone ? (
          <button type="button" className="button button-strong" onClick={onNext}>
            Next step
          </button>
        ) : (
          <RestartButton onTap={() => setRun({ number: run.number + 1 })} />
        )}
      </Coach>
      <div data-desk className="contents">
        <Suspense key={run.number}>
          <Case name={task.sample} onChange={(cross) => setRun(({ number }) => ({ number, cross }))} />
        </Suspense>
      </div>
    </>
  );
}
