import { expect, test } from "vitest";
import { allocate } from "../../allocation/allocate.ts";
import { PARTIES } from "../../allocation/outcome.ts";
import { newExam } from "../exam.ts";
import { progressSchema, toStored } from "../progress.ts";
import { asTexts, handIn, KEY, PAPER, RIGHT, START } from "../testing/sittings.ts";
import { classReport } from "./class-report.ts";
import { classTests, isHiddenHere, mayShowAnswers, setTestRow } from "./class-tests.ts";
import { instructorsCopy, readTestFile, resultFile } from "./files.ts";
import { incompleteAnswer } from "./incomplete.ts";
import { answerInWords, asTyped } from "./marking.ts";
import { questionsIn } from "./paper.ts";
import { receive } from "./receive.ts";
import { act, begin, handInOf } from "./sitting.ts";

function open(files, progress = []) {
  const opened = files.map((file) => ({ source: "file", read: readTestFile(JSON.parse(JSON.stringify(file))) }));
  const { rows, outcomes } = receive(progress, opened, START);
  return { outcomes, progress: [...progress, ...rows.map((row) => progressSchema.parse(toStored(row)))] };
}
const reportOf = (...handIns) => classReport(classTests(open(handIns.map(resultFile)).progress)[0]);

/** The firm takes 40% at the market, which leaves the DPM nothing under the cap. */
function fortyAtMarket({ firm, dpm, crowd }) {
  return asTexts({ customer: 0, firm: 2 * firm, dpm, crowd: crowd - firm });
}
const MISREAD = [RIGHT[0], RIGHT[1], fortyAtMarket(RIGHT[2]), {}];

test("the class is marked by student, and a mistake counts against the rule that was misread", () => {
  const report = reportOf(handIn("JKL", MISREAD), handIn("ABC", RIGHT), handIn("MNO", RIGHT.slice(0, 3)));
  expect(report.students.map(({ name, right, unanswered, isPass }) => [name, right, unanswered, isPass])).toEqual([
    ["ABC", 4, 0, true],
    ["JKL", 2, 1, false],
    ["MNO", 3, 1, true],
  ]);
  expect([report.passed, report.total]).toEqual([2, { right: 9, of: 12 }]);
  expect(report.rules).toEqual([
    { topic: "firm", right: 0, of: 1, missedBy: ["JKL"] },
    { topic: "dpm", right: 3, of: 5, missedBy: ["JKL", "MNO"] },
    { topic: "customers", right: 6, of: 6, missedBy: [] },
  ]);
  expect(report.mistakes).toMatchObject([{ name: expect.stringMatching(/^40%/), students: ["JKL"], numbers: [3] }]);
  expect(report.questions.map(({ right }) => right)).toEqual([3, 3, 2, 1]);
});

test("under one name the sitting begun first counts, unless the instructor chooses", () => {
  const files = [handIn("abc", RIGHT, { at: START + 1 }), handIn("ABC", MISREAD)].map(resultFile);
  const { progress, outcomes } = open(files);
  expect(outcomes[1].remark).toContain("has another result");
  const counted = (rows) => classReport(classTests(rows)[0]).counted.map(({ right }) => right);
  expect(counted(progress)).toEqual([2]);
  expect(counted([{ ...progress[0], isCounted: true }, progress[1]])).toEqual([2, 4]);
});

test("matching answers are noted only when enough of them are wrong", () => {
  const wrong = RIGHT.map((answer) => ({ ...answer, crowd: "1" }));
  const { students } = reportOf(handIn("A", wrong), handIn("B", wrong), handIn("C", RIGHT), handIn("D", RIGHT));
  expect(students.map(({ notes }) => notes)).toEqual([["The same answers as B"], ["The same answers as A"], [], []]);
});

