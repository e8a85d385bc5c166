import { ofKind, type Progress, type ProgressOf } from "../progress.ts";
import { COURSE } from "./course.ts";
import type { Lesson } from "./lesson.ts";

/** The stored place in a lesson, if it was ever begun. */
export function lessonRow(progress: readonly Progress[], { id }: Lesson): ProgressOf<"lesson"> | undefined {
  return ofKind(progress, "lesson").find(({ lesson }) => lesson === id);
}

export function lessonsDone(progress: readonly Progress[]): Lesson[] {
  return COURSE.filter((lesson) => lessonRow(progress, lesson)?.isDone);
}

/** The lesson that was worked on last, if it is unfinished, or else the first that is not done. */
export function nextLesson(progress: readonly Progress[]): Lesson | undefined {
  const done = lessonsDone(progress);
  const left = COURSE.filter((lesson) => !done.includes(lesson));
  const latest = ofKind(progress, "lesson").at(-1)?.lesson;
  return left.find(({ id }) => id === latest) ?? left[0];
}
