import { CircleCheck, Lightbulb, X } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { Link } from "wouter";
import { type Lesson, stepsIn } from "../../../shared/training/course/lesson.ts";
import { Figure } from "../../ui/figure.tsx";
import { FloorWords } from "../floor-words.tsx";

type Props = {
  lesson: Lesson;
  step: number;
  say: string;
  hints: string[];
  isDone?: boolean;
  onShow?: () => void;
  children?: ReactNode;
};

/** What to do next, with hints one at a time. Key it by the step. */
export function Coach({ lesson, step, say, hints, isDone, onShow, children }: Props): ReactElement {
  const [shown, setShown] = useState(0);
  const isSpent = shown >= hints.length;
  return (
    <section aria-label="Coach" className="mx-auto -mb-1 w-full max-w-[1500px] shrink-0 px-2 pt-2 md:px-3">
      <div
        className={`panel flex min-h-24 flex-wrap items-center gap-x-4 gap-y-2 border-l-4 px-3 py-2 ${isDone ? "border-l-good" : "border-l-focus"}`}
      >
        <div className="min-w-0 flex-1 basis-80">
          <h2 className="text-soft text-xs">
            <span className="font-semibold text-ink">{lesson.title}</span> · step {step + 1} of {stepsIn(lesson)} ·{" "}
            {lesson.rule}
          </h2>
          <div aria-live="polite">
            <p className="mt-0.5 text-[15px] leading-snug">
              {isDone && <CircleCheck size={17} className="-mt-0.5 mr-1.5 inline text-good" aria-label="Done" />}
              <FloorWords>{say}</FloorWords>
            </p>
            {shown > 0 && !isDone && (
              <p className="font-medium text-[13px] text-focus">
                <Figure>{hints.slice(0, shown).join(" ")}</Figure>
              </p>
            )}
          </div>
        </div>
        <div className="flex gap-1.5">
          {!isDone && (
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
          <Link href="/training" aria-label="Leave the lesson" className="button button-quiet px-0">
            <X size={18} />
          </Link>
        </div>
      </div>
    </section>
  );
}
