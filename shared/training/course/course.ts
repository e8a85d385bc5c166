import { questionOf } from "../drills/drill.ts";
import type { Question } from "../question.ts";
import { FIRST_LESSONS } from "./first-lessons.ts";
import { LATER_LESSONS } from "./later-lessons.ts";
import type { Lesson, Quiz } from "./lesson.ts";

export const COURSE: Lesson[] = [...FIRST_LESSONS, ...LATER_LESSONS];

export function questionIn(quiz: Quiz): Question {
  return "drill" in quiz ? questionOf(quiz.drill) : quiz.question();
}
