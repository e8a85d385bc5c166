import * as z from "zod/mini";
import { digest } from "../../base/canonical.ts";
import { keysOf } from "../../base/lists.ts";
import { MAX_SEED, seededRandom } from "../../base/random.ts";
import { type Result, refuse } from "../../base/result.ts";
import { check, shortText, wholeNumber } from "../../base/schema.ts";
import { type Drill, questionOf, templatesFor } from "../drills/drill.ts";
import { drillsOf, EXAM_FORMAT, examSchema, readExam } from "../exam.ts";
import type { Question } from "../question.ts";
import { LEVELS, TOPICS, type Topic } from "../topics.ts";

export const MAX_TITLE_LENGTH = 60;
export const MAX_QUESTIONS = 50;
export const MAX_MINUTES = 180;

export const hexSchema = z.string().check(z.regex(/^[0-9a-f]{16,32}$/));

const paperV2 = z.object({
  format: z.literal(EXAM_FORMAT),
  version: z.literal(2),
  title: shortText(MAX_TITLE_LENGTH),
  level: z.enum(LEVELS),
  minutes: wholeNumber(1, MAX_MINUTES),
  passPercent: wholeNumber(1, 100),
  /** What a student sees after handing in. */
  shows: z.enum(["score", "answers"]),
  /** Made from the instructor's key, which it does not give away. */
  seed: hexSchema,
  /** One for each question. They are listed, so templates and topics that are added later cannot change the test. */
  templates: z.array(shortText(60)).check(
    z.refine(({ length }) => length >= 1 && length <= MAX_QUESTIONS, {
      error: `must list 1 to ${MAX_QUESTIONS} questions`,
    }),
  ),
});
export type PaperV2 = z.infer<typeof paperV2>;

export const paperSchema = z.discriminatedUnion("version", [examSchema, paperV2]);

/** A test of any version, as its link or its file holds it. */
export type Paper = z.infer<typeof paperSchema>;

export function readPaper(input: unknown): Result<Paper> {
  if (!z.safeParse(z.pick(paperV2, { format: true, version: true }), input).success) return readExam(input);
  const paper = check(paperV2, input, "A test");
  return paper.ok && !canAsk(paper.value)
    ? refuse("newer", "This test has questions from a newer Outcry. Update this one to open it.")
    : paper;
}

export function canAsk(paper: Paper): boolean {
  const known = templatesFor({ level: paper.level });
  return paper.version === 1 || paper.templates.every((template) => known.includes(template));
}

export function seedFor(key: string): string {
  return digest([EXAM_FORMAT, key]).slice(0, 16);
}

/** A program that respells the title's accents or spaces does not make another test. */
export function paperId(paper: Paper): string {
  return digest(paper.version === 1 ? paper : { ...paper, title: paper.title.normalize("NFKC") }).slice(0, 16);
}

/**
 * A question's numbers come from the whole test, so a copy with more minutes or another title asks other numbers. Its
 * seed is above `MAX_SEED`, where no drill's address reaches.
 */
export function drillsIn(paper: Paper): Drill[] {
  if (paper.version === 1) return drillsOf(paper);
  const random = seededRandom(EXAM_FORMAT, paperId(paper));
  return paper.templates.map((template) => ({
    template,
    level: paper.level,
    seed: MAX_SEED + 1 + random.between(0, MAX_SEED),
  }));
}

export function questionsIn(paper: Paper): Question[] {
  return drillsIn(paper).map((drill) => questionOf(drill));
}

export function topicsOf(questions: readonly Question[]): Topic[] {
  return keysOf(TOPICS).filter((topic) => questions.some((question) => question.topic === topic));
}

export function titleOf(paper: Paper): string {
  return paper.version === 1 ? `Test ${paper.seed}` : paper.title;
}

/** The fewest right answers that reach the pass mark. Version 1 has no pass mark. */
export function rightToPass(paper: Paper): number | undefined {
  return paper.version === 1 ? undefined : Math.ceil((paper.passPercent * paper.templates.length) / 100);
}

/** Whether the marks and the working are for the instructor's device alone. */
export function withholdsAnswers(paper: Paper): boolean {
  return paper.version === 2 && paper.shows === "score";
}

export function describePaper(paper: Paper): string {
  const count = drillsIn(paper).length;
  const questions = `${count} ${paper.level} question${count === 1 ? "" : "s"}`;
  const time = `${paper.minutes} minute${paper.minutes === 1 ? "" : "s"}`;
  const pass = paper.version === 1 ? "" : ` The pass mark is ${paper.passPercent}%, or ${rightToPass(paper)} right.`;
  return `${questions} in ${time}.${pass}`;
}
