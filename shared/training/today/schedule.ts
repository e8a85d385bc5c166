import { type FSRSState, fsrs, Rating } from "ts-fsrs";
import { addDays, type Day, daysFrom } from "../../market/calendar.ts";
import type { Attempt } from "../progress.ts";
import { byDay, progressByTopic, type TopicProgress } from "../scores.ts";

/** In rising order. */
export const MASTERY = {
  new: "Not tried",
  weak: "Weak",
  learning: "Learning",
  solid: "Solid",
  mastered: "Mastered",
} as const;
export type Mastery = keyof typeof MASTERY;

/** How well one rule is known, and when to ask it next. A rule that was never tried has no `due`. */
export type Standing = TopicProgress & { mastery: Mastery; due?: Day };

const FSRS = fsrs({ request_retention: 0.9, maximum_interval: 45 });
const PASS_PERCENT = 70;
/** FSRS's stability: the days for which a rule is likely to be remembered. */
const SOLID_DAYS = 7;
const MASTERED_DAYS = 21;
const MIN_RIGHT_TO_MASTER = 5;

function ratingOf(accuracy: number): Rating {
  if (accuracy < PASS_PERCENT) return Rating.Again;
  return accuracy < 100 ? Rating.Hard : Rating.Good;
}

/** All of a day's answers on a rule are one review, so that a rule cannot be mastered by cramming. */
function standingOf(progress: TopicProgress): Standing {
  let last: { day: Day; rating: Rating; memory: FSRSState } | undefined;
  for (const [day, { accuracy }] of byDay(progress.attempts)) {
    const rating = ratingOf(accuracy);
    last = { day, rating, memory: FSRS.next_state(last?.memory ?? null, daysFrom(last?.day ?? day, day), rating) };
  }
  if (!last) return { ...progress, mastery: "new" };
  if (progress.isWeak || last.rating === Rating.Again)
    return { ...progress, mastery: "weak", due: addDays(last.day, 1) };
  const { stability } = last.memory;
  const due = addDays(last.day, FSRS.next_interval(stability, 0));
  const right = progress.attempts.filter(({ isRight }) => isRight).length;
  if (stability >= MASTERED_DAYS && right >= MIN_RIGHT_TO_MASTER) return { ...progress, mastery: "mastered", due };
  return { ...progress, mastery: stability >= SOLID_DAYS ? "solid" : "learning", due };
}

/** Every rule's standing. Nothing of it is stored: it is worked out afresh from the attempts, oldest first. */
export function standings(attempts: readonly Attempt[]): Standing[] {
  return progressByTopic(attempts).map(standingOf);
}

export function isDue({ due }: Standing, today: Day): boolean {
  return due !== undefined && due <= today;
}

/** Weak rules first, then the others by the day that they are due, then those never tried. */
export function byUrgency(all: readonly Standing[]): Standing[] {
  const rank = ({ mastery }: Standing): number => (mastery === "weak" ? 0 : mastery === "new" ? 2 : 1);
  return all.toSorted((a, b) => rank(a) - rank(b) || (a.due ?? "").localeCompare(b.due ?? ""));
}

export function dueInWords({ due }: Standing, today: Day): string | undefined {
  if (due === undefined) return undefined;
  const days = daysFrom(today, due);
  if (days <= 0) return "Due today";
  return days === 1 ? "Due tomorrow" : `Due in ${days} days`;
}
