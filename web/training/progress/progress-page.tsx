import type { ReactElement } from "react";
import { type Day, formatDay } from "../../../shared/market/calendar.ts";
import { COURSE } from "../../../shared/training/course/course.ts";
import { lessonsDone } from "../../../shared/training/course/course-progress.ts";
import { ofKind, type Progress } from "../../../shared/training/progress.ts";
import { byDay, recentScore, trend } from "../../../shared/training/scores.ts";
import { byUrgency, dueInWords, isDue, type Standing } from "../../../shared/training/today/schedule.ts";
import { topicTitle } from "../../../shared/training/topics.ts";
import { PracticeTopic } from "../drills/practice-topic.tsx";
import { useDrillRuleSet } from "../drills/rule-set-field.tsx";
import { TodayCard } from "../today/today-card.tsx";
import { useToday } from "../today/use-today.ts";
import { TrainingPage } from "../training-page.tsx";
import { MasteryMeter } from "./mastery.tsx";
import { useProgress } from "./progress-store.ts";
import { Sparkline } from "./sparkline.tsx";

const CHARTED_ATTEMPTS = 60;
const ROW = "grid grid-cols-2 items-center gap-x-4 gap-y-1 md:grid-cols-[1.8fr_7.5rem_1fr_1fr_5.5rem]";

function Rule({ rule, day }: { rule: Standing; day: Day }): ReactElement {
  const { topic, attempts, recent, mastery } = rule;
  const ruleSet = useDrillRuleSet();
  const scores = trend(attempts).slice(-CHARTED_ATTEMPTS);
  const figure = (text: string, label: string, values: number[], high: number): ReactElement => (
    <div className={`flex items-center gap-2 max-md:order-1 md:gap-3 ${recent ? "" : "max-md:hidden"}`}>
      <span className="text-soft text-xs md:sr-only">{label}</span>
      <span className="shrink-0 font-semibold md:w-11">{text}</span>
      {values.length > 1 && (
        <Sparkline
          label={`${label} over time, from ${values[0]} to ${values.at(-1)}`}
          values={values}
          range={[0, high]}
          className="h-6 min-w-0 flex-1 text-soft"
        />
      )}
    </div>
  );
  return (
    <li className={`${ROW} border-t py-1.5 max-md:first:border-t-0`}>
      <p className="max-md:col-span-full max-md:row-start-1 max-md:pr-24">
        <span className="font-medium">{topicTitle(topic, ruleSet)}</span>
        {recent && (
          <span className="block text-soft text-xs normal-nums">
            <span className={isDue(rule, day) ? "font-semibold text-ink" : ""}>{dueInWords(rule, day)}</span> ·{" "}
            {attempts.length} answered
          </span>
        )}
      </p>
      <div className="flex max-md:order-1 max-md:col-span-full">
        <MasteryMeter mastery={mastery} />
      </div>
      {figure(
        recent ? `${recent.accuracy}%` : "–",
        "Accuracy",
        scores.map(({ accuracy }) => accuracy),
        100,
      )}
      {figure(
        recent ? `${recent.seconds} s` : "–",
        "Speed",
        scores.map(({ seconds }) => seconds),
        10,
      )}
      <div className="grid max-md:col-start-2 max-md:row-start-1 max-md:justify-end">
        <PracticeTopic topic={topic} label="Practice" />
      </div>
    </li>
  );
}

function Loaded({ progress }: { progress: Progress[] }): ReactElement {
  const { attempts, rules, day: today } = useToday(progress);
  const tiles = [
    ["Rules mastered", `${rules.filter(({ mastery }) => mastery === "mastered").length} of ${rules.length}`],
    ["Due today", String(rules.filter((rule) => isDue(rule, today)).length)],
    ["Lessons done", `${lessonsDone(progress).length} of ${COURSE.length}`],
    ["Questions answered", String(attempts.length)],
    ["Right first time", attempts.length > 0 ? `${recentScore(attempts).accuracy}%` : "–"],
    ["Pits worked", String(ofKind(progress, "pit").length)],
  ];
  return (
    <TrainingPage title="Progress" lead="Only first attempts score. A miss counts against the rule that was misread.">
      <TodayCard progress={progress} />
      <div className="grid items-start gap-2 lg:grid-cols-[minmax(0,1fr)_18rem]">
        <section aria-label="Rules" className="panel px-4 py-1 md:pt-3">
          <div aria-hidden className={`${ROW} caption pb-2 max-md:hidden`}>
            <span>Rule</span>
            <span>Mastery</span>
            <span>Accuracy</span>
            <span>Speed</span>
            <span className="w-20" />
          </div>
          <ul>
            {byUrgency(rules).map((rule) => (
              <Rule key={rule.topic} rule={rule} day={today} />
            ))}
          </ul>
        </section>
        <div className="flex flex-col gap-2 max-lg:contents">
          <dl className="panel grid grid-cols-2 gap-3 p-4 max-lg:order-first md:max-lg:flex md:max-lg:justify-between">
            {tiles.map(([name, value]) => (
              <div key={name}>
                <dt className="text-soft text-xs">{name}</dt>
                <dd className="font-semibold text-2xl tracking-tight">{value}</dd>
              </div>
            ))}
          </dl>
          {attempts.length > 0 && (
            <div className="panel px-4 py-2">
              <table aria-label="By day" className="data-table text-[13px]">
                <thead>
                  <tr>
                    <th>Day</th>
                    <th className="text-right">Right</th>
                    <th className="text-right">Speed</th>
                  </tr>
                </thead>
                <tbody>
                  {byDay(attempts)
                    .slice(-7)
                    .reverse()
                    .map(([day, { count, accuracy, seconds }]) => (
                      <tr key={day}>
                        <td>{formatDay(day)}</td>
                        <td className="text-right">
                          {accuracy}% of {count}
                        </td>
                        <td className="text-right">{seconds} s</td>
                      </tr>
                    ))}
                </tbody>
              </table>
            </div>
          )}
        </div>
      </div>
    </TrainingPage>
  );
}

export function ProgressPage(): ReactElement | undefined {
  const progress = useProgress();
  return progress && <Loaded progress={progress} />;
}
