import { Pause, Play, Volume2, VolumeX, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import { listed } from "../../../shared/base/text.ts";
import { isLive, isMarketInEffect } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { formatDuration } from "../../../shared/market/exchange-time.ts";
import { gistOf, instructionsFor } from "../../../shared/training/pit/instructions.ts";
import { LEVEL_TERMS } from "../../../shared/training/pit/levels.ts";
import { parOf } from "../../../shared/training/pit/marks/timing.ts";
import type { Pit } from "../../../shared/training/pit/pit.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Notice } from "../../ui/notice.tsx";
import { PracticeCross } from "../practice-cross.tsx";
import type { PracticeStore } from "../practice-store.ts";
import { Briefing } from "./briefing.tsx";
import { Captions } from "./captions.tsx";
import "./live-pit.css";
import { usePitPreferences } from "./pit-preferences.ts";
import { Tape } from "./tape.tsx";
import { usePit } from "./use-pit.ts";
import { allowSpeech, canSpeak } from "./voice.ts";

function SoundButton({ isMuted }: { isMuted: boolean }): ReactElement {
  function toggle(): void {
    if (isMuted) allowSpeech();
    usePitPreferences.setState({ isMuted: !isMuted });
  }
  return (
    <button type="button" className="button px-0" aria-label={isMuted ? "Unmute" : "Mute"} onClick={toggle}>
      {isMuted ? <VolumeX size={18} /> : <Volume2 size={18} />}
    </button>
  );
}

type Props = { pit: Pit; practice: PracticeStore; record: CrossRecord; isPractice: boolean; onFinish: () => void };

export function LivePit({ pit, practice, record, isPractice, onFinish }: Props): ReactElement {
  const [isPaused, setPaused] = useState(false);
  const { isKeyed, captionSeconds } = LEVEL_TERMS[pit.cast.level];
  const isMuted = usePitPreferences((preferences) => preferences.isMuted);
  const hasVoice = isKeyed && canSpeak();
  const { cross, entries } = record;
  const { phase, round, ticket } = cross;
  const isRunning = !isPaused && isLive(cross);
  const { shouts, captioned, seconds, askToRepeat } = usePit(pit, practice, record, {
    isRunning,
    isAloud: hasVoice && !isMuted,
  });
  const par = parOf(pit, record);
  const awaited = phase === "proposed" && round?.proposal ? pit.yetToAnswer(round, ticket.side, round.proposal) : [];
  return (
    <>
      <section aria-label="The pit" data-pinned-pit={isKeyed || undefined} className="page-strip">
        <div
          className={`panel flex items-center gap-x-4 gap-y-1 px-3 py-1.5 ${isKeyed ? "max-md:h-14 max-md:gap-x-2 max-md:py-0 max-md:pr-0.5 max-md:pl-2" : "flex-wrap"}`}
        >
          <h2 className="sr-only">{pit.scenario.name}</h2>
          {isKeyed && (
            <p className="min-w-0 flex-1 font-medium text-xs normal-nums md:hidden">{gistOf(pit.scenario)}</p>
          )}
          <div className={`min-w-0 flex-1 basis-full text-[13px] md:basis-64 ${isKeyed ? "max-md:hidden" : ""}`}>
            {instructionsFor(pit.scenario, pit.parSeconds).map(({ from, words }) => (
              <p key={from}>
                <strong>{from}:</strong> {words}
              </p>
            ))}
          </div>
          <Tape
            entries={entries.slice(-120)}
            round={isMarketInEffect(phase) ? round : undefined}
            className="h-10 w-48 max-xl:hidden"
          />
          <p
            className={`whitespace-nowrap text-soft text-xs tabular-nums ${isKeyed ? "max-md:flex max-md:flex-col max-md:items-end max-md:*:leading-4" : "max-md:flex-1"}`}
          >
            <span className={`font-semibold text-lg ${seconds > par ? "text-warn" : "text-ink"}`}>
              {formatDuration(seconds * 1000)}
            </span>{" "}
            <span>par {formatDuration(par * 1000)}</span>{" "}
            {isPractice && <span className="font-semibold text-warn md:ml-1">Not counted</span>}
          </p>
          <div className="flex gap-1 md:gap-1.5">
            {hasVoice && <SoundButton isMuted={isMuted} />}
            <button type="button" className={`button ${isKeyed ? "max-md:px-0" : ""}`} onClick={() => setPaused(true)}>
              <Pause size={16} /> <span className={isKeyed ? "max-md:sr-only" : ""}>Pause</span>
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
        shouts={isKeyed ? undefined : shouts}
        finish={{ label: "See the debrief", onTap: onFinish }}
      >
        {isKeyed && isLive(cross) && (
          <Captions
            {...captioned}
            isAloud={hasVoice && !isMuted}
            isPaused={isPaused}
            onRepeat={captionSeconds ? askToRepeat : undefined}
          />
        )}
        {!isKeyed && awaited.length > 0 && <Notice tone="hint">Wait for {listed(awaited)} to answer.</Notice>}
      </PracticeCross>
      {isPaused && (
        <Dialog title={`Paused: ${pit.scenario.name}`} isWide onClose={() => setPaused(false)}>
          <Briefing pit={pit} />
          <button
            type="button"
            className="button button-strong sticky bottom-2 mt-4 h-12 w-full text-base"
            onClick={() => setPaused(false)}
          >
            <Play size={16} /> Resume
          </button>
        </Dialog>
      )}
    </>
  );
}
