import { CircleCheck, Lightbulb, TriangleAlert, X } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { Link } from "wouter";
import { COURSE } from "../../../shared/training/course/course.ts";
import type { Lesson } from "../../../shared/training/course/lesson.ts";
import { Figure } from "../../ui/figure.tsx";
import { Citations } from "../../ui/words/citations.tsx";
import { FloorWords } from "../../ui/words/floor-words.tsx";
import "./coach.css";

type Props = {
  lesson: Lesson;
  step: number;
  say: string;
  /** The step is a missed question, asked again. */
  isRepeat?: boolean;
  isDone?: boolean;
  /** What was wrong with the last move. */
  fault?: string;
  onShow?: () => void;
  children?: ReactNode;
};

/** What to do next, with hints one at a time. Key it by the step. */
export function Coach({ lesson, step, say, isRepeat, isDone, fault, onShow, children }: Props): ReactElement {
  const [shown, setShown] = useState(0);
  const { hints = [], rules = [] } = lesson.steps[step] ?? {};
  const isCourse = COURSE.includes(lesson);
  const isSpent = shown >= hints.length;
  return (
    <section aria-label="Coach" className="coach page-strip">
      <div
        className={`panel grid grid-cols-[minmax(0,1fr)_auto] content-center items-center gap-x-2 border-l-4 px-3 pt-1.5 pb-2 max-md:gap-y-1 max-md:pr-1.5 md:min-h-28 md:gap-x-4 ${isDone ? "border-l-good" : fault ? "border-l-warn" : "border-l-focus"}`}
      >
        <h2 className="text-soft text-xs">
          <span className="font-semibold text-ink max-md:block">{lesson.title}</span>
          {isCourse && (
            <>
              <span className="max-md:hidden"> ·</span>{" "}
              {isRepeat ? "a question that you missed, with new numbers" : `step ${step + 1} of ${lesson.steps.length}`}
            </>
          )}
        </h2>
        <div aria-live="polite" className="row-start-2 max-md:col-span-full">
          <p className="mt-0.5 normal-nums leading-snug md:text-[15px]">
            {isDone && <CircleCheck size={17} className="-mt-0.5 mr-1.5 inline text-good" aria-label="Done" />}
            <FloorWords>{say}</FloorWords>
          </p>
          <Citations rules={rules} className="mt-0.5 block" />
          {shown > 0 && !isDone && (
            <p className="font-medium text-[13px] text-focus">
              <Figure>{hints.slice(0, shown).join(" ")}</Figure>
            </p>
          )}
          {fault && (
            <p className="font-medium text-[13px] text-warn">
              <TriangleAlert size={14} className="-mt-0.5 mr-1.5 inline" />
              <Figure>{fault}</Figure>
            </p>
          )}
        </div>
        <div className="col-start-2 row-start-1 flex gap-1.5 md:row-end-3">
          {!isDone && hints.length > 0 && (
            <button
              type="button"
              className="button"
              disabled={isSpent && !onShow}
              onClick={isSpent ? onShow : () => setShown(shown + 1)}
            >
              <Lightbulb size={16} /> {isSpent && onShow ? "Show me" : "Hint"}
            </button>
          )}
          {children}
          <Link href={isCourse ? "/training" : "/"} aria-label="Leave the lesson" className="button button-quiet px-0">
            <X size={18} />
          </Link>
        </div>
      </div>
    </section>
  );
}
