import { useEffect, useEffectEvent, useState } from "react";
import { MAX_SEED } from "../../../shared/base/random.ts";
import { mayShowAnswers } from "../../../shared/training/exam/class-report.ts";
import { markAnswers } from "../../../shared/training/exam/marking.ts";
import { drillsIn, type Paper, questionsIn } from "../../../shared/training/exam/paper.ts";
import {
  type Action,
  act,
  furthest,
  type Sitting,
  sittingOf,
  sittingsOf,
} from "../../../shared/training/exam/sitting.ts";
import { type Attempt, attemptOf, drillId, type Progress } from "../../../shared/training/progress.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { changeProgress, saveProgress } from "../progress/progress-store.ts";

/** A sitting keeps no time for each question, so each gets an even share. */
function attemptsOf({ exam, answers, milliseconds }: Sitting): Attempt[] {
  const drills = drillsIn(exam);
  const { marks, of, unanswered } = markAnswers(exam, questionsIn(exam), answers);
  return marks.flatMap(({ question, grade }, index) => {
    const drill = drills[index];
    if (!drill || !grade) return [];
    const attempt = attemptOf(drillId(drill), question, grade, milliseconds / (of - unanswered), Date.now());
    // A miss returns with new numbers, so its seed need only be one that a drill may have.
    return { ...attempt, drill: { ...drill, seed: drill.seed % (MAX_SEED + 1) } };
  });
}

type Sittings = { sittings: Sitting[]; start(sitting: Sitting): void; send(sitting: Sitting, action: Action): void };

/** A test's sittings on this device. This tab's own copy shows at once, and carries on if storage fails. */
export function useSittings(progress: readonly Progress[], paper: Paper): Sittings {
  const store = useCrossStore();
  const [own, setOwn] = useState<Sitting>();
  const stored = sittingsOf(progress, paper);
  const sittings = stored.map((each) => (each.id === own?.id ? furthest(each, own) : each));
  if (own && !stored.some(({ id }) => id === own.id)) sittings.push(own);

  function change(before: Sitting, apply: (sitting: Sitting) => Sitting): Sitting {
    const after = apply(before);
    setOwn(after);
    void changeProgress(before.id, (row) =>
      apply(furthest(row?.kind === "sitting" ? sittingOf(row) : undefined, before)),
    );
    return after;
  }

  return {
    sittings,
    start: (sitting) => change(sitting, (same) => same),
    send(sitting, action) {
      const now = store.now();
      const after = change(sitting, (each) => act(each, action, now));
      // Progress shows what was right, so it hears nothing until the end, and nothing of a test that withholds that.
      if (after.isDone && !sitting.isDone && mayShowAnswers(progress, paper)) void saveProgress(...attemptsOf(after));
    },
  };
}

/** Calls back when the student returns from another tab or window, and at the start if the sitting is a resumed one. */
export function useReturns(isResumed: boolean, onReturn: () => void): void {
  const returned = useEffectEvent(onReturn);
  useEffect(() => {
    let isAway = false;
    const listening = new AbortController();
    function note(isHere: boolean): void {
      if (isHere && isAway) returned();
      isAway = !isHere;
    }
    window.addEventListener("blur", () => note(false), listening);
    window.addEventListener("focus", () => note(true), listening);
    document.addEventListener("visibilitychange", () => note(!document.hidden), listening);
    if (isResumed) returned();
    return () => listening.abort();
  }, [isResumed]);
}
