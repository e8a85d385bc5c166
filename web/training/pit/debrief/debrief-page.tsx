import { ArrowRight, RotateCcw } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import type { CrossRecord } from "../../../../shared/cross/record/record.ts";
import { COURSE } from "../../../../shared/training/course/course.ts";
import { contraOwnerOf } from "../../../../shared/training/pit/instructions.ts";
import { LEVEL_TERMS } from "../../../../shared/training/pit/levels.ts";
import { type Debrief, MAX_ABOVE_WEAKEST } from "../../../../shared/training/pit/marks/debrief.ts";
import type { Mark } from "../../../../shared/training/pit/marks/mark.ts";
import { bestScore, CLEARED_SCORE, nextPit } from "../../../../shared/training/pit/next-pit.ts";
import type { Pit } from "../../../../shared/training/pit/pit.ts";
import { visitId } from "../../../../shared/training/pit/visits.ts";
import { ofKind } from "../../../../shared/training/progress.ts";
import { Figure } from "../../../ui/figure.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { freshSeed } from "../../fresh-seed.ts";
import { useProgress } from "../../progress/progress-store.ts";
import { TrainingPage } from "../../training-page.tsx";
import { pitPath } from "../pit-path.ts";
import { usePitPreferences } from "../pit-preferences.ts";
import { PriceTable } from "./price-table.tsx";
import { PitReplay } from "./replay.tsx";
import { TranscriptTable } from "./transcript-table.tsx";

function MarkItem({ mark: { name, score, remarks } }: { mark: Mark }): ReactElement {
  return (
    <li className="border-t py-2.5 last:pb-0">
      <p className="flex justify-between font-semibold text-base">
        {name} <span>{score}</span>
      </p>
      <div className="my-1.5 h-1.5 rounded-full bg-pressed">
        <div className={`h-full rounded-full ${score >= 80 ? "bg-good" : "bg-warn"}`} style={{ width: `${score}%` }} />
      </div>
      {[...new Set(remarks)].map((remark) => (
        <p key={remark} className="text-soft">
          <Figure>{remark}</Figure>
        </p>
      ))}
    </li>
  );
}

function LessonPointer({ weakest }: { weakest: Mark }): ReactElement | undefined {
  const lesson = COURSE.find(({ id }) => id === weakest.lesson);
  if (!lesson) return undefined;
  return (
    <Notice tone="hint" className="mb-3">
      Your weakest mark is {weakest.name}. The score is the average, but never more than {MAX_ABOVE_WEAKEST} above that
      mark.
      <Link
        href={`/training/lesson/${lesson.id}`}
        className="flex min-h-11 items-center gap-1.5 font-semibold underline"
      >
        Lesson: {lesson.title} <ArrowRight size={16} className="shrink-0" />
      </Link>
    </Notice>
  );
}

type Props = { pit: Pit; record: CrossRecord; result: Debrief; isPractice: boolean };

export function DebriefPage({ pit: { scenario, cast }, record, result, isPractice }: Props): ReactElement {
  const [seed] = useState(freshSeed);
  const { level } = cast;
  const { score, marks, weakest, prices, transcript } = result;
  const results = ofKind(useProgress() ?? [], "pit");
  const earlier = results.filter(({ id }) => isPractice || id !== visitId(scenario.id, cast.seed, level));
  const best = bestScore(earlier, scenario.id, level);
  const next = nextPit(results, level, scenario.id);
  const hasCleared = !isPractice && score >= CLEARED_SCORE;
  const look = (isStrong: boolean): string => `button h-12 px-4 text-base ${isStrong ? "button-strong" : "bg-panel"}`;
  const actions = (
    <div className="flex flex-wrap gap-2 max-md:w-full max-md:*:flex-auto">
      <Link href={pitPath(scenario.id, seed, level)} className={look(!hasCleared)}>
        <RotateCcw size={16} /> {scenario.id === "random" ? "Another random pit" : "Work it with a new crowd"}
      </Link>
      {next ? (
        <Link
          href={pitPath(next.scenario.id, seed, next.level)}
          className={look(hasCleared)}
          onClick={() => usePitPreferences.setState({ level: next.level })}
        >
          Next: {next.scenario.name}
          {next.level !== level && ` (${LEVEL_TERMS[next.level].name})`}
        </Link>
      ) : (
        scenario.id !== "random" && (
          <Link href={pitPath("random", seed, level)} className={look(hasCleared)}>
            Next: A random pit
          </Link>
        )
      )}
    </div>
  );
  return (
    <TrainingPage title={`Debrief: ${scenario.name}`} lead={LEVEL_TERMS[level].name} action={actions}>
      <div className="grid items-start gap-2 lg:grid-cols-2">
        <section aria-label="Score" className="panel p-4">
          <p className="mb-3 flex flex-wrap items-baseline gap-2 text-base text-soft">
            <span className="font-semibold text-4xl text-ink tracking-tight">{score}</span> of 100{" "}
            {hasCleared && <span className="tag text-good">Cleared</span>}{" "}
            {best !== undefined && (
              <span className="ml-auto text-sm">
                {!isPractice && score > best ? `A new best, up from ${best}` : `Your best is ${best}`}
              </span>
            )}
          </p>
          {isPractice && (
            <Notice tone="warn" className="mb-3">
              This was practice. You had heard this crowd before, so the score does not count.
            </Notice>
          )}
          {weakest && <LessonPointer weakest={weakest} />}
          <ul>
            {marks.map((mark) => (
              <MarkItem key={mark.name} mark={mark} />
            ))}
          </ul>
        </section>
        <div className="flex min-w-0 flex-col gap-2">
          {transcript && <TranscriptTable transcript={transcript} />}
          {prices && <PriceTable {...prices} contraName={contraOwnerOf(scenario)} />}
          <PitReplay record={record} />
        </div>
      </div>
    </TrainingPage>
  );
}
