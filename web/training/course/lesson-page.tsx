import { type ReactElement, useMemo, useState } from "react";
import { Link } from "wouter";
import { COURSE } from "../../../shared/training/course/course.ts";
import { lessonRow } from "../../../shared/training/course/course-progress.ts";
import type { Lesson, Quiz } from "../../../shared/training/course/lesson.ts";
import { advance, drillFor, resumeAt, triesIn } from "../../../shared/training/course/quizzes.ts";
import { questionOf } from "../../../shared/training/drills/drill.ts";
import { drillId, ofKind, type Progress } from "../../../shared/training/progress.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";
import { scrollToTop } from "../../ui/page/scroll-to-top.ts";
import { useTitle } from "../../ui/use-title.ts";
import { PracticeTopic } from "../drills/practice-topic.tsx";
import { saveProgress, useProgress } from "../progress/progress-store.ts";
import { QuestionCard } from "../question/question-card.tsx";
import { Closing } from "./closing.tsx";
import { Coach } from "./coach.tsx";
import { DeskStep, type SampleCase } from "./desk-step.tsx";
import { TaskStep } from "./task-step.tsx";

function Finished({ lesson }: { lesson: Lesson }): ReactElement {
  const next = COURSE[COURSE.indexOf(lesson) + 1];
  return (
    <Closing title={`Lesson done: ${lesson.title}`} lesson={lesson}>
      <Link
        href={next ? `/training/lesson/${next.id}` : "/training/pit"}
        className="button button-strong h-12 text-base"
      >
        {next ? `Next: ${next.title}` : "Try the live pit"}
      </Link>
      <div className="flex gap-2 *:flex-1">
        {lesson.topic && <PracticeTopic topic={lesson.topic} label="Drill this rule" />}
        <Link href="/training" className="button">
          All lessons
        </Link>
      </div>
    </Closing>
  );
}

type QuizProps = { lesson: Lesson; step: number; quiz: Quiz; tries: boolean[]; onNext(isRight: boolean): void };

/** Key it by the step and the try. */
function QuizStep({ lesson, step, quiz, tries, onNext }: QuizProps): ReactElement {
  const [drill] = useState(() => drillFor(quiz, tries.length));
  const question = useMemo(() => questionOf(drill), [drill]);
  const [isRight, setRight] = useState<boolean>();
  return (
    <>
      <h1 className="sr-only">{lesson.title}</h1>
      <Coach lesson={lesson} step={step} say={quiz.say} isRepeat={tries.slice(-2).includes(false)} />
      <div className="page flex-none">
        <QuestionCard
          id={drillId(drill)}
          question={question}
          drill={drill}
          onGraded={(grade) => setRight(isRight ?? grade.isRight)}
          next={{ label: isRight ? "Next" : "Next. This one will come back", onTap: () => onNext(isRight ?? false) }}
        />
      </div>
    </>
  );
}

function Steps({ lesson, progress, Case }: { lesson: Lesson; progress: Progress[]; Case: SampleCase }): ReactElement {
  const saved = lessonRow(progress, lesson);
  const [place, setPlace] = useState(() => resumeAt(lesson, saved, triesIn(lesson, ofKind(progress, "attempt"))));
  const { step, tries } = place;
  const current = step === undefined ? undefined : lesson.steps[step];
  useTitle(lesson.title);

  function next(isRight?: boolean): void {
    const after = advance(lesson, place, isRight);
    const isDone = saved?.isDone === true || after.step === undefined;
    const id = `lesson/${lesson.id}`;
    void saveProgress({ kind: "lesson", id, at: Date.now(), lesson: lesson.id, step: after.reached, isDone });
    setPlace(after);
    scrollToTop();
  }

  if (step === undefined || !current) return <Finished lesson={lesson} />;
  const common = { lesson, step };
  if (current.kind === "task") return <TaskStep key={step} {...common} task={current} onNext={() => next()} />;
  if (current.kind === "desk")
    return <DeskStep key={step} {...common} task={current} Case={Case} onNext={() => next()} />;
  const own = tries[step] ?? [];
  return <QuizStep key={`${step} ${own.length}`} {...common} quiz={current} tries={own} onNext={next} />;
}

export function LessonPage({ id, Case }: { id: string; Case: SampleCase }): ReactElement | undefined {
  const progress = useProgress();
  const lesson = COURSE.find((each) => each.id === id);
  if (!lesson)
    return (
      <DeadEnd
        title="No such lesson"
        action={
          <Link href="/training" className="button">
            All lessons
          </Link>
        }
      >
        This link names a lesson that is not in the course.
      </DeadEnd>
    );
  return progress && <Steps key={id} lesson={lesson} progress={progress} Case={Case} />;
}
