import { useLocation } from "wouter";
import { create } from "zustand";
import { type Opened, type Reception, receive } from "../../../../shared/training/exam/receive.ts";
import type { Progress } from "../../../../shared/training/progress.ts";
import { saveProgress, useProgress } from "../../progress/progress-store.ts";
import { classPath } from "../links.ts";

/** What the last opening or removal did. It is shown on the page at `path`, which that act leads to. */
type Receipt = { path?: string; outcomes?: Reception[]; removed?: { name: string; rows: Progress[] } };

export const useReceipt = create<Receipt>(() => ({}));

/** Stores what was opened. Unless the test `here` is on screen, it then goes to their test, or to the list of tests. */
export function useReceive(here?: string): (opened: Opened[], options?: { replace: boolean }) => Promise<void> {
  const [location, navigate] = useLocation();
  const progress = useProgress();
  return async (opened, options) => {
    const { rows, outcomes: sorted } = receive(progress ?? [], opened, Date.now());
    const saved = await saveProgress(...rows);
    const outcomes = sorted.map((outcome): Reception => {
      const isLost = !saved.ok && outcome.kind !== "refused" && outcome.kind !== "duplicate";
      return isLost ? { source: outcome.source, kind: "refused", remark: saved.refusal.message } : outcome;
    });
    const tests = [...new Set(outcomes.flatMap(({ testId }) => testId ?? []))];
    const testId = here ?? (tests.length === 1 ? tests[0] : undefined);
    const path = testId ? classPath(testId) : "/training/tests";
    useReceipt.setState({ path, outcomes }, true);
    if (path !== location) navigate(path, options);
  };
}
