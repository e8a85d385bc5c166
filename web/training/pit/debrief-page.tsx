import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import type { Debrief } from "../../../shared/training/pit/debrief.ts";
import type { Scenario } from "../../../shared/training/pit/scenarios.ts";
import { Figure } from "../../ui/figure.tsx";
import { freshSeed } from "../progress/progress-store.ts";
import { TrainingPage } from "../training-page.tsx";
import { PitReplay } from "./replay.tsx";

type Props = { scenario: Scenario; record: CrossRecord; result: Debrief };

export function DebriefPage({ scenario, record, result }: Props): ReactElement {
  const [seed] = useState(freshSeed);
  const again = (
    <Link href={`/training/pit/${scenario.id}/${seed}`} className="button button-strong h-12 px-5 text-base">
      Work it again
    </Link>
  );
  return (
    <TrainingPage title={`Debrief: ${scenario.name}`} action={again}>
      <div className="grid items-start gap-2 lg:grid-cols-2">
        <section aria-label="Score" className="panel p-4">
          <p className="mb-3 font-semibold text-4xl tracking-tight">
            {result.score} <span className="font-normal text-base text-soft tracking-normal">of 100</span>
          </p>
          <ul>
            {result.marks.map(({ name, score, remarks }) => (
              <li key={name} className="border-t py-3">
                <p className="flex justify-between font-semibold text-base">
                  {name} <span>{score}</span>
                </p>
                <div className="my-1.5 h-1.5 rounded-full bg-pressed">
                  <div
                    className={`h-full rounded-full ${score >= 80 ? "bg-good" : "bg-warn"}`}
                    style={{ width: `${score}%` }}
                  />
                </div>
                {remarks.map((remark) => (
                  <p key={remark} className="text-soft">
                    <Figure>{remark}</Figure>
                  </p>
                ))}
              </li>
            ))}
          </ul>
        </section>
        <PitReplay record={record} />
      </div>
    </TrainingPage>
  );
}
