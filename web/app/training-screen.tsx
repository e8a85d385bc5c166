import type { ReactElement } from "react";
import { lazyScreen } from "../data/lazy-screen.ts";
import { TrainingPages } from "../training/training-pages.tsx";

const SampleCase = lazyScreen(async () => (await import("../review/sample/sample-case.tsx")).SampleCase);

/** Training, with the review desk lent to it for the officials' lesson. */
export function TrainingScreen(): ReactElement {
  return <TrainingPages Case={SampleCase} />;
}