test("each file gets its own outcome, and the good ones load", () => {
  const good = resultFile(handIn("ABC", MISREAD));
  const { outcomes, progress } = open([
    { ...good, answers: RIGHT },
    { ...good, exam: { ...PAPER, passPercent: 1 } },
    { ...good, answers: undefined },
    { ...good, version: 2 },
    resultFile(handIn("JKL", [{ firm: "1e999" }])),
    PAPER,
    null,
    { ...good, right: 4, isPass: true },
    good,
    resultFile(handIn("ABC", [], { paper: newExam(7, "easy", 20) })),
  ]);
  expect(outcomes.map(({ kind, remark }) => `${kind} ${remark}`)).toEqual(
    [
      /^refused .*changed or damaged/,
      /^refused .*changed or damaged/,
      /^refused .*answers is missing/,
      /^refused .*newer Outcry/,
      /^refused .*changed or damaged/,
      /^refused .*the test itself/,
      /^refused .*not an Outcry test/,
      /^added undefined/,
      /^duplicate .*already here/,
      /^added undefined/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  const marked = classTests(progress).map((each) =>
    classReport(each).students.map(({ right, isPass }) => [right, isPass]),
  );
  expect(marked).toEqual([[[2, false]], [[0, undefined]]]);
  expect(open([good], progress).outcomes[0].kind).toBe("duplicate");
});

test("withheld answers show only where the instructor's key is", () => {
  const shows = (file) => mayShowAnswers(open([file]).progress, PAPER);
  expect(shows(resultFile(handIn("ABC", RIGHT)))).toBe(false);
  expect(shows(instructorsCopy(PAPER, PAPER.seed))).toBe(false);
  expect(shows(instructorsCopy(PAPER, KEY))).toBe(true);
  expect(mayShowAnswers([], { ...PAPER, shows: "answers" })).toBe(true);
});

test("a handed-over result's own link shows its answers on that device only with the instructor's key", () => {
  const done = act(begin(PAPER, "ABC", [], START).value, { type: "finish" }, START);
  const handed = act(done, { type: "hand-over" }, START);
  const devices = [[], [done], [handed], [handed, setTestRow(PAPER, KEY, START)]];
  expect(devices.map((progress) => isHiddenHere(progress, handInOf(done)))).toEqual([false, false, true, false]);
});

test("an incomplete answer reaches the instructor as it was typed, apart from a skip and with no cause", () => {
  const typed = { firm: "450", crowd: "1.350" };
  const answers = [incompleteAnswer({ ...typed, dpm: "" }), incompleteAnswer({ firm: " " }), RIGHT[2], RIGHT[3]];
  const { students, mistakes, rules } = reportOf(handIn("ABC", answers));
  const [{ marks, right, unanswered, notes }] = students;
  expect(marks.slice(0, 2).map(answerInWords)).toEqual(["Incomplete: Firm “450” · Crowd “1.350”", "Not answered"]);
  expect([right, unanswered, notes, mistakes]).toEqual([2, 1, ["Question 1 incomplete"], []]);
  expect(rules[0]).toMatchObject({ topic: "customers", right: 0, of: 2 });
  expect(asTyped(marks[0].question, marks[0].answer)).toEqual(typed);
});

test("a bad fill's planted error is blamed only on a student who gives its figure", () => {
  const paper = { ...PAPER, templates: Array(12).fill("fill.book") };
  const questions = questionsIn(paper);
  const answering = (pick) => reportOf(handIn("ABC", questions.map(pick).map(asTexts), { paper }));
  const dueIn = ({ situation }) => allocate(situation).totals;
  for (const party of PARTIES) {
    const nonsense = answering(() => ({ party, due: 7 }));
    expect([nonsense.mistakes, nonsense.rules]).toMatchObject([[], [{ topic: "customers", right: 0, of: 12 }]]);
    expect(answering((question) => ({ party, due: dueIn(question)[party] })).mistakes).toEqual([]);
  }
  const { mistakes } = answering((question) => {
    const party = PARTIES.find((each) => question.reported[each] > dueIn(question)[each]);
    return { party, due: question.reported[party] };
  });
  expect(mistakes.flatMap(({ numbers }) => numbers)).toHaveLength(12);
});
