import { type ReactElement, useMemo, useState } from "react";
import { Link } from "wouter";
import { MAX_NAME_LENGTH } from "../../../shared/cross/model/ticket.ts";
import { questionOf } from "../../../shared/training/drills/drill.ts";
import { drillsOf, type Exam, readExam } from "../../../shared/training/exam.ts";
import { drillId, ofKind, type ProgressOf } from "../../../shared/training/progress.ts";
import type { Answer } from "../../../shared/training/question.ts";
import { Countdown } from "../../cross/status/countdown.tsx";
import { decodeLink } from "../../data/local/link.ts";
import { useClock } from "../../data/queries.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";
import { TextField } from "../../ui/form/field.tsx";
import { attemptOf, saveProgress, useProgress } from "../progress/progress-store.ts";
import { AnswerForm } from "../question/answer-form.tsx";
import { QuestionLayout } from "../question/question-card.tsx";
import { TrainingPage } from "../training-page.tsx";
import { ExamResult } from "./exam-result.tsx";

type Sitting = ProgressOf<"sitting">;

const idOf = ({ version, level, seed, minutes }: Exam): string => `test/${version}/${level}/${seed}/${minutes}`;

function Start({ exam, onStart }: { exam: Exam; onStart: (name: string) => void }): ReactElement {
  const [name, setName] = useState("");
  return (
    <TrainingPage
      title="A timed test"
      lead={`20 ${exam.level} questions in ${exam.minutes} minutes, from seed ${exam.seed}. You get one try at each, and the clock does not stop.`}
    >
      <form
        className="panel flex max-w-md flex-col gap-3 p-4"
        onSubmit={(event) => {
          event.preventDefault();
          onStart(name.trim());
        }}
      >
        <TextField
          label="Your name or badge, for the result"
          maxLength={MAX_NAME_LENGTH}
          value={name}
          onChange={setName}
        />
        <button type="submit" className="button button-strong h-12 text-base">
          Start the clock
        </button>
      </form>
    </TrainingPage>
  );
}

function Sit({ exam, saved }: { exam: Exam; saved: Sitting | undefined }): ReactElement {
  const drills = useMemo(() => drillsOf(exam), [exam]);
  const questions = useMemo(() => drills.map(questionOf), [drills]);
  const [own, setOwn] = useState<Sitting>();
  const sitting = saved && (!own || saved.answers.length > own.answers.length) ? saved : own;
  const deadline = (sitting?.at ?? 0) + exam.minutes * 60_000;
  const isOver = useClock((now) => now >= deadline);

  function start(name: string): void {
    const begun: Sitting = {
      format: 1,
      kind: "sitting",
      id: idOf(exam),
      at: Date.now(),
      lastAt: Date.now(),
      exam,
      name,
      answers: [],
    };
    setOwn(begun);
    void saveProgress(begun);
  }

  if (!sitting) return <Start exam={exam} onStart={start} />;
  const index = sitting.answers.length;
  const [drill, question] = [drills[index], questions[index]];
  if (!drill || !question || isOver) return <ExamResult sitting={sitting} questions={questions} />;

  const answer = (given: Answer): void => {
    const now = Date.now();
    if (now >= deadline) return;
    const texts = Object.fromEntries(Object.entries(given).map(([key, text = ""]) => [key, text]));
    const next = { ...sitting, lastAt: now, answers: [...sitting.answers, texts] };
    setOwn(next);
    void saveProgress(next, {
      ...attemptOf(drillId(drill), question, question.grade(given), now - sitting.lastAt),
      drill,
    });
    document.querySelector("main")?.scrollTo(0, 0);
  };
  return (
    <TrainingPage
      title={`Question ${index + 1} of ${questions.length}`}
      action={<Countdown deadline={deadline} className="font-semibold text-3xl" />}
    >
      <QuestionLayout question={question}>
        <AnswerForm key={index} question={question} submitLabel="Answer" onAnswer={answer} />
      </QuestionLayout>
    </TrainingPage>
  );
}

export function ExamPage({ link }: { link: string }): ReactElement | undefined {
  const progress = useProgress();
  const exam = useMemo(() => {
    const decoded = decodeLink(link);
    return decoded.ok ? readExam(decoded.value) : decoded;
  }, [link]);
  if (!exam.ok)
    return (
      <DeadEnd
        title="This link is not a test"
        action={
          <Link href="/training/test" className="button">
            Set up a test
          </Link>
        }
      >
        {exam.refusal.message}
      </DeadEnd>
    );
  return (
    progress && (
      <Sit key={link} exam={exam.value} saved={ofKind(progress, "sitting").find(({ id }) => id === idOf(exam.value))} />
    )
  );
}
