import { ArrowRight } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { Link, useLocation } from "wouter";
import { isLive } from "../../../shared/cross/model/state.ts";
import { LEVEL_TERMS, PIT_LEVELS, type PitLevel } from "../../../shared/training/pit/levels.ts";
import { debrief } from "../../../shared/training/pit/marks/debrief.ts";
import { Pit } from "../../../shared/training/pit/pit.ts";
import { randomScenario } from "../../../shared/training/pit/random-scenario.ts";
import { SCENARIOS, type Scenario } from "../../../shared/training/pit/scenarios.ts";
import { firstAt } from "../../../shared/training/pit/underlying.ts";
import { heardRow, isHeard, scoreRow, visitId } from "../../../shared/training/pit/visits.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";
import { Notice } from "../../ui/notice.tsx";
import { freshSeed } from "../fresh-seed.ts";
import { usePracticeRecord } from "../practice-cross.tsx";
import { PracticeStore } from "../practice-store.ts";
import { saveProgress, useProgress } from "../progress/progress-store.ts";
import { TrainingPage } from "../training-page.tsx";
import { Briefing } from "./briefing.tsx";
import { DebriefPage } from "./debrief/debrief-page.tsx";
import { LevelPicker } from "./level-picker.tsx";
import { LivePit } from "./live-pit.tsx";
import { pitPath } from "./pit-path.ts";
import { allowSpeech } from "./voice.ts";

function Visit({ pit, practice }: { pit: Pit; practice: PracticeStore }): ReactElement | undefined {
  const [isDebriefed, setDebriefed] = useState(false);
  const record = usePracticeRecord(practice);
  const result = useMemo(() => (record && !isLive(record.cross) ? debrief(pit, record) : undefined), [pit, record]);
  const { level, seed } = pit.cast;
  const scenario = pit.scenario.id;
  const id = visitId(scenario, seed, level);
  const progress = useProgress();
  const isScored = progress?.some((row) => row.id === id) ?? true;
  const isKnown = progress && isHeard(progress, scenario, seed);
  // Settled by the first request, which is when the crowd starts to speak and is stored as heard.
  const [wasKnown, setWasKnown] = useState<boolean>();
  const hasAsked = record !== undefined && firstAt(record, "MarketRequested") !== undefined;
  const isPractice = wasKnown ?? isKnown ?? false;

  useEffect(() => {
    if (!hasAsked || isKnown === undefined || wasKnown !== undefined) return;
    setWasKnown(isKnown);
    if (!isKnown) void saveProgress(heardRow(scenario, seed, Date.now()));
  }, [hasAsked, isKnown, wasKnown, scenario, seed]);

  useEffect(() => {
    if (!result?.prices || isScored || wasKnown !== false) return;
    void saveProgress(scoreRow(scenario, seed, level, result.score, Date.now()));
  }, [result, isScored, wasKnown, scenario, seed, level]);

  if (!record) return undefined;
  if (result && isDebriefed) return <DebriefPage pit={pit} record={record} result={result} isPractice={isPractice} />;
  return (
    <LivePit
      pit={pit}
      practice={practice}
      record={record}
      isPractice={isPractice}
      onFinish={() => setDebriefed(true)}
    />
  );
}

function Run({ scenario, level, seed }: { scenario: Scenario; level: PitLevel; seed: number }): ReactElement {
  const pit = useMemo(() => new Pit(scenario, level, seed), [scenario, level, seed]);
  const [started, setStarted] = useState<{ pit: Pit; practice: PracticeStore }>();
  const [, navigate] = useLocation();
  const [newSeed] = useState(freshSeed);
  const isPractice = isHeard(useProgress() ?? [], scenario.id, seed);

  function start(): void {
    if (LEVEL_TERMS[level].isKeyed) allowSpeech();
    const practice = new PracticeStore(pit.optionClass);
    void practice
      .stage(scenario.ticket, scenario.contra)
      .then(() => setStarted({ pit: new Pit(scenario, level, seed), practice }));
  }

  if (started?.pit.cast.level === level) return <Visit {...started} />;
  const action = (
    <button type="button" className="button button-strong h-12 px-5 text-base max-md:w-full" onClick={start}>
      Step into the pit
    </button>
  );
  return (
    <TrainingPage title={scenario.name} lead={scenario.brief}>
      <LevelPicker
        level={level}
        onChange={(chosen) => navigate(pitPath(scenario.id, seed, chosen), { replace: true })}
      />
      {isPractice && (
        <Notice tone="warn">
          You have heard this crowd, so working it again is practice and does not count.
          <Link
            href={pitPath(scenario.id, newSeed, level)}
            className="flex min-h-11 items-center gap-1.5 font-semibold underline"
          >
            {scenario.id === "random" ? "Another random pit" : "Work it with a new crowd"}{" "}
            <ArrowRight size={16} className="shrink-0" />
          </Link>
        </Notice>
      )}
      <div className="panel flex flex-col items-end gap-4 p-4">
        <Briefing pit={pit} />
        {action}
      </div>
    </TrainingPage>
  );
}

export function PitPage({ id, seed, level = "entered" }: { id: string; seed: string; level?: string }): ReactElement {
  const isSeed = /^\d{1,9}$/.test(seed);
  const scenario = useMemo(
    () => (id === "random" && isSeed ? randomScenario(Number(seed)) : SCENARIOS.find((each) => each.id === id)),
    [id, seed, isSeed],
  );
  const known = PIT_LEVELS.find((each) => each === level);
  if (scenario && known && isSeed)
    return <Run key={`${id}/${seed}`} scenario={scenario} level={known} seed={Number(seed)} />;
  return (
    <DeadEnd
      title="No such pit"
      action={
        <Link href="/training/pit" className="button">
          All scenarios
        </Link>
      }
    >
      {known ? "This link names no scenario, or its seed is not a number." : "This link names no level of the pit."}
    </DeadEnd>
  );
}
