import { isSame } from "../../base/canonical.ts";
import { MAX_SEED, seededRandom } from "../../base/random.ts";
import { type Drill, questionOf } from "../drills/drill.ts";
import { type Attempt, drillId, type ProgressOf } from "../progress.ts";
import type { Lesson, Quiz } from "./lesson.ts";

/** Whether each try at a quiz was right, oldest first, by the quiz's step. */
export type Tries = Partial<Record<number, boolean[]>>;

function numbersOf(drill: Drill): unknown {
  const { facts, situation } = questionOf(drill);
  return [facts, situation ?? null];
}

/** The quiz's drill for the try after `tried` others. No try has the numbers of the one before. */
export function drillFor({ drill, templates }: Quiz, tried: number): Drill {
  let current = drill;
  for (let count = 0; count < tried; count++) current = withNewNumbers(current, templates);
  return current;
}

function withNewNumbers(drill: Drill, templates: readonly string[]): Drill {
  const random = seededRandom("quiz", drillId(drill));
  for (;;) {
    const next = { ...drill, template: random.pick(templates), seed: random.between(0, MAX_SEED) };
    if (!isSame(numbersOf(next), numbersOf(drill))) return next;
  }
}

/** The tries are found among the stored attempts, so neither a reload nor leaving the lesson forgives a miss. */
export function triesIn({ steps }: Lesson, attempts: readonly Attempt[]): Tries {
  const results = new Map(attempts.map(({ id, isRight }) => [id, isRight]));
  const triesAt = (drill: Drill, templates: string[]): boolean[] => {
    const result = results.get(drillId(drill));
    return result === undefined ? [] : [result, ...triesAt(withNewNumbers(drill, templates), templates)];
  };
  return Object.fromEntries(
    steps.flatMap((step, index) => (step.kind === "quiz" ? [[index, triesAt(step.drill, step.templates)]] : [])),
  );
}

/** A question whose answer is a choice can be guessed, so after a miss it takes two right answers running. */
function isPassed({ drill, templates }: Quiz, tries: readonly boolean[]): boolean {
  const isGuessable = templates.length > 1 || questionOf(drill).blanks.every(({ kind }) => kind === "choice");
  return tries.length > 0 && tries.slice(isGuessable ? -2 : -1).every(Boolean);
}

/**
 * Where a trainee is in a lesson. `reached` is how many of its steps they have been through. `step` is the one on
 * screen, and is undefined once the lesson is over.
 */
export type Place = { reached: number; step: number | undefined; tries: Tries };

/** After the last step, the quizzes that are not yet passed take turns, starting after `last`. */
function placeAt({ steps }: Lesson, reached: number, tries: Tries, last: number): Place {
  if (reached < steps.length) return { reached, step: reached, tries };
  const owed = steps.flatMap((step, index) =>
    step.kind === "quiz" && !isPassed(step, tries[index] ?? []) ? index : [],
  );
  return { reached, step: owed.find((step) => step > last) ?? owed[0], tries };
}

/** A lesson that was finished starts afresh. */
export function resumeAt(lesson: Lesson, saved: ProgressOf<"lesson"> | undefined, tries: Tries): Place {
  const place = placeAt(lesson, saved?.step ?? 0, tries, -1);
  // An answer may be stored while the step past it is not, so a lesson that is not marked done keeps its last step.
  if (place.step === undefined) return placeAt(lesson, saved?.isDone ? 0 : lesson.steps.length - 1, tries, -1);
  return place;
}

/** Moves on from the step on screen. `isRight` is for a quiz's first answer. */
export function advance(lesson: Lesson, { reached, step = 0, tries }: Place, isRight?: boolean): Place {
  const tried = isRight === undefined ? tries : { ...tries, [step]: [...(tries[step] ?? []), isRight] };
  return placeAt(lesson, Math.max(reached, step + 1), tried, step);
}
