import { useMemo, useState } from "react";
import { create } from "zustand";
import type { RuleSet } from "../../../shared/allocation/cboe/rule-set.ts";
import { seededRandom } from "../../../shared/base/random.ts";
import type { Day } from "../../../shared/market/calendar.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { type Attempt, ofKind, type Progress } from "../../../shared/training/progress.ts";
import { type DailySet, daysInARow, planSet, setId } from "../../../shared/training/today/daily-set.ts";
import { type Standing, standings } from "../../../shared/training/today/schedule.ts";
import { templatesTaught } from "../../../shared/training/today/taught.ts";
import { freshSeed } from "../fresh-seed.ts";
import { saveProgress } from "../progress/progress-store.ts";

export type Today = {
  day: Day;
  attempts: Attempt[];
  rules: Standing[];
  taught?: Set<string>;
  set?: DailySet;
  run: number;
};

/** The set that this tab began. It is shown before it is stored, and even if it cannot be. */
const useBegun = create<{ begun?: DailySet }>(() => ({}));

export function beginSet({ attempts, taught }: Today, ruleSet: RuleSet): void {
  const begun = planSet(attempts, Date.now(), seededRandom(freshSeed()), ruleSet, taught);
  useBegun.setState({ begun });
  void saveProgress(begun);
}

/** The day is that on which the screen was opened or its set begun, so midnight does not take a set away. */
export function useToday(progress: readonly Progress[]): Today {
  const [opened] = useState(() => exchangeDay(Date.now()));
  const { begun } = useBegun();
  return useMemo(() => {
    const day = begun && exchangeDay(begun.at) > opened ? exchangeDay(begun.at) : opened;
    const [attempts, sets] = [ofKind(progress, "attempt"), ofKind(progress, "set")];
    const set = [...sets, begun].find((each) => each?.id === setId(day));
    return {
      day,
      attempts,
      rules: standings(attempts),
      taught: templatesTaught(progress),
      set,
      run: daysInARow(sets, attempts, day),
    };
  }, [progress, opened, begun]);
}
