import type { ReactElement } from "react";
import { Link } from "wouter";
import { formatDay } from "../../shared/market/calendar.ts";
import { COURSE } from "../../shared/training/course/course.ts";
import { byDay, formOf, missQueue, ofKind, type Standing, standings, trend } from "../../shared/training/progress.ts";
import { TOPICS } from "../../shared/training/topics.ts";
import { PracticeTopic } from "./drills/practice-topic.tsx";
import { useSession } from "./drills/session.ts";
import { useProgress } from "./progress-store.ts";
import { Sparkline } from "./sparkline.tsx";
import { TrainingPage } from "./training-page.tsx";

const CHARTED_ATTEMPTS = 60;
const ROW = "grid grid-cols-[1fr_1fr_auto] items-center gap-x-5 gap-y-1 md:grid-cols-[1.3fr_1fr_1fr_5.5rem]";

function Rule({ topic, attempts, recent, isWeak }: Standing): ReactElement {
  const forms = trend(attempts).slice(-CHARTED_ATTEMPTS);
  const figure = (text: string, label: string, values: number[], high: number): ReactElement => (
    <div className="flex items-center gap-3">
      <span className="w-11 shrink-0 font-semibold">{text}</span>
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
    <li className={`${ROW} border-t py-1.5`}>
      <p className="max-md:col-span-full">
        <span className="font-medium">{TOPICS[topic]}</span> {isWeak && <span className="tag text-warn">Weak</span>}
        <span className="block text-soft text-xs">
          {attempts.length > 0 ? `${attempts.length} answered` : "Not tried yet"}
        </span>
      </p>
      {figure(
        recent ? `${recent.accuracy}%` : "–",
        "Accuracy",
        forms.map(({ accuracy }) => accuracy),
        100,
      )}
      {figure(
        recent ? `${recent.seconds} s` : "–",
        "Seconds",
        forms.map(({ seconds }) => seconds),
        10,
      )}
      <PracticeTopic topic={topic} label="Practice" />
    </li>
  );
}

export function ProgressPage(): ReactElement | undefined {
  const progress = useProgress();
  if (!progress) return undefined;
  const attempts = ofKind(progress, "attempt");
  const misses = missQueue(attempts);
  const tiles = [
    ["Lessons done", `${ofKind(progress, "lesson").filter(({ isDone }) => isDone).length} of ${COURSE.length}`],
    ["Questions answered", String(attempts.length)],
    ["Right first time", attempts.length > 0 ? `${formOf(attempts).accuracy}%` : "–"],
    ["Pits worked", String(ofKind(progress, "pit").length)],
  ];
  return (
    <TrainingPage
      title="Progress"
      lead="Only first attempts score. Each rule shows its last ten, and how that has moved."
    >
      <div className="grid items-start gap-2 lg:grid-cols-[minmax(0,1fr)_20rem]">
        <section aria-label="Rules" className="panel px-4 pt-3 pb-1">
          <div aria-hidden className={`${ROW} caption pb-2`}>
            <span className="max-md:hidden">Rule</span>
            <span>Accuracy</span>
            <span>Speed</span>
            <span className="w-20" />
          </div>
          <ul>
            {standings(attempts)
              .sort((a, b) => Number(b.isWeak) - Number(a.isWeak))
              .map((standing) => (
                <Rule key={standing.topic} {...standing} />
              ))}
          </ul>
        </section>
        <div className="flex flex-col gap-2 max-lg:order-first">
          <dl className="panel grid grid-cols-2 gap-3 p-4">
            {tiles.map(([name, value]) => (
              <div key={name}>
                <dt className="text-soft text-xs">{name}</dt>
                <dd className="font-semibold text-2xl tracking-tight">{value}</dd>
              </div>
            ))}
          </dl>
          <section aria-labelledby="misses" className="panel flex flex-col gap-2 p-4">
            <h2 id="misses" className="caption">
              Misses to come back: {misses.length}
            </h2>
            {[...new Map(misses.map((miss) => [miss.mistake, miss])).values()]
              .slice(0, 4)
              .map(({ id, mistake, topic }) => (
                <p key={id} className="text-[13px] leading-tight">
                  {mistake} <span className="block text-soft text-xs">{TOPICS[topic]}</span>
                </p>
              ))}
            {misses.length === 0 ? (
              <p className="text-soft">A drill that you miss waits here, and returns with new numbers.</p>
            ) : (
              <Link
                href="/training/drill"
                className="button button-strong"
                onClick={() => useSession.setState({ isMissesOnly: true })}
              >
                Work through them
              </Link>
            )}
          </section>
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
