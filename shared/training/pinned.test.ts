import { expect, test } from "vitest";
import { digest } from "../base/canonical.ts";
import { allocationDrill, questionOf } from "./drills/drill.ts";
import { drillsOf, newExam, readExam } from "./exam.ts";
import { LEVELS } from "./topics.ts";

// Links and files that instructors have handed out depend on these. If one fails, the change needs a new test version.

test("version 1 tests keep their questions", () => {
  const numbersIn = ({ situation, reported, facts }) => [situation ?? facts.join().match(/[\d./]*\d/g), reported];
  const tests = LEVELS.flatMap((level) => Array.from({ length: 12 }, (_, seed) => drillsOf(newExam(seed, level, 20))));
  expect(new Set(tests.map((drills) => drills.length))).toEqual(new Set([20]));
  expect(digest(tests.flat().map((drill) => [drill, numbersIn(questionOf(drill))]))).toMatchInlineSnapshot(
    `"95c5b1d549b0d65ba537cd6005ba450d35c463db824c498663c1697fbb94ca83"`,
  );
});

test("a seed keeps its allocation drills", () => {
  expect(digest(Array.from({ length: 120 }, (_, index) => allocationDrill(1, index)))).toMatchInlineSnapshot(
    `"669757997163e3111885ae8cb28f0f29634ba0c27a86ba782ce62a816ebfb058"`,
  );
});

test.each([
  [null, "not an Outcry test"],
  [{ ...newExam(1, "easy", 20), version: 2 }, "newer Outcry"],
  [{ ...newExam(1, "easy", 20), level: "expert" }, "level must be easy, medium or hard"],
])("a bad test is refused with its cause (%#)", (input, cause) =>
  expect(readExam(input).refusal.message).toContain(cause),
);
