import { Pause, Play, X } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { Link } from "wouter";
import { listed } from "../../../shared/base/text.ts";
import { isLive, isMarketInEffect } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { Pit } from "../../../shared/training/pit/crowd.ts";
import { debrief } from "../../../shared/training/pit/debrief.ts";
import { classOf, randomScenario, SCENARIOS, type Scenario } from "../../../shared/training/pit/scenarios.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { PracticeCross, usePracticeRecord } from "../practice-cross.tsx";
import { PracticeStore } from "../practice-store.ts";
import { saveProgress, useProgress } from "../progress/progress-store.ts";
import { FloorWords } from "../question/floor-words.tsx";
import { TrainingPage } from "../training-page.tsx";
import { DebriefPage } from "./debrief-page.tsx";
import { Tape } from "./tape.tsx";
import { usePit } from "./use-pit.ts";

function Briefing({ scenario, onStart }: { scenario: Scenario; onStart: () => void }): ReactElement {
  return (
    <TrainingPage title={scenario.name} lead={scenario.brief}>
      <div className="panel flex max-w-2xl flex-col gap-3 p-4">
        <p className="font-semibold text-2xl tracking-tight">{scenario.ticket}</p>
        <p className="text-base">
          <FloorWords>
            The crowd's quotes and answers enter themselves, so leave the badges alone. You choose when the market is
            in, what price to propose, and when to execute, which is never before everyone has answered. The contra
            order's limit follows fair value each time you ask.
          </FloorWords>
        </p>
        <ul className="grid gap-1.5 md:grid-cols-3">
          {scenario.crowd.map(({ badge, nature }) => (
            <li key={badge} className="rounded-lg bg-raised px-3 py-2">
              <strong>{badge}</strong> <span className="text-soft">{nature}</span>
            </li>
          ))}
        </ul>
        <button type="button" className="button button-strong h-12 text-base" onClick={onStart}>
          Step into the pit
        </button>
      </div>
    </TrainingPage>
  );
}

type LiveProps = { pit: Pit; practice: PracticeStore; record: CrossRecord; onFinish: () => void };

function Live({ pit, practice, record, onFinish }: LiveProps): ReactElement {
  const [isPaused, setPaused] = useState(false);
  const { cross, entries } = record;
  const shouts = usePit(pit, practice, record, !isPaused && isLive(cross));
  const { limit } = cross.ticket.contra;
  const { phase, round } = cross;
  const awaited = phase === "proposed" && round?.proposal ? pit.yetToAnswer(cross, round, round.proposal) : [];
  return (
    <>
      <section aria-label="The pit" className="mx-auto -mb-1 w-full max-w-[1500px] shrink-0 px-2 pt-2 md:px-3">
        <div className="panel flex flex-wrap items-center gap-x-5 gap-y-1 px-3 py-2">
          <div className="min-w-0 flex-1 basis-64">
            <h2 className="font-semibold">{pit.scenario.name}</h2>
            <p className="text-[13px] text-soft">
              <Figure>
                {limit ? `The contra order will go as far as ${formatPrice(limit, "fraction")}.` : pit.scenario.brief}
              </Figure>
            </p>
          </div>
          <Tape
            entries={entries.slice(-120)}
            round={isMarketInEffect(cross.phase) ? cross.round : undefined}
            className="h-10 w-40 flex-auto md:w-72 md:flex-none"
          />
          <div className="flex gap-1.5">
            <button type="button" className="button w-26" onClick={() => setPaused(!isPaused)}>
              {isPaused ? <Play size={16} /> : <Pause size={16} />} {isPaused ? "Resume" : "Pause"}
            </button>
            <Link href="/training/pit" aria-label="Leave the pit" className="button button-quiet px-0">
              <X size={18} />
            </Link>
          </div>
        </div>
      </section>
      <PracticeCross
        practice={practice}
        record={record}
        shouts={shouts}
        finish={{ label: "See the debrief", onTap: onFinish }}
      >
        {isPaused && <Notice tone="hint">Paused. The clock, the stock and the crowd are all waiting.</Notice>}
        {!isPaused && awaited.length > 0 && <Notice tone="hint">Wait for {listed(awaited)} to answer.</Notice>}
      </PracticeCross>
    </>
  );
}

function Run({ scenario, seed }: { scenario: Scenario; seed: number }): ReactElement {
  const pit = useMemo(() => new Pit(scenario, seed), [scenario, seed]);
  const [practice, setPractice] = useState<PracticeStore>();
  const [isDebriefed, setDebriefed] = useState(false);
  const record = usePracticeRecord(practice);
  const result = useMemo(() => (record && !isLive(record.cross) ? debrief(pit, record) : undefined), [pit, record]);
  const id = `pit/${scenario.id}/${seed}`;
  const isScored = useProgress()?.some((row) => row.id === id) ?? true;
  const hasTraded = record !== undefined && record.cross.trades.length > 0;

  useEffect(() => {
    if (result && hasTraded && !isScored)
      void saveProgress({ format: 1, kind: "pit", id, at: Date.now(), scenario: scenario.id, score: result.score });
  }, [result, hasTraded, isScored, id, scenario]);

  function start(): void {
    const fresh = new PracticeStore(classOf(scenario));
    void fresh.stage(scenario.ticket, scenario.contra).then(() => setPractice(fresh));
  }

  if (!practice || !record) return <Briefing scenario={scenario} onStart={start} />;
  if (result && isDebriefed) return <DebriefPage scenario={scenario} record={record} result={result} />;
  return <Live pit={pit} practice={practice} record={record} onFinish={() => setDebriefed(true)} />;
}

export function PitPage({ id, seed }: { id: string; seed: string }): ReactElement {
  const scenario = useMemo(
    () => (id === "random" ? randomScenario(Number(seed)) : SCENARIOS.find((each) => each.id === id)),
    [id, seed],
  );
  if (scenario && /^\d{1,9}$/.test(seed)) return <Run key={`${id}/${seed}`} scenario={scenario} seed={Number(seed)} />;
  return (
    <DeadEnd
      title="No such pit"
      action={
        <Link href="/training/pit" className="button">
          All scenarios
        </Link>
      }
    >
      This link names no scenario, or its seed is not a number.
    </DeadEnd>
  );
}
