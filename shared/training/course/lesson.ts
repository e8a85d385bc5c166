import type { Citation } from "../../allocation/citation.ts";
import type { Cross } from "../../cross/model/state.ts";
import type { Drill } from "../drills/drill.ts";
import type { Move, TicketTerms } from "../play.ts";
import type { Topic } from "../topics.ts";

/** A part of the cross screen that a step can point to. */
export type Control =
  | "ticket"
  | "market"
  | "underlying"
  | "ladder"
  | "claim"
  | "crowd"
  | "together"
  | "keypad"
  | "split"
  | "totals"
  | "primary"
  | "change-ticket"
  | `badge ${string}`
  | `customer ${"book" | "crowd"}`
  | `leg ${number}`;

/** Words for the trainee, with the rules that they rest on. */
export type Taught = { say: string; rules: Citation[] };

/** One thing to do on the cross screen. With no solution, it is only something to look at. */
export type Task = Taught & {
  kind: "task";
  hints: string[];
  /** What the crowd or the clock does as the task begins. */
  opening?: Move[];
  /** The task is done when the cross stands as these moves leave it. They also resume a lesson at a later step. */
  solution: Move[];
  /** For a task that guides each move: what to say before it, in place of `say`. */
  cues?: string[];
  /** Shown once the task is done. */
  explanation?: string;
  /** Where to look meanwhile, and when it is done. */
  watch?: Control[];
};

/** `drill` has the first numbers. A miss comes back with others, from any of the `templates`. */
export type Quiz = Taught & { kind: "quiz"; hints: string[]; drill: Drill; templates: string[] };

/** `fault` is what is wrong with what the trainee has done so far, and how to recover. */
export type Verdict = { isDone: boolean; fault?: string };

/** One thing to do at the review desk, on the sample day's cross of this name. */
export type DeskTask = Taught & {
  kind: "desk";
  sample: string;
  hints: string[];
  explanation: string;
  judge(cross: Cross): Verdict;
};

type Step = Task | Quiz | DeskTask;

export type Lesson = {
  id: string;
  title: string;
  goal: string;
  topic?: Topic;
  ticket: string;
  contra?: TicketTerms;
  scene: Move[];
  steps: Step[];
  /** The lesson's main points. Each must make sense without the lesson's scene. */
  summary: Taught[];
};

/** Everything that has happened by the start of a task. */
export function movesBefore({ scene, steps }: Lesson, step: number): Move[] {
  const moves = steps.slice(0, step + 1).flatMap((each, index) => {
    if (each.kind !== "task") return [];
    return [...(each.opening ?? []), ...(index < step ? each.solution : [])];
  });
  return [...scene, ...moves];
}
