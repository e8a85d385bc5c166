import { type ReactElement, type ReactNode, useState } from "react";
import type { Drill } from "../../../shared/training/drills/drill.ts";
import { attemptOf } from "../../../shared/training/progress.ts";
import type { Grade, Question } from "../../../shared/training/question.ts";
import { saveProgress, useProgress } from "../progress/progress-store.ts";
import { AnswerForm } from "./answer-form.tsx";
import { Feedback } from "./feedback.tsx";
import { QuestionFacts } from "./question-facts.tsx";

type Props = {
  /** Names the question, so that only its first attempt scores. Key the card by it. */
  id: string;
  question: Question;
  /** Stored with the attempt, so that a miss can come back with new numbers. */
  drill?: Drill;
  /** A note that is shown once the question has been answered. */
  afterword?: string;
  next: { label: string; onTap: () => void };
  onGraded?: (grade: Grade) => void;
};

export function QuestionLayout({ question, children }: { question: Question; children: ReactNode }): ReactElement {
  return (
    <div className="grid items-start gap-2 lg:grid-cols-2">
      <QuestionFacts question={question} />
      <div className="panel flex flex-col gap-3 p-4">{children}</div>
    </div>
  );
}

function takeFocus(button: HTMLElement | null): void {
  button?.focus();
}

export function QuestionCard({ id, question, drill, afterword, next, onGraded }: Props): ReactElement {
  const isScored = useProgress()?.some((row) => row.id === id);
  const [shownAt] = useState(() => performance.now());
  const [grade, setGrade] = useState<Grade>();
  const [tries, setTries] = useState(0);
  return (
    <QuestionLayout question={question}>
      <AnswerForm
        key={tries}
        question={question}
        submitLabel="Check"
        isClosed={grade !== undefined}
        onAnswer={(answer) => {
          const graded = question.grade(answer);
          setGrade(graded);
          onGraded?.(graded);
          const attempt = attemptOf(id, question, graded, performance.now() - shownAt, Date.now());
          void saveProgress(drill ? { ...attempt, drill } : attempt);
        }}
      />
      {!grade && isScored && (
        <p className="text-soft text-xs">You have answered this one before. Only that first attempt scores.</p>
      )}
      {grade && (
        <Feedback grade={grade}>
          <div className="flex gap-2">
            {!grade.isRight && (
              <button
                type="button"
                className="button h-12"
                onClick={() => {
                  setGrade(undefined);
                  setTries(tries + 1);
                }}
              >
                Try it again
              </button>
            )}
            <button
              ref={takeFocus}
              type="button"
              className="button button-strong h-12 flex-1 text-base"
              onClick={next.onTap}
            >
              {next.label}
            </button>
          </div>
          {afterword && <p className="text-soft text-xs normal-nums">{afterword}</p>}
        </Feedback>
      )}
    </QuestionLayout>
  );
}
