import { styleOfCase } from "../../allocation/explain.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { isEmpty, rulesCounted } from "../mistakes.ts";
import type { Answer, Blank, Grade, Question } from "../question.ts";
import type { Topic } from "../topics.ts";
import { typedIn } from "./incomplete.ts";
import { type Paper, rightToPass } from "./paper.ts";

/** A question that was skipped or left incomplete has no grade, and no cause is guessed for it. */
export type Mark = { number: number; question: Question; answer: Answer; isIncomplete: boolean; grade?: Grade };
export type Score = { right: number; of: number };

/** `unanswered` counts the questions with nothing typed. `isPass` is undefined if the test has no pass mark. */
export type Marked = Score & { marks: Mark[]; unanswered: number; isPass?: boolean };

export function markAnswers(paper: Paper, questions: readonly Question[], answers: readonly Answer[]): Marked {
  const marks = questions.map((question, index): Mark => {
    const answer = answers[index] ?? {};
    const isIncomplete = typedIn(answer) !== undefined;
    const grade = isIncomplete || isEmpty(answer) ? undefined : question.grade(answer);
    return { number: index + 1, question, answer, isIncomplete, grade };
  });
  const right = marks.filter(({ grade }) => grade?.isRight).length;
  const needed = rightToPass(paper);
  return {
    marks,
    right,
    of: marks.length,
    unanswered: marks.filter(({ answer }) => isEmpty(answer)).length,
    isPass: needed === undefined ? undefined : right >= needed,
  };
}

/** Rounded down, so that a fail never shows as the pass mark. */
export function percentOf({ right, of }: Score): number {
  return of === 0 ? 0 : Math.floor((right * 100) / of);
}

export function scoreByRule(marks: readonly Mark[]): Map<Topic, Score> {
  const scores = new Map<Topic, Score>();
  for (const { question, grade } of marks) {
    const counted = rulesCounted(question, grade);
    for (const topic of [...counted.for, ...counted.against]) {
      const { right, of } = scores.get(topic) ?? { right: 0, of: 0 };
      scores.set(topic, { right: right + Number(counted.for.includes(topic)), of: of + 1 });
    }
  }
  return scores;
}

function typedText({ situation }: Question, { kind }: Blank, value: string): string {
  return kind === "price" && situation ? formatPrice(value, styleOfCase(situation)) : value;
}

/** An answer as its fields would be filled in. */
export function asTyped(question: Question, answer: Answer): Answer {
  const typed = typedIn(answer);
  if (typed) return typed;
  const texts = question.blanks.flatMap((blank) => {
    const value = answer[blank.key];
    return value ? [[blank.key, typedText(question, blank, value)]] : [];
  });
  return { ...answer, ...Object.fromEntries(texts) };
}

function choiceInWords({ label, options }: Extract<Blank, { kind: "choice" }>, value: string): string {
  return `${label}: ${options.find(([option]) => option === value)?.[1] ?? value}`;
}

function incompleteInWords({ blanks }: Question, typed: Answer): string {
  const parts = blanks.flatMap((blank) => {
    const text = typed[blank.key];
    if (!text) return [];
    return blank.kind === "choice" ? choiceInWords(blank, text) : `${blank.label} “${text.trim()}”`;
  });
  return `Incomplete: ${parts.join(" · ")}`;
}

export function answerInWords({ question, answer, grade }: Mark): string {
  const typed = typedIn(answer);
  if (typed) return incompleteInWords(question, typed);
  if (!grade) return "Not answered";
  const { barred } = answer;
  if (barred) return `It cannot cross. ${question.bars?.find(([code]) => code === barred)?.[1] ?? barred}`;
  const parts = question.blanks.flatMap((blank) => {
    const value = answer[blank.key];
    if (!value) return [];
    if (blank.kind === "count") return `${blank.label} ${formatQuantity(Number(value))}`;
    if (blank.kind !== "choice") return `${blank.label} ${typedText(question, blank, value)}`;
    return choiceInWords(blank, value);
  });
  return parts.join(" · ");
}

/** The right answer and its working, with no mistake named. */
export function unansweredGrade(question: Question): Grade {
  return { ...question.grade({}), isRight: false, mistakes: [] };
}
