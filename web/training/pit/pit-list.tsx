import { Dices } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import { SCENARIOS } from "../../../shared/training/pit/scenarios.ts";
import { ofKind } from "../../../shared/training/progress.ts";
import { freshSeed, useProgress } from "../progress/progress-store.ts";
import { TrainingPage } from "../training-page.tsx";

export function PitList(): ReactElement {
  const runs = ofKind(useProgress() ?? [], "pit");
  const [seed] = useState(freshSeed);
  const random = (
    <Link href={`/training/pit/random/${seed}`} className="button button-strong h-12 px-5 text-base">
      <Dices size={18} /> A random pit
    </Link>
  );
  return (
    <TrainingPage
      title="The live pit"
      lead="Work an order against a simulated crowd, on the clock. Then see how close you came to the best."
      action={random}
    >
      <ul className="grid gap-2 md:grid-cols-2 lg:grid-cols-3">
        {SCENARIOS.map(({ id, name, brief, crowd }) => {
          const scores = runs.filter(({ scenario }) => scenario === id).map(({ score }) => score);
          return (
            <li key={id} className="flex">
              <Link
                href={`/training/pit/${id}/${seed}`}
                className="panel flex flex-1 flex-col gap-1 p-4 normal-nums hover:bg-raised"
              >
                <span className="flex items-center justify-between gap-2 font-semibold text-base">
                  {name} {scores.length > 0 && <span className="tag text-good">Best {Math.max(...scores)}</span>}
                </span>{" "}
                <span className="flex-1 text-soft">{brief}</span>{" "}
                <span className="text-soft text-xs">{crowd.map(({ badge }) => badge).join(" · ")}</span>
              </Link>
            </li>
          );
        })}
      </ul>
    </TrainingPage>
  );
}
