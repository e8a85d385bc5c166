import { Flame } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { Link, useLocation } from "wouter";
import { check } from "../../../shared/base/schema.ts";
import {
  type Drill,
  drillSchema,
  type Focus,
  KINDS,
  type Kind,
  questionOf,
} from "../../../shared/training/drills/drill.ts";
import { type Attempt, drillId, ofKind } from "../../../shared/training/progress.ts";
import { TOPICS } from "../../../shared/training/topics.ts";
import { optionsOf } from "../../cross/labels.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";
import { Segmented, SelectField } from "../../ui/form/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useProgress } from "../progress/progress-store.ts";
import { QuestionCard } from "../question/question-card.tsx";
import { LEVEL_OPTIONS, TrainingPage } from "../training-page.tsx";
import { nextDrill, pathOf, refocus, useDrillSession } from "./session.ts";

function Drilling({ drill, attempts }: { drill: Drill; attempts: Attempt[] }): ReactElement {
  const [, navigate] = useLocation();
  const { kind, topic, back } = useDrillSession();
  const [dropped, setDropped] = useState<{ kind: Kind; drill: string }>();
  const id = drillId(drill);
  const question = useMemo(() => questionOf(drill), [drill]);
  const miss = back?.drill === id ? attempts.find((attempt) => attempt.id === back.miss) : undefined;
  const streak = attempts.length - 1 - attempts.findLastIndex(({ isRight }) => !isRight);
  const next = (): void => navigate(pathOf(nextDrill(attempts)));

  function choose(changes: Partial<Focus>): void {
    const lacking = refocus({ level: drill.level, ...changes });
    const drawn = nextDrill(attempts);
    setDropped(lacking && { kind: lacking, drill: drillId(drawn) });
    navigate(pathOf(drawn));
  }

  const run = streak > 1 && (
    <p className="tag gap-1 px-2.5 py-1.5 text-good text-sm">
      <Flame size={16} /> {streak} right in a row
    </p>
  );
  return (
    <TrainingPage title="Drills" action={run}>
      <div className="grid grid-cols-2 gap-2 md:grid-cols-3">
        <Segmented
          label="Level"
          isLabelHidden
          className="max-md:col-span-2 [&>div]:bg-panel"
          value={drill.level}
          options={LEVEL_OPTIONS}
          onChange={(level) => choose({ level })}
        />
        <SelectField
          label="Kind of drill"
          isLabelHidden
          value={kind ?? ""}
          options={[["", "Every kind"], ...optionsOf(KINDS)]}
          onChange={(next) => choose({ kind: next || undefined })}
        />
        <SelectField
          label="Rule"
          isLabelHidden
          value={topic ?? ""}
          options={[["", "Every rule"], ...optionsOf(TOPICS)]}
          onChange={(next) => choose({ topic: next || undefined })}
        />
      </div>
      {dropped?.drill === id && topic && (
        <Notice tone="hint">
          “{TOPICS[topic]}” has no “{KINDS[dropped.kind]}” drills at this level, so the filter is back to every kind.
        </Notice>
      )}
      {miss && (
        <Notice tone="hint">
          Back with new numbers, because you missed one like it{miss.mistake ? `: “${miss.mistake}”` : ""}.
        </Notice>
      )}
      <QuestionCard
        key={id}
        id={id}
        question={question}
        origin={{ drill, redeems: miss?.id }}
        next={{ label: "Next drill", onTap: next }}
      />
    </TrainingPage>
  );
}

type Props = { template?: string; level?: string; seed?: string };

/** If the address names no drill, this picks one and redirects to it. */
export function DrillPage({ template, level, seed }: Props): ReactElement | undefined {
  const [, navigate] = useLocation();
  const progress = useProgress();
  const drill = useMemo(
    () => check(drillSchema, { template, level, seed: /^\d+$/.test(seed ?? "") ? Number(seed) : seed }, "A drill"),
    [template, level, seed],
  );
  useEffect(() => {
    if (progress && !template) navigate(pathOf(nextDrill(ofKind(progress, "attempt"))), { replace: true });
  }, [progress, template, navigate]);
  if (!progress || !template) return undefined;
  if (drill.ok) return <Drilling drill={drill.value} attempts={ofKind(progress, "attempt")} />;
  return (
    <DeadEnd
      title="This link is not a drill"
      action={
        <Link href="/training/drill" className="button">
          Draw a drill
        </Link>
      }
    >
      Its {drill.refusal.message} It may have been cut short.
    </DeadEnd>
  );
}
