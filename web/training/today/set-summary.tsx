import { Check, X } from "lucide-react";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { sum } from "../../../shared/base/lists.ts";
import { formatDuration } from "../../../shared/market/exchange-time.ts";
import { topicsOfAttempt } from "../../../shared/training/progress.ts";
import { answersTo, type DailySet } from "../../../shared/training/today/daily-set.ts";
import { byUrgency } from "../../../shared/training/today/schedule.ts";
import { topicTitle } from "../../../shared/training/topics.ts";
import { drillPath } from "../drills/drill-filters.ts";
import { TrainingPage } from "../training-page.tsx";
import { RuleList } from "./rule-list.tsx";
import { RunOfDays } from "./today-card.tsx";
import type { Today } from "./use-today.ts";

export function SetSummary({ set, today }: { set: DailySet; today: Today }): ReactElement {
  const answers = answersTo(set, today.attempts);
  const given = answers.filter((answer) => answer !== undefined);
  const touched = new Set(given.flatMap(topicsOfAttempt));
  const ruleSet = set.questions[0]?.drill.ruleSet;
  const more = (
    <Link href="/training/drill" className="button">
      More drills
    </Link>
  );
  return (
    <TrainingPage title="Today's set is done" lead="There is a new set tomorrow, weakest rules first." action={more}>
      <div className="grid items-start gap-2 md:grid-cols-2">
        <section aria-label="Summary" className="panel px-4 pt-4 pb-2">
          <p className="flex items-center gap-3 font-semibold text-4xl tracking-tight">
            {given.filter(({ isRight }) => isRight).length} of {answers.length} right
          </p>
          <p className="mb-3 text-soft">
            In {formatDuration(sum(given, ({ milliseconds }) => milliseconds))}. Tap a question to try it again.{" "}
            <RunOfDays run={today.run} />
          </p>
          <ol>
            {set.questions.map(({ drill, topic }, index) => {
              const answer = answers[index];
              return (
                <li key={drillPath(drill)} className="border-t">
                  <Link href={drillPath(drill)} className="flex min-h-11 items-center gap-2 py-1 normal-nums">
                    <span className="w-5 shrink-0 text-soft">{index + 1}</span>
                    {answer?.isRight ? (
                      <Check size={17} className="shrink-0 text-good" aria-label="Right" />
                    ) : (
                      <X size={17} className="shrink-0 text-bad" aria-label="Wrong" />
                    )}
                    <span className="leading-tight">
                      {topicTitle(topic, ruleSet)}{" "}
                      <span className="block text-soft text-xs">
                        {answer
                          ? (answer.mistake ?? (!answer.isRight && "A slip, and no known misreading"))
                          : "Not saved"}
                      </span>
                    </span>
                  </Link>
                </li>
              );
            })}
          </ol>
        </section>
        <RuleList
          title="Where these rules stand now"
          rules={byUrgency(today.rules).filter(({ topic }) => touched.has(topic))}
          day={today.day}
          ruleSet={ruleSet}
        />
      </div>
    </TrainingPage>
  );
}
