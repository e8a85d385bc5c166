import { ArrowLeft, ArrowRight } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { listed } from "../../../shared/base/text.ts";
import { incompleteAnswer, typedIn } from "../../../shared/training/exam/incomplete.ts";
import { asTyped } from "../../../shared/training/exam/marking.ts";
import { titleOf } from "../../../shared/training/exam/paper.ts";
import {
  type Action,
  deadlineOf,
  isTickDue,
  type Sitting,
  unansweredIn,
} from "../../../shared/training/exam/sitting.ts";
import { isEmpty } from "../../../shared/training/mistakes.ts";
import type { Question } from "../../../shared/training/question.ts";
import { Countdown } from "../../cross/status/countdown.tsx";
import { useClock } from "../../data/queries.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { scrollToTop } from "../../ui/page/scroll-to-top.ts";
import { useTitle } from "../../ui/use-title.ts";
import { HasGlossary } from "../../ui/words/floor-words.tsx";
import { AnswerForm } from "../question/answer-form.tsx";
import { QuestionLayout } from "../question/question-card.tsx";
import { useReturns } from "./use-returns.ts";

type FinishProps = { unanswered: number[]; onGoTo(number: number): void; onFinish(): void; onClose(): void };

function FinishDialog({ unanswered, onGoTo, onFinish, onClose }: FinishProps): ReactElement {
  const [first] = unanswered;
  const numbers = listed(unanswered.map(String));
  return (
    <Dialog title="Finish the test?" onClose={onClose}>
      <p className="mb-4 text-base">
        {first === undefined && "You have answered every question."}
        {unanswered.length === 1 && `Question ${numbers} is not fully answered.`}
        {unanswered.length > 1 && `Questions ${numbers} are not fully answered.`} Once you finish, nothing can be
        changed.
      </p>
      <div className="grid grid-cols-2 gap-2">
        <button type="button" className="button h-12" onClick={() => (first ? onGoTo(first) : onClose())}>
          {first ? `Go to question ${first}` : "Keep checking"}
        </button>
        <button type="button" className="button button-strong h-12" onClick={onFinish}>
          Finish now
        </button>
      </div>
    </Dialog>
  );
}

type Props = { sitting: Sitting; questions: Question[]; isResumed: boolean; onAction(action: Action): void };

/** A sitting under way. It has no links to the rest of Training, and says nothing of what is right. */
export function ExamQuestions({ sitting, questions, isResumed, onAction }: Props): ReactElement {
  const unanswered = unansweredIn(sitting);
  const [number, setNumber] = useState(unanswered[0] ?? 1);
  const [isFinishing, setFinishing] = useState(false);
  const isDue = useClock((now) => isTickDue(sitting, now));
  const title = `Question ${number} of ${questions.length}`;
  const index = number - 1;
  const question = questions[index];
  const isLast = number === questions.length;
  useTitle(title);
  useReturns(isResumed, () => onAction({ type: "leave" }));
  useEffect(() => {
    if (isDue) onAction({ type: "tick" });
  }, [isDue, onAction]);

  function stateOf(each: number): string {
    if (typedIn(sitting.answers[each - 1] ?? {})) return "incomplete";
    return unanswered.includes(each) ? "not answered" : "answered";
  }

  function goTo(next: number): void {
    setNumber(next);
    setFinishing(false);
    scrollToTop();
  }

  return (
    <div className="page flex flex-none flex-col gap-2">
      <div className="sticky top-0 z-10 flex items-center gap-3 bg-page px-1 py-1.5">
        <div className="min-w-0 flex-1">
          <h1 aria-live="polite" className="page-title">
            {title}
          </h1>
          <p className="truncate text-soft">
            {titleOf(sitting.exam)} · {sitting.name}
          </p>
        </div>
        <Countdown deadline={deadlineOf(sitting)} className="font-semibold text-2xl md:text-3xl" />
        <button type="button" className="button bg-panel px-4" onClick={() => setFinishing(true)}>
          Finish
        </button>
      </div>
      <nav aria-label="Questions" className="panel p-2 max-md:order-last">
        <div className="grid grid-cols-[repeat(auto-fill,minmax(2.75rem,1fr))] gap-1">
          {sitting.answers
            .map((_, place) => place + 1)
            .map((each) => (
              <button
                key={each}
                type="button"
                aria-label={`${each}, ${stateOf(each)}`}
                aria-current={each === number ? "step" : undefined}
                className={`button px-0 aria-[current]:inset-ring-2 aria-[current]:inset-ring-focus ${unanswered.includes(each) ? "border-edge border-dashed bg-panel text-soft" : "border-transparent bg-focus/20 font-semibold"}`}
                onClick={() => goTo(each)}
              >
                {each}
              </button>
            ))}
        </div>
        <p className="px-1 pt-1.5 text-soft text-xs">
          {unanswered.length === 0 ? "All answered." : `${unanswered.length} not fully answered, shown dashed.`} Answers
          are kept as you type.
        </p>
      </nav>
      {question && (
        <HasGlossary value={false}>
          <QuestionLayout question={question}>
            <AnswerForm
              key={number}
              question={question}
              given={asTyped(question, sitting.answers[index] ?? {})}
              submitLabel="Answer"
              onEdit={(answer, typed) =>
                onAction({ type: "answer", index, answer: isEmpty(answer) ? incompleteAnswer(typed) : answer })
              }
              onAnswer={(answer) => {
                onAction({ type: "answer", index, answer });
                if (isLast) setFinishing(true);
                else goTo(number + 1);
              }}
            />
            <div className="grid grid-cols-2 gap-2">
              <button type="button" className="button" disabled={number === 1} onClick={() => goTo(number - 1)}>
                <ArrowLeft size={16} /> Back
              </button>
              <button type="button" className="button" disabled={isLast} onClick={() => goTo(number + 1)}>
                {unanswered.includes(number) ? "Skip" : "Next"} <ArrowRight size={16} />
              </button>
            </div>
          </QuestionLayout>
        </HasGlossary>
      )}
      {isFinishing && (
        <FinishDialog
          unanswered={unanswered}
          onGoTo={goTo}
          onFinish={() => onAction({ type: "finish" })}
          onClose={() => setFinishing(false)}
        />
      )}
    </div>
  );
}
