import { CircleCheck } from "lucide-react";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { COURSE } from "../../../shared/training/course/course.ts";
import { lessonRow, lessonsDone, nextLesson } from "../../../shared/training/course/course-progress.ts";
import type { Lesson } from "../../../shared/training/course/lesson.ts";
import { ofKind, type ProgressOf } from "../../../shared/training/progress.ts";
import { useProgress } from "../progress/progress-store.ts";
import { TodayCard } from "../today/today-card.tsx";
import { TrainingPage } from "../training-page.tsx";

function standingIn({ steps: { length } }: Lesson, row: ProgressOf<"lesson"> | undefined): string {
  if (!row || row.isDone) return `${length} steps`;
  return row.step < length ? `Stopped at step ${row.step + 1} of ${length}` : "A missed question is waiting";
}

export function CoursePage(): ReactElement | undefined {
  const progress = useProgress();
  if (!progress) return undefined;
  const hasBegun = ofKind(progress, "lesson").length > 0;
  const done = lessonsDone(progress).length;
  const next = nextLesson(progress);
  const action = (
    <Link
      href={next ? `/training/lesson/${next.id}` : "/training/pit"}
      className="button button-strong h-12 px-5 text-base"
    >
      {next ? `${hasBegun ? "Continue" : "Start"}: ${next.title}` : "Try the live pit"}
    </Link>
  );
  return (
    <TrainingPage
      title="Learn to cross"
      lead={
        done > 0
          ? `${done} of ${COURSE.length} lessons done.`
          : "Short lessons on the real cross screen. Practice never enters the blotter."
      }
      action={action}
    >
      <TodayCard progress={progress} isSecondary={next !== undefined} />
      <ol className="grid gap-2 md:grid-cols-2 lg:grid-cols-3">
        {COURSE.map((lesson, index) => {
          const row = lessonRow(progress, lesson);
          return (
            <li key={lesson.id} className="flex">
              <Link
                href={`/training/lesson/${lesson.id}`}
                className={`panel flex flex-1 gap-3 p-4 normal-nums hover:bg-raised ${lesson === next ? "border-ink" : ""}`}
              >
                {row?.isDone ? (
                  <CircleCheck size={28} className="shrink-0 text-good" aria-label="Done" />
                ) : (
                  <span className="flex size-7 shrink-0 items-center justify-center rounded-full bg-raised font-semibold text-soft">
                    {index + 1}
                  </span>
                )}{" "}
                <span className="flex flex-col gap-1">
                  <span className="font-semibold text-base leading-7">{lesson.title}</span>{" "}
                  <span className="flex-1 text-soft">{lesson.goal}</span>{" "}
                  <span className="text-soft text-xs">{standingIn(lesson, row)}</span>
                </span>
              </Link>
            </li>
          );
        })}
      </ol>
      <Link href="/training/example" className="button self-start bg-panel">
        Work one whole cross, guided
      </Link>
    </TrainingPage>
  );
}
