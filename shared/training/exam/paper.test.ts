import { expect, test } from "vitest";
import { digest } from "../../base/canonical.ts";
import { groupBy, keysOf } from "../../base/lists.ts";
import { fixture } from "../../base/testing/fixture.ts";
import { drillSchema, KINDS } from "../drills/drill.ts";
import { newExam, readExam } from "../exam.ts";
import { CHOICES, KEY, PAPER } from "../testing/sittings.ts";
import { LEVELS, TOPICS } from "../topics.ts";
import { markAnswers, unansweredGrade } from "./marking.ts";
import { drillsIn, questionsIn, readPaper, rightToPass } from "./paper.ts";
import { setPaper, topicsAt } from "./set-paper.ts";

const set = (changes) => setPaper({ ...CHOICES, ...changes }, KEY);

test.each(LEVELS)("each rule alone makes a test of that rule, with no question twice (%s)", (level) => {
  for (const topic of topicsAt(level)) {
    const questions = questionsIn(set({ level, topics: [topic], count: 6 }).value);
    expect(questions.map((question) => question.topic)).toEqual(Array(6).fill(topic));
    expect(new Set(questions.map((question) => JSON.stringify(question))).size).toBe(6);
  }
});

test("the rules share the questions evenly, in every kind, and each has a working though it is not answered", () => {
  const paper = set({ level: "hard", topics: keysOf(TOPICS), count: 50 }).value;
  const questions = questionsIn(paper);
  const counts = [...groupBy(questions, ({ topic }) => topic).values()].map(({ length }) => length);
  expect(counts).toHaveLength(topicsAt("hard").length);
  expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(1);
  expect(new Set(paper.templates.map((name) => name.split(".")[0]))).toEqual(new Set(keysOf(KINDS)));
  for (const question of questions) expect(unansweredGrade(question).solution).toMatch(/\w/);
  expect(markAnswers(paper, questions, [])).toMatchObject({ right: 0, unanswered: 50, isPass: false });
});

test.each([
  [{ topics: [] }, "Choose at least one rule."],
  [{ count: 1 }, "2 rules need at least 2 questions."],
])("a test that cannot be set says why (%#)", (changes, message) => expect(set(changes).refusal.message).toBe(message));

test.each([
  [70, 3],
  [75, 3],
  [76, 4],
  [1, 1],
])("a pass mark of %i%% takes %i of 4", (passPercent, right) =>
  expect(rightToPass({ ...PAPER, passPercent })).toBe(right),
);

test("no drill's address reaches a test's question, and an edited test asks other numbers", () => {
  expect(drillsIn(PAPER).filter((drill) => drillSchema.safeParse(drill).success)).toEqual([]);
  for (const edit of [{ minutes: 21 }, { shows: "answers" }, { title: "Mine" }, { passPercent: 1 }])
    expect(questionsIn({ ...PAPER, ...edit })[0].situation).not.toEqual(questionsIn(PAPER)[0].situation);
});

test("a title that is only spelled in other code points asks the same numbers", () =>
  expect(drillsIn({ ...PAPER, title: "Zoe\u0308\u00a01" })).toEqual(drillsIn({ ...PAPER, title: "Zoë 1" })));

test("both versions are read, and what is newer asks for an update", () => {
  for (const paper of [PAPER, newExam(7, "easy", 20)]) expect(readPaper(paper).value).toEqual(paper);
  expect(readPaper({ ...PAPER, version: 3 }).refusal.message).toContain("newer Outcry");
  expect(readPaper({ ...PAPER, templates: ["split.unheard-of"] }).refusal.message).toContain("newer Outcry");
  expect(readExam(PAPER).refusal.message).toContain("newer Outcry");
  expect(readPaper({ ...PAPER, passPercent: 0 }).refusal.message).toContain("passPercent must be");
});

// Tests that instructors have handed out depend on this. To change a template's numbers, add one under a new name.
test("version 2 tests keep their questions", () => {
  const numbersIn = ({ situation, reported, facts }) => [situation ?? facts.join().match(/[\d./]*\d/g), reported];
  const papers = JSON.parse(fixture("tests-v2.json")).map((paper) => readPaper(paper).value);
  expect(digest(papers.map((paper) => questionsIn(paper).map(numbersIn)))).toMatchInlineSnapshot(
    `"3a6ffc8c80768e2665ef694490eee61a94282b770e997c18cac57118b2943346"`,
  );
});
