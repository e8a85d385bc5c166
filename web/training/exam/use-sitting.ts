import { useState } from "react";
import { mayShowAnswers } from "../../../shared/training/exam/class-tests.ts";
import type { Paper } from "../../../shared/training/exam/paper.ts";
import {
  type Action,
  act,
  attemptsOf,
  furthest,
  type Sitting,
  sittingOf,
  sittingsOf,
} from "../../../shared/training/exam/sitting.ts";
import type { Progress } from "../../../shared/training/progress.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { changeProgress, saveProgress } from "../progress/progress-store.ts";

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
      if (after.isDone && !sitting.isDone && mayShowAnswers(progress, paper))
        void saveProgress(...attemptsOf(after, Date.now()));
    },
  };
}
