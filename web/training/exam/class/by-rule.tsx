import { type ReactElement, useState } from "react";
import { listed } from "../../../../shared/base/text.ts";
import type { ClassReport } from "../../../../shared/training/exam/class-report.ts";
import { type Mark, percentOf } from "../../../../shared/training/exam/marking.ts";
import { TOPICS } from "../../../../shared/training/topics.ts";
import { ProgressBar } from "../../../ui/progress-bar.tsx";
import { QuestionDialog } from "../result-sheet.tsx";

const MISTAKES_SHOWN = 8;
const NAMES_SHOWN = 8;

function someOf(names: string[]): string {
  const others = names.length - NAMES_SHOWN;
  return listed(others > 1 ? [...names.slice(0, NAMES_SHOWN), `${others} others`] : names);
}

export function ByRule({ report: { rules } }: { report: ClassReport }): ReactElement {
  return (
    <section aria-labelledby="by-rule" className="panel p-4 pb-2">
      <h2 id="by-rule" className="font-semibold text-base">
        By rule
      </h2>
      <p className="mb-2 text-soft text-xs">The weakest first. A mistake counts against the rule that was misread.</p>
      <ul>
        {rules.map((rule) => (
          <li key={rule.topic} className="grid break-inside-avoid gap-1 border-t py-2 [print-color-adjust:exact]">
            <p className="flex items-baseline gap-2">
              <span className="flex-1 font-medium">{TOPICS[rule.topic]}</span>{" "}
              <span className="text-soft text-xs">
                {rule.right} of {rule.of}
              </span>{" "}
              <span className="w-10 text-right font-semibold">{percentOf(rule)}%</span>
            </p>
            <ProgressBar label={TOPICS[rule.topic]} done={rule.right} total={rule.of} />
            {rule.missedBy.length > 0 && (
              <p className="text-soft text-xs wrap-anywhere">Missed by {someOf(rule.missedBy)}</p>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function CommonMistakes({ report: { mistakes, counted } }: { report: ClassReport }): ReactElement {
  return (
    <section aria-labelledby="mistakes" className="panel p-4 pb-2">
      <h2 id="mistakes" className="mb-2 font-semibold text-base">
        Commonest mistakes
      </h2>
      {mistakes.length === 0 && <p className="pb-2 text-soft">No answer fits a known misreading.</p>}
      <ol>
        {mistakes.slice(0, MISTAKES_SHOWN).map(({ name, students, numbers }) => (
          <li key={name} className="break-inside-avoid border-t py-2">
            <p className="flex items-baseline justify-between gap-3">
              <span className="font-medium">{name}</span>{" "}
              <span className="shrink-0 text-soft text-xs">
                {students.length} of {counted.length} students
              </span>
            </p>
            <p className="text-soft text-xs wrap-anywhere">
              {someOf(students)}, in question{numbers.length > 1 && "s"} {listed(numbers.map(String))}
            </p>
          </li>
        ))}
      </ol>
    </section>
  );
}

/** Also the instructor's preview of the test, before any result is in. */
export function ByQuestion({ report: { questions, counted } }: { report: ClassReport }): ReactElement {
  const [open, setOpen] = useState<Mark>();
  return (
    <section aria-labelledby="by-question" className="panel break-inside-avoid p-4">
      <h2 id="by-question" className="font-semibold text-base">
        {counted.length > 0 ? "By question" : "The questions"}
      </h2>
      <p className="mb-2 text-soft text-xs">
        {counted.length > 0 && "The share of the class that was right. "}
        <span className="print:hidden">Tap one to see it worked.</span>
      </p>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(2.75rem,1fr))] gap-1">
        {questions.map(({ number, question, ...score }) => (
          <button
            key={number}
            type="button"
            className="button flex-col gap-0 px-0"
            onClick={() => setOpen({ number, question, answer: {}, isIncomplete: false })}
          >
            {number}{" "}
            {score.of > 0 && (
              <span className={`text-xs ${percentOf(score) < 50 ? "font-semibold text-bad" : "font-normal text-soft"}`}>
                {percentOf(score)}%
              </span>
            )}
          </button>
        ))}
      </div>
      {open && <QuestionDialog mark={open} showsAnswers onClose={() => setOpen(undefined)} />}
    </section>
  );
}
