import { Check, Ellipsis, Minus, Printer, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { formatDay } from "../../../shared/market/calendar.ts";
import { exchangeDay, formatDuration, formatTime } from "../../../shared/market/exchange-time.ts";
import {
  answerInWords,
  type Mark,
  type Marked,
  percentOf,
  unansweredGrade,
} from "../../../shared/training/exam/marking.ts";
import { describePaper, titleOf } from "../../../shared/training/exam/paper.ts";
import type { HandIn } from "../../../shared/training/exam/rows.ts";
import { TOPICS } from "../../../shared/training/topics.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Figure } from "../../ui/figure.tsx";
import { Feedback } from "../question/feedback.tsx";
import { QuestionFacts } from "../question/question-facts.tsx";

export function PrintButton(): ReactElement {
  return (
    <button type="button" className="button print:hidden" onClick={() => window.print()}>
      <Printer size={16} /> Print
    </button>
  );
}

export function PassTag({ isPass, className = "" }: { isPass?: boolean; className?: string }): ReactElement | null {
  if (isPass === undefined) return null;
  return <span className={`tag ${isPass ? "text-good" : "text-bad"} ${className}`}>{isPass ? "Pass" : "Fail"}</span>;
}

function MarkIcon({ mark: { grade, isIncomplete } }: { mark: Mark }): ReactElement {
  if (isIncomplete) return <Ellipsis size={17} className="shrink-0 text-warn" />;
  if (!grade) return <Minus size={17} className="shrink-0 text-soft" />;
  return grade.isRight ? (
    <Check size={17} className="shrink-0 text-good" aria-label="Right" />
  ) : (
    <X size={17} className="shrink-0 text-bad" aria-label="Wrong" />
  );
}

/** A question, with the answer that was given and the working if those may be shown. */
export function QuestionDialog(props: { mark: Mark; showsAnswers: boolean; onClose(): void }): ReactElement {
  const { mark, showsAnswers, onClose } = props;
  const { number, question, grade } = mark;
  return (
    <Dialog title={`Question ${number}`} isWide onClose={onClose}>
      <QuestionFacts question={question} />
      <p className="my-3 font-semibold">{question.prompt}</p>
      {(grade || mark.isIncomplete) && (
        <p className="mb-3 wrap-anywhere">
          {grade && "Answered: "}
          <Figure>{answerInWords(mark)}</Figure>
        </p>
      )}
      {showsAnswers && <Feedback grade={grade ?? unansweredGrade(question)} />}
    </Dialog>
  );
}

type Props = { handIn: HandIn; marked: Marked; notes: string[]; showsAnswers: boolean };

/** One student's score and answers, as both the student and the instructor see them. */
export function ResultSheet({ handIn: { exam, at, milliseconds }, marked, notes, showsAnswers }: Props): ReactElement {
  const [open, setOpen] = useState<Mark>();
  return (
    <section aria-label="Result" className="panel p-4 print:border-0 print:p-1">
      <p className="flex flex-wrap items-center gap-x-3">
        <span className="font-semibold text-4xl tracking-tight">
          {marked.right} of {marked.of}
        </span>{" "}
        <span className="text-soft text-xl">{percentOf(marked)}%</span>{" "}
        <PassTag isPass={marked.isPass} className="px-2.5 text-base" />
      </p>
      <p className="mt-1 text-soft wrap-anywhere">
        {titleOf(exam)} · {describePaper(exam)} Rules of 2000.
      </p>
      <p className="mb-3 text-soft wrap-anywhere">
        {[
          `Begun ${formatDay(exchangeDay(at))}, ${formatTime(at).slice(0, 5)} Chicago time`,
          `Taken in ${formatDuration(milliseconds)}`,
          ...notes,
        ].join(" · ")}
      </p>
      <ol className="gap-6 md:columns-2 print:columns-2">
        {marked.marks.map((mark) => (
          <li key={mark.number} className="break-inside-avoid border-t">
            <button
              type="button"
              className="flex min-h-12 w-full items-center gap-2 py-1.5 text-left normal-nums hover:bg-raised"
              onClick={() => setOpen(mark)}
            >
              <span className="w-5 shrink-0 text-soft">{mark.number}</span>
              {showsAnswers && <MarkIcon mark={mark} />}
              <span className="min-w-0 leading-tight wrap-anywhere">
                {TOPICS[mark.question.topic]}{" "}
                <span className="block text-soft text-xs">
                  <Figure>{answerInWords(mark)}</Figure>
                </span>{" "}
                {showsAnswers && <span className="block text-bad text-xs">{mark.grade?.mistakes[0]?.name}</span>}
              </span>
            </button>
          </li>
        ))}
      </ol>
      <p className="mt-2 text-soft text-xs print:hidden">
        {showsAnswers
          ? "Tap a question to see it worked."
          : "This test shows which answers were right only on its instructor's device."}
      </p>
      {open && <QuestionDialog mark={open} showsAnswers={showsAnswers} onClose={() => setOpen(undefined)} />}
    </section>
  );
}
