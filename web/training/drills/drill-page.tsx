import { Flame } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { Link, useLocation } from "wouter";
import { JUNE_2000 } from "../../../shared/allocation/cboe/rule-set.ts";
import { keysOf } from "../../../shared/base/lists.ts";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";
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
import { TOPICS, topicTitle } from "../../../shared/training/topics.ts";
import { optionsOf } from "../../cross/labels.ts";
import { decodeLink } from "../../data/local/link.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";
import { Segmented, SelectField } from "../../ui/form/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useProgress } from "../progress/progress-store.ts";
import { QuestionCard } from "../question/question-card.tsx";
import { LEVEL_OPTIONS, TrainingPage } from "../training-page.tsx";
import { changeFilters, drillPath, nextDrill, useDrillFilters } from "./drill-filters.ts";
import { RuleSetField, useDrillRuleSet } from "./rule-set-field.tsx";

function Drilling({ drill, attempts }: { drill: Drill; attempts: Attempt[] }): ReactElement {
  const [, navigate] = useLocation();
  const { kind, topic } = useDrillFilters();
  const [dropped, setDropped] = useState<{ kind: Kind; drill: string }>();
  const id = drillId(drill);
  const question = useMemo(() => questionOf(drill), [drill]);
  const { ruleSet } = drill;
  const streak = attempts.length - 1 - attempts.findLastIndex(({ isRight }) => !isRight);
  const next = (): void => navigate(drillPath(nextDrill(ruleSet)));

  function choose(changes: Partial<Focus>, under = ruleSet): void {
    const lacking = changeFilters({ level: drill.level, ...changes });
    const drawn = nextDrill(under);
    setDropped(lacking && { kind: lacking, drill: drillId(drawn) });
    navigate(drillPath(drawn));
  }

  const run = streak > 1 && (
    <p className="tag gap-1 px-2.5 py-1.5 text-good text-sm">
      <Flame size={16} /> {streak} right in a row
    </p>
  );
  return (
    <TrainingPage title="Drills" action={run}>
      <div className="grid grid-cols-2 gap-2 lg:grid-cols-4">
        <Segmented
          label="Level"
          isLabelHidden
          className="[&>div]:bg-panel"
          value={drill.level}
          options={LEVEL_OPTIONS}
          onChange={(level) => choose({ level })}
        />
        <RuleSetField isLabelHidden value={ruleSet ?? JUNE_2000} onChange={(under) => choose({}, under)} />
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
          options={[["", "Every rule"], ...keysOf(TOPICS).map((each) => [each, topicTitle(each, ruleSet)] as const)]}
          onChange={(next) => choose({ topic: next || undefined })}
        />
      </div>
      {dropped?.drill === id && topic && (
        <Notice tone="hint">
          “{topicTitle(topic, ruleSet)}” has no “{KINDS[dropped.kind]}” drills at this level, so the filter is back to
          every kind.
        </Notice>
      )}
      <QuestionCard key={id} id={id} question={question} drill={drill} next={{ label: "Next drill", onTap: next }} />
    </TrainingPage>
  );
}

type Props = { template?: string; level?: string; seed?: string; rules?: string };

function readDrill({ template, level, seed, rules }: Props): Result<Drill> {
  const ruleSet = rules === undefined ? accept(undefined) : decodeLink(rules);
  if (!ruleSet.ok) return ruleSet;
  const given = { template, level, seed: /^\d+$/.test(seed ?? "") ? Number(seed) : seed, ruleSet: ruleSet.value };
  const drill = check(drillSchema, given, "A drill");
  return drill.ok ? drill : refuse("bad-link", `Its ${drill.refusal.message} It may have been cut short.`);
}

/** If the address names no drill, this picks one and redirects to it. */
export function DrillPage({ template, level, seed, rules }: Props): ReactElement | undefined {
  const [, navigate] = useLocation();
  const progress = useProgress();
  const chosen = useDrillRuleSet();
  const drill = useMemo(() => readDrill({ template, level, seed, rules }), [template, level, seed, rules]);
  useEffect(() => {
    if (progress && !template) navigate(drillPath(nextDrill(chosen)), { replace: true });
  }, [progress, template, chosen, navigate]);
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
      {drill.refusal.message}
    </DeadEnd>
  );
}
