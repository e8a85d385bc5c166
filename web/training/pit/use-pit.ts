import { useEffect, useRef, useState } from "react";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { type Call, shoutOf } from "../../../shared/training/pit/calls.ts";
import { type Captioned, captionsAt } from "../../../shared/training/pit/captions.ts";
import { secondsTaken } from "../../../shared/training/pit/marks/timing.ts";
import type { Pit } from "../../../shared/training/pit/pit.ts";
import type { Shouts } from "../../cross/practice.ts";
import type { PracticeStore } from "../practice-store.ts";
import { speak, stopSpeaking } from "./voice.ts";

const POLL_MILLISECONDS = 100;
const SHOUT_MILLISECONDS = 2500;

/** `shouts` is what each badge has just said, and `seconds` is the time since the first request. */
type Heard = { shouts: Shouts; captioned: Captioned; seconds: number; askToRepeat(who: string): void };

type Options = { isRunning: boolean; isAloud: boolean };

const placeOf = ({ cast }: Pit, { who }: Call): number => cast.crowd.findIndex(({ badge }) => badge === who) + 1;

/** Runs the simulated crowd and underlying on the practice clock. */
export function usePit(pit: Pit, practice: PracticeStore, record: CrossRecord, { isRunning, isAloud }: Options): Heard {
  const latest = useRef({ record, isAloud });
  latest.current = { record, isAloud };
  const [calls, setCalls] = useState(pit.calls);
  const [expired, setExpired] = useState(0);
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    if (!isRunning) return;
    practice.setRunning(true);
    const interval = setInterval(() => {
      const now = practice.now();
      const before = pit.calls.length;
      for (const { command, actor } of pit.advance(latest.current.record, now)) void practice.send(command, actor);
      const fresh = latest.current.isAloud ? pit.calls.slice(before) : [];
      for (const [index, call] of fresh.entries()) {
        speak(call, placeOf(pit, call), fresh[index - 1]?.at === call.at && fresh[index - 1]?.kind === call.kind);
      }
      setCalls(pit.calls);
      setExpired(pit.calls.findLastIndex(({ at }) => at + SHOUT_MILLISECONDS <= now) + 1);
      setSeconds(secondsTaken(pit, latest.current.record, now));
    }, POLL_MILLISECONDS);
    return () => {
      clearInterval(interval);
      practice.setRunning(false);
    };
  }, [pit, practice, isRunning]);

  useEffect(() => (isRunning && isAloud ? stopSpeaking : undefined), [isRunning, isAloud]);

  const { round } = record.cross;
  function askToRepeat(who: string): void {
    const call = round && pit.repeat(round, who, practice.now());
    if (call && isAloud) speak(call, placeOf(pit, call), false);
  }

  const shouting = isRunning ? calls.slice(expired) : [];
  const shouts = Object.fromEntries(shouting.map((call) => [call.who, shoutOf(call)]));
  // `seconds` renders this each second, which is often enough for a caption to fade.
  const captioned = captionsAt(pit, isRunning ? round : undefined, practice.now());
  return { seconds, shouts, captioned, askToRepeat };
}
