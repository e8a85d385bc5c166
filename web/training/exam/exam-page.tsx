import { type ReactElement, useMemo, useState } from "react";
import { Link } from "wouter";
import { mayShowAnswers } from "../../../shared/training/exam/class-report.ts";
import { type Paper, questionsIn, readPaper } from "../../../shared/training/exam/paper.ts";
import type { Progress } from "../../../shared/training/progress.ts";
import { decodeLink } from "../../data/local/link.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";
import { SelectField } from "../../ui/form/field.tsx";
import { useProgress } from "../progress/progress-store.ts";
import { ExamQuestions } from "./exam-questions.tsx";
import { ExamResult } from "./exam-result.tsx";
import { ExamStart } from "./exam-start.tsx";
import { useSittings } from "./use-sitting.ts";

function Sit({ paper, progress }: { paper: Paper; progress: Progress[] }): ReactElement {
  const questions = useMemo(() => questionsIn(paper), [paper]);
  const { sittings, start, send } = useSittings(progress, paper);
  const [chosenId, setChosenId] = useState<string>();
  const [isAnother, setAnother] = useState(false);
  // While a sitting is under way, no earlier one's result is shown.
  const running = sittings.find(({ isDone }) => !isDone);
  const [resumedId] = useState(running?.id);
  const shown = sittings.find(({ id }) => id === chosenId) ?? sittings.at(-1);

  if (running)
    return (
      <ExamQuestions
        key={running.id}
        sitting={running}
        questions={questions}
        isResumed={running.id === resumedId}
        onAction={(action) => send(running, action)}
      />
    );
  if (!shown || isAnother)
    return (
      <ExamStart
        paper={paper}
        questions={questions}
        earlier={sittings}
        onCancel={shown && (() => setAnother(false))}
        onStart={(sitting) => {
          setChosenId(sitting.id);
          setAnother(false);
          start(sitting);
        }}
      />
    );
  return (
    <ExamResult sitting={shown} questions={questions} showsAnswers={mayShowAnswers(progress, paper)}>
      <div className="flex flex-wrap items-end gap-2 print:hidden">
        {sittings.length > 1 && (
          <SelectField
            label="Sittings on this device"
            className="w-56"
            value={shown.id}
            options={sittings.map(({ id, name }) => [id, name])}
            onChange={setChosenId}
          />
        )}
        <button type="button" className="button bg-panel" onClick={() => setAnother(true)}>
          Another student on this device
        </button>
      </div>
    </ExamResult>
  );
}

export function ExamPage({ link }: { link: string }): ReactElement | undefined {
  const progress = useProgress();
  const paper = useMemo(() => {
    const decoded = decodeLink(link);
    return decoded.ok ? readPaper(decoded.value) : decoded;
  }, [link]);
  if (!paper.ok)
    return (
      <DeadEnd
        title="This test cannot be opened"
        action={
          <Link href="/training/test" className="button">
            Set up a test
          </Link>
        }
      >
        {paper.refusal.message}
      </DeadEnd>
    );
  return progress && <Sit key={link} paper={paper.value} progress={progress} />;
}
