import { RotateCcw } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { SAMPLE_CLASS } from "../../../shared/cross/model/option-class.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { judgeOf } from "../../../shared/training/course/judge-task.ts";
import { type Control, type Lesson, movesBefore, type Task } from "../../../shared/training/course/lesson.ts";
import { PracticeCross, usePracticeRecord } from "../practice-cross.tsx";
import { PracticeStore } from "../practice-store.ts";
import { Coach } from "./coach.tsx";
import { useSpotlight } from "./use-spotlight.ts";

type Props = { lesson: Lesson; step: number; task: Task; onNext: () => void };

export function RestartButton({ onTap }: { onTap: () => void }): ReactElement {
  return (
    <button type="button" className="button px-0" aria-label="Start again" onClick={onTap}>
      <RotateCcw size={16} />
    </button>
  );
}

/** Each step builds its own practice cross, so a reload or a mistake costs only that step. Key it by the step. */
export function TaskStep({ lesson, step, task, onNext }: Props): ReactElement {
  const [run, setRun] = useState({ number: 0, isShown: false });
  const [scene, setScene] = useState<{ practice: PracticeStore; number: number }>();
  const record = usePracticeRecord(scene?.practice);

  useEffect(() => {
    let isWanted = true;
    const practice = new PracticeStore(SAMPLE_CLASS);
    void practice
      .stage(lesson.ticket, lesson.contra)
      .then(() => practice.play([...movesBefore(lesson, step), ...(run.isShown ? task.solution : [])]))
      .then(() => isWanted && setScene({ practice, number: run.number }));
    return () => {
      isWanted = false;
    };
  }, [lesson, step, task, run]);

  const today = record && exchangeDay(record.cross.receivedAt);
  const judge = useMemo(() => (today ? judgeOf(lesson, step, task, today) : undefined), [lesson, step, task, today]);
  const verdict = record && scene?.number === run.number ? judge?.(record.cross) : undefined;
  const [doneIn, setDoneIn] = useState<number>();
  if (verdict?.isDone && doneIn !== run.number) setDoneIn(run.number);
  const isDone = doneIn === run.number;
  // A wrong move has no cue of its own, so the one that it strayed from stays on screen.
  const [cue, setCue] = useState<string>();
  if (verdict?.cue && verdict.cue !== cue) setCue(verdict.cue);
  const isLook = task.solution.length === 0;
  const watch = task.watch ?? [];
  const use = isDone || isLook ? watch : (verdict?.use ?? []);
  const alsoLit: Control[] = isDone || isLook ? ["primary"] : watch;
  useSpotlight(use, use.length > 0 ? alsoLit : []);

  const again = (isShown: boolean): void => setRun({ number: run.number + 1, isShown });
  let finish = { label: "Start again", isNow: false, onTap: () => again(false) };
  // Watching a step done does not pass it.
  if (run.isShown) finish = { ...finish, label: "Now you do it", isNow: true };
  else if (isDone || isLook)
    finish = { label: lesson.steps.length > 1 ? "Next step" : "Finish", isNow: true, onTap: onNext };
  return (
    <>
      <Coach
        lesson={lesson}
        step={step}
        say={(isDone && task.explanation) || cue || task.say}
        isDone={isDone && !isLook}
        fault={isDone ? undefined : verdict?.fault}
        onShow={() => again(true)}
      >
        {!isDone && !isLook && <RestartButton onTap={() => again(false)} />}
      </Coach>
      {scene && record && (
        <PracticeCross key={scene.number} practice={scene.practice} record={record} task={task.say} finish={finish} />
      )}
    </>
  );
}
