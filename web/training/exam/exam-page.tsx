import { type ReactElement, useMemo, useState } from "react";
import { Link } from "wouter";
import { mayShowAnswers } from "../../../shared/training/exam/class-tests.ts";
import { type Paper, questionsIn, readPaper } from "../../../shared/training/exam/paper.ts";
import { showableOf } from "../../../shared/training/exam/sitting.ts";
import type { Progress } from "../../../shared/training/progress.ts";
import { decodeLink } from "../../data/local/link.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";
import { useProgress } from "../progress/progress-store.ts";
import { ExamQuestions } from "./exam-questions.tsx";
import { ExamResult } from "./exam-result.tsx";
import { ExamStart } from "./exam-start.tsx";
import { useSittings } from "./use-sitting.ts";

function Sit({ paper, progress }: { paper: Paper; progress: Progress[] }): ReactElement {
  const questions = useMemo(() => questionsIn(paper), [paper]);
  const { sittings, start, send } = useSittings(progress, paper);
  // While a sitting is under way, no earlier one's result is shown.
  const running = sittings.find(({ isDone }) => !isDone);
  const [resumedId] = useState(running?.id);
  // Whoever follows the link may be the next student, so a result opens by itself only as its sitting ends.
  const [ownId, setOwnId] = useState(running?.id);
  const showable = showableOf(sittings);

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
  if (showable && showable.id === ownId)
    return (
      <ExamResult
        sitting={showable}
        questions={questions}
        showsAnswers={mayShowAnswers(progress, paper)}
        onHandOver={() => send(showable, { type: "hand-over" })}
      />
    );
  return (
    <ExamStart
      paper={paper}
      questions={questions}
      earlier={sittings}
      onShow={({ id }) => setOwnId(id)}
      onStart={(sitting) => {
        setOwnId(sitting.id);
        start(sitting);
      }}
    />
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
