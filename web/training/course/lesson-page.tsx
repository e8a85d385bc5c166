import { CircleCheck } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { Link } from "wouter";
import { COURSE, questionIn } from "../../../shared/training/course/course.ts";
import { type Lesson, stepsIn } from "../../../shared/training/course/lesson.ts";
import { drillId, ofKind, type ProgressOf } from "../../../shared/training/progress.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";
import { useTitle } from "../../ui/use-title.ts";
import { PracticeTopic } from "../drills/practice-topic.tsx";
import { saveProgress, useProgress } from "../progress/progress-store.ts";
import { QuestionCard } from "../question/question-card.tsx";
import { Coach } from "./coach.tsx";
import { TaskStep } from "./task-step.tsx";

function Finished({ lesson }: { lesson: Lesson }): ReactElement {
  const next = COURSE[COURSE.indexOf(lesson) + 1];
  return (
    <div className="panel mx-auto mt-12 flex w-[calc(100%-1rem)] max-w-lg flex-col gap-3 p-6">
      <CircleCheck size={36} className="text-good" />
      <h1 className="font-semibold text-2xl tracking-tight">Lesson done: {lesson.title}</h1>
      <ul className="flex list-disc flex-col gap-1 pl-5 text-soft normal-nums">
        {lesson.summary.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      <p className="text-soft text-xs">{lesson.rule}</p>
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
    </div>
  );
}

function Steps({ lesson, saved }: { lesson: Lesson; saved: ProgressOf<"lesson"> | undefined }): ReactElement {
  const [step, setStep] = useState(saved && saved.step < stepsIn(lesson) ? saved.step : 0);
  const task = lesson.tasks[step];
  const quiz = lesson.quizzes[step - lesson.tasks.length];
  const question = useMemo(() => quiz && questionIn(quiz), [quiz]);
  useTitle(lesson.title);

  function next(): void {
    const isDone = saved?.isDone === true || step + 1 === stepsIn(lesson);
    void saveProgress({
      format: 1,
      kind: "lesson",
      id: `lesson/${lesson.id}`,
      at: Date.now(),
      lesson: lesson.id,
      step: step + 1,
      isDone,
    });
    setStep(step + 1);
    document.querySelector("main")?.scrollTo(0, 0);
  }

  if (task) return <TaskStep key={step} lesson={lesson} step={step} task={task} onNext={next} />;
  if (!quiz || !question) return <Finished lesson={lesson} />;
  const drill = "drill" in quiz ? quiz.drill : undefined;
  return (
    <>
      <h1 className="sr-only">{lesson.title}</h1>
      <Coach key={`coach ${step}`} lesson={lesson} step={step} say={quiz.say} hints={quiz.hints} />
      <div className="page flex-none">
        <QuestionCard
          key={step}
          id={drill ? drillId(drill) : `quiz/${lesson.id}/${step}`}
          question={question}
          origin={{ drill }}
          next={{ label: "Next", onTap: next }}
        />
      </div>
    </>
  );
}

export function LessonPage({ id }: { id: string }): ReactElement | undefined {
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
  return (
    progress && <Steps key={id} lesson={lesson} saved={ofKind(progress, "lesson").find((row) => row.lesson === id)} />
  );
}
