import { exchangeDay, formatTime } from "../../../../shared/market/exchange-time.ts";
import { type Column, csvOf } from "../../../../shared/review/export/csv-table.ts";
import { type ClassReport, nameOf, type Student } from "../../../../shared/training/exam/class-report.ts";
import { type Mark, percentOf } from "../../../../shared/training/exam/marking.ts";
import { titleOf } from "../../../../shared/training/exam/paper.ts";
import { TOPICS } from "../../../../shared/training/topics.ts";

const STUDENT: Column<Student>[] = [
  ["Student", nameOf],
  ["Test", ({ exam }) => titleOf(exam)],
  ["Right", ({ right }) => right],
  ["Questions", ({ of }) => of],
  ["Not answered", ({ unanswered }) => unanswered],
  ["Percent", percentOf],
  ["Pass mark", ({ exam }) => (exam.version === 1 ? undefined : exam.passPercent)],
  ["Result", ({ isPass }) => (isPass === undefined ? undefined : isPass ? "Pass" : "Fail")],
  ["Counted", ({ isCounted }) => (isCounted ? "Yes" : "No")],
  ["Date", ({ at }) => exchangeDay(at)],
  ["Begun (Chicago)", ({ at }) => formatTime(at)],
  ["Seconds", ({ milliseconds }) => Math.round(milliseconds / 1000)],
  ["Notes", ({ notes }) => notes.join(". ")],
];

/** Only a question with nothing typed has an empty cell. */
function pointFor(mark: Mark | undefined): number | undefined {
  return mark?.isIncomplete ? 0 : mark?.grade && Number(mark.grade.isRight);
}

/** One row for each result. A rule has two columns, since a spreadsheet would read "3/4" as a date. */
export function classCsv({ students, topics, questions }: ClassReport, showsAnswers: boolean): string {
  const rules = topics.flatMap((topic): Column<Student>[] => [
    [`${TOPICS[topic]}: right`, ({ byRule }) => byRule.get(topic)?.right],
    [`${TOPICS[topic]}: of`, ({ byRule }) => byRule.get(topic)?.of],
  ]);
  const points = questions.map((_, index): Column<Student> => [`Q${index + 1}`, ({ marks }) => pointFor(marks[index])]);
  return csvOf([...STUDENT, ...(showsAnswers ? [...rules, ...points] : [])], students);
}
