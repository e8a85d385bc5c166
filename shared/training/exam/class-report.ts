import { digest } from "../../base/canonical.ts";
import { groupBy, keysOf, sum } from "../../base/lists.ts";
import { listed } from "../../base/text.ts";
import type { Question } from "../question.ts";
import { TOPICS, type Topic } from "../topics.ts";
import type { ClassTest, Received } from "./class-tests.ts";
import { type Marked, markAnswers, percentOf, type Score, scoreByRule } from "./marking.ts";
import { questionsIn } from "./paper.ts";
import type { HandIn } from "./rows.ts";
import { nameKey } from "./sitting.ts";

/** Fewer wrong answers than this can match by chance. */
const MIN_WRONG_TO_MATCH = 3;

export type Student = Marked &
  HandIn & { row: Received; isCounted: boolean; byRule: Map<Topic, Score>; notes: string[] };

export function conductNotes({ exam, conduct, milliseconds }: HandIn): string[] {
  const { leaves, isClockSetBack, earlierSittings } = conduct;
  return [
    milliseconds >= exam.minutes * 60_000 && "Time ran out",
    leaves > 0 && `Left the test ${leaves === 1 ? "once" : `${leaves} times`}`,
    isClockSetBack && "The device's clock was set back",
    earlierSittings > 0 && `Sitting ${earlierSittings + 1} on that device`,
  ].flatMap((note) => note || []);
}

export function nameOf({ name }: HandIn): string {
  return name.trim() || "No name";
}

function incompleteNotes({ marks }: Marked): string[] {
  const numbers = marks.filter(({ isIncomplete }) => isIncomplete).map(({ number }) => String(number));
  return numbers.length > 0 ? [`Question${numbers.length === 1 ? "" : "s"} ${listed(numbers)} incomplete`] : [];
}

/** Under one name the first sitting counts, unless the instructor says otherwise. */
function studentsOf({ paper, received }: ClassTest, questions: readonly Question[]): Student[] {
  const inOrder = received.toSorted((a, b) => a.handIn.at - b.handIn.at || a.at - b.at);
  const byName = groupBy(inOrder, ({ id, handIn }) => nameKey(handIn.name) || id);
  const byAnswers = groupBy(inOrder, ({ handIn }) => digest(handIn.answers));
  const students = [...byName.values()].flatMap((sittings) =>
    sittings.map((row, index): Student => {
      const { handIn } = row;
      const marked = markAnswers(paper, questions, handIn.answers);
      const matches = (byAnswers.get(digest(handIn.answers)) ?? []).filter((other) => !sittings.includes(other));
      const isCopy = matches.length > 0 && marked.of - marked.right - marked.unanswered >= MIN_WRONG_TO_MATCH;
      const notes = [
        ...(sittings.length > 1 ? [`Result ${index + 1} of ${sittings.length} under this name`] : []),
        ...conductNotes(handIn),
        ...incompleteNotes(marked),
        ...(isCopy ? [`The same answers as ${listed(matches.map((other) => nameOf(other.handIn)))}`] : []),
      ];
      const isCounted = row.isCounted ?? index === 0;
      return { ...handIn, ...marked, row, isCounted, byRule: scoreByRule(marked.marks), notes };
    }),
  );
  return students.sort((a, b) => nameKey(a.name).localeCompare(nameKey(b.name), "en", { numeric: true }));
}

type RuleReport = Score & { topic: Topic; missedBy: string[] };
type CommonMistake = { name: string; times: number; students: string[]; numbers: number[] };

export type ClassReport = {
  students: Student[];
  /** The rules that any result counts for or against. */
  topics: Topic[];
  /** The rest is of these students alone. */
  counted: Student[];
  passed: number;
  total: Score;
  /** The weakest first. */
  rules: RuleReport[];
  /** Those that the most students made first. */
  mistakes: CommonMistake[];
  questions: (Score & { number: number; question: Question })[];
};

function totalOf(scores: readonly Score[]): Score {
  return { right: sum(scores, ({ right }) => right), of: sum(scores, ({ of }) => of) };
}

/** A misreading is one mistake whether it was certain, likely, or overlooked in a report. Slips are left out. */
function commonMistakes(students: readonly Student[]): CommonMistake[] {
  const made = students.flatMap((student) =>
    student.marks.flatMap(({ number, grade }) =>
      (grade?.mistakes ?? [])
        .filter(({ isSlip }) => !isSlip)
        .map(({ name }) => ({ name: name.replace(/^(Likely|Missed in the report): /, ""), number, student })),
    ),
  );
  return [...groupBy(made, ({ name }) => name)]
    .map(([name, each]) => ({
      name,
      times: each.length,
      students: [...new Set(each.map(({ student }) => student))].map(nameOf),
      numbers: [...new Set(each.map(({ number }) => number))].sort((a, b) => a - b),
    }))
    .sort((a, b) => b.students.length - a.students.length || b.times - a.times);
}

function ruleReport(topic: Topic, students: readonly Student[]): RuleReport {
  const scores = students.flatMap((student) => {
    const score = student.byRule.get(topic);
    return score ? [{ ...score, name: nameOf(student) }] : [];
  });
  return { topic, ...totalOf(scores), missedBy: scores.filter(({ right, of }) => right < of).map(({ name }) => name) };
}

export function classReport(test: ClassTest): ClassReport {
  const questions = questionsIn(test.paper);
  const students = studentsOf(test, questions);
  const counted = students.filter(({ isCounted }) => isCounted);
  return {
    students,
    topics: keysOf(TOPICS).filter((topic) => students.some(({ byRule }) => byRule.has(topic))),
    counted,
    passed: counted.filter(({ isPass }) => isPass).length,
    total: totalOf(counted),
    rules: keysOf(TOPICS)
      .map((topic) => ruleReport(topic, counted))
      .filter(({ of }) => of > 0)
      .sort((a, b) => percentOf(a) - percentOf(b)),
    mistakes: commonMistakes(counted),
    questions: questions.map((question, index) => ({
      number: index + 1,
      question,
      right: counted.filter(({ marks }) => marks[index]?.grade?.isRight).length,
      of: counted.length,
    })),
  };
}
