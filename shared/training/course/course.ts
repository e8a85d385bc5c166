import { questionOf } from "../drills/drill.ts";
import type { Question } from "../question.ts";
import { FIRST_LESSONS } from "./first-lessons.ts";
import { FURTHER_LESSONS } from "./further-lessons.ts";
import { GUARANTEE_LESSONS } from "./guarantee-lessons.ts";
import type { Lesson, Quiz } from "./lesson.ts";
import { TIMING_LESSONS } from "./timing-lessons.ts";

export const COURSE: Lesson[] = [...FIRST_LESSONS, ...GUARANTEE_LESSONS, ...TIMING_LESSONS, ...FURTHER_LESSONS];

export function questionIn(quiz: Quiz): Question {
  return "drill" in quiz ? questionOf(quiz.drill) : quiz.question();
}
