import { expect, test } from "vitest";
import { COURSE } from "./course.ts";
import { lessonsDone, nextLesson } from "./course-progress.ts";

const row = (lesson, at, isDone) => ({ kind: "lesson", id: `lesson/${lesson}`, at, lesson, step: 1, isDone });

test("the course goes on with the lesson that was left last, or else the first that is not done", () => {
  const stopped = [row("dpm", 2, false), row("pit", 1, true)];
  expect(nextLesson([]).id).toBe("pit");
  expect(nextLesson(stopped).id).toBe("dpm");
  expect(nextLesson([...stopped, row("late", 3, true)]).id).toBe("asking");
  expect(nextLesson(COURSE.map(({ id }) => row(id, 1, true)))).toBeUndefined();
  expect(lessonsDone(stopped).map(({ id }) => id)).toEqual(["pit"]);
});
