import { Check, Printer, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { formatDay } from "../../../shared/market/calendar.ts";
import { exchangeDay, formatDuration, formatTime } from "../../../shared/market/exchange-time.ts";
import type { ProgressOf } from "../../../shared/training/progress.ts";
import type { Question } from "../../../shared/training/question.ts";
import { TOPICS } from "../../../shared/training/topics.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Feedback } from "../question/feedback.tsx";
import { QuestionFacts } from "../question/question-facts.tsx";
import { TrainingPage } from "../training-page.tsx";

type Props = { sitting: ProgressOf<"sitting">; questions: Question[] };

export function ExamResult({ sitting, questions }: Props): ReactElement {
  const { exam, answers, name, at, lastAt } = sitting;
  const marked = questions.map((question, index) => ({
    question,
    number: index + 1,
    grade: answers[index] && question.grade(answers[index]),
  }));
  const [open, setOpen] = useState<(typeof marked)[number]>();
  const right = marked.filter(({ grade }) => grade?.isRight).length;
  const time = answers.length < questions.length ? "time ran out" : `taken in ${formatDuration(lastAt - at)}`;
  const print = (
    <button type="button" className="button button-strong print:hidden" onClick={() => window.print()}>
      <Printer size={16} /> Print
    </button>
  );
  return (
    <TrainingPage title={`Test result${name ? `: ${name}` : ""}`} action={print}>
      <section aria-label="Result" className="panel p-4 print:border-0 print:p-1">
        <p className="font-semibold text-4xl tracking-tight">
          {right} of {questions.length}
        </p>
        <p className="mb-3 text-soft">
          {formatDay(exchangeDay(at))}, {formatTime(at).slice(0, 5)} Chicago time · {exam.level} · seed {exam.seed} ·{" "}
          {exam.minutes} minutes allowed, {time} · rules of 2000
        </p>
        <ol className="gap-6 md:columns-2 print:columns-2">
          {marked.map((each) => (
            <li key={each.number} className="break-inside-avoid border-t">
              <button
                type="button"
                disabled={!each.grade}
                className="flex min-h-11 w-full items-center gap-2 py-1 text-left normal-nums"
                onClick={() => setOpen(each)}
              >
                <span className="w-5 shrink-0 text-soft">{each.number}</span>
                {each.grade?.isRight ? (
                  <Check size={17} className="shrink-0 text-good" aria-label="Right" />
                ) : (
                  <X size={17} className="shrink-0 text-bad" aria-label="Wrong" />
                )}
                <span className="leading-tight">
                  {TOPICS[each.question.topic]}{" "}
                  <span className="block text-soft text-xs">
                    {each.grade ? each.grade.mistakes[0]?.name : "Not answered"}
                  </span>
                </span>
              </button>
            </li>
          ))}
        </ol>
        <p className="mt-2 text-soft text-xs print:hidden">Tap a question to see it worked.</p>
      </section>
      {open?.grade && (
        <Dialog title={`Question ${open.number}`} isWide onClose={() => setOpen(undefined)}>
          <QuestionFacts question={open.question} />
          <p className="my-3 font-semibold">{open.question.prompt}</p>
          <Feedback grade={open.grade} />
        </Dialog>
      )}
    </TrainingPage>
  );
}
