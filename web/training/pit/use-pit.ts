import { useEffect, useRef, useState } from "react";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import type { Pit } from "../../../shared/training/pit/crowd.ts";
import type { Shouts } from "../../cross/practice.ts";
import type { PracticeStore } from "../practice-store.ts";

const POLL_MILLISECONDS = 100;
const SHOUT_MILLISECONDS = 2500;

/** Sends the simulated crowd's and underlying's commands as they fall due. Returns what each badge is shouting. */
export function usePit(pit: Pit, practice: PracticeStore, record: CrossRecord, isRunning: boolean): Shouts {
  const latest = useRef(record);
  latest.current = record;
  const [done] = useState(() => new Set<string>());
  const [heard, setHeard] = useState<{ who: string; words: string; until: number }[]>([]);

  useEffect(() => {
    if (!isRunning) return;
    practice.setRunning(true);
    const interval = setInterval(() => {
      const now = practice.now();
      setHeard((all) => (all.some(({ until }) => until <= now) ? all.filter(({ until }) => until > now) : all));
      for (const { key, command, shout } of pit.cuesBy(latest.current, now)) {
        if (done.has(key)) continue;
        done.add(key);
        // A command just after a lapse is refused, and then its shout is not shown.
        void practice.send(command).then(({ ok }) => {
          if (!ok || !shout) return;
          const [who, words] = shout;
          setHeard((all) => [...all, { who, words, until: now + SHOUT_MILLISECONDS }]);
        });
      }
    }, POLL_MILLISECONDS);
    return () => {
      clearInterval(interval);
      practice.setRunning(false);
    };
  }, [pit, practice, done, isRunning]);

  return Object.fromEntries(heard.map(({ who, words }) => [who, words]));
}
