import { RotateCcw } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { SAMPLE_CLASS } from "../../../shared/cross/model/option-class.ts";
import { type Lesson, movesBefore, type Task } from "../../../shared/training/course/lesson.ts";
import { wrongMove } from "../../../shared/training/course/wrong-move.ts";
import { PracticeCross, usePracticeRecord } from "../practice-cross.tsx";
import { PracticeStore } from "../practice-store.ts";
import { Coach } from "./coach.tsx";

type Props = { lesson: Lesson; step: number; task: Task; onNext: () => void };

/** Each step builds its own practice cross, so a reload or a mistake costs only that step. Key it by the step. */
export function TaskStep({ lesson, step, task, onNext }: Props): ReactElement {
  const [take, setTake] = useState({ number: 0, isShown: false });
  const [scene, setScene] = useState<{ practice: PracticeStore; number: number }>();
  const record = usePracticeRecord(scene?.practice);

  useEffect(() => {
    let isWanted = true;
    const practice = new PracticeStore(SAMPLE_CLASS);
    void practice
      .stage(lesson.ticket, lesson.contra)
      .then(() => practice.play([...movesBefore(lesson, step), ...(take.isShown ? task.solution : [])]))
      .then(() => isWanted && setScene({ practice, number: take.number }));
    return () => {
      isWanted = false;
    };
  }, [lesson, step, task, take]);

  const [doneIn, setDoneIn] = useState<number>();
  if (record && doneIn !== scene?.number && task.isDone(record.cross)) setDoneIn(scene?.number);
  const isDone = doneIn === take.number;
  const fault = record && !isDone && scene?.number === take.number ? wrongMove(task, record) : undefined;
  const again = (isShown: boolean): void => setTake({ number: take.number + 1, isShown });
  const finish = isDone
    ? { label: "Next step", isNow: true, onTap: onNext }
    : { label: "Start this step again", onTap: () => again(false) };
  return (
    <>
      <Coach
        lesson={lesson}
        step={step}
        say={isDone ? task.lesson : task.say}
        hints={task.hints}
        isDone={isDone}
        fault={fault}
        onShow={() => again(true)}
      >
        {!isDone && (
          <button type="button" className="button px-0" aria-label="Restart this step" onClick={() => again(false)}>
            <RotateCcw size={16} />
          </button>
        )}
      </Coach>
      {scene && record && (
        <PracticeCross key={scene.number} practice={scene.practice} record={record} finish={finish} />
      )}
    </>
  );
}
