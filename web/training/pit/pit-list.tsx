import { Check, Dices } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import { PIT_LEVELS } from "../../../shared/training/pit/levels.ts";
import { bestScore, CLEARED_SCORE, isCleared, nextPit } from "../../../shared/training/pit/next-pit.ts";
import { SCENARIOS } from "../../../shared/training/pit/scenarios.ts";
import { ofKind } from "../../../shared/training/progress.ts";
import { freshSeed } from "../fresh-seed.ts";
import { useProgress } from "../progress/progress-store.ts";
import { TrainingPage } from "../training-page.tsx";
import { LevelPicker } from "./level-picker.tsx";
import { pitPath } from "./pit-path.ts";
import { usePitPreferences } from "./pit-preferences.ts";

export function PitList(): ReactElement {
  const results = ofKind(useProgress() ?? [], "pit");
  const [seed] = useState(freshSeed);
  const level = usePitPreferences((stored) => PIT_LEVELS.find((each) => each === stored.level) ?? "entered");
  const cleared = SCENARIOS.filter(({ id }) => isCleared(results, id, level)).length;
  const next = nextPit(results, level);
  const actions = (
    <div className="flex flex-wrap gap-2 max-md:w-full max-md:*:flex-auto">
      <Link href={pitPath("random", seed, level)} className="button h-12 bg-panel px-4 text-base">
        <Dices size={18} /> A random pit
      </Link>
      {next && (
        <Link href={pitPath(next.scenario.id, seed, next.level)} className="button button-strong h-12 px-5 text-base">
          {next.level === level ? `Play: ${next.scenario.name}` : "Play the next level"}
        </Link>
      )}
    </div>
  );
  return (
    <TrainingPage
      title="The live pit"
      lead={`Work an order against a simulated crowd, on the clock. A score of ${CLEARED_SCORE} clears a scenario: ${cleared} of ${SCENARIOS.length} at this level.`}
      action={actions}
    >
      <LevelPicker level={level} />
      <ul className="grid gap-2 md:grid-cols-2 lg:grid-cols-4">
        {SCENARIOS.map(({ id, name, brief }) => {
          const best = bestScore(results, id, level);
          const isDone = isCleared(results, id, level);
          return (
            <li key={id} className="flex">
              <Link
                href={pitPath(id, seed, level)}
                className="panel flex flex-1 flex-col gap-1 p-3 normal-nums hover:bg-raised"
              >
                <span className="flex items-start justify-between gap-2 font-semibold text-base">
                  {name}{" "}
                  {best !== undefined && (
                    <span className={`tag mt-0.5 gap-1 ${isDone ? "text-good" : "text-soft"}`}>
                      {isDone && <Check size={13} role="img" aria-label="Cleared" />} Best {best}
                    </span>
                  )}
                </span>{" "}
                <span className="text-soft">{brief}</span>
              </Link>
            </li>
          );
        })}
      </ul>
    </TrainingPage>
  );
}
