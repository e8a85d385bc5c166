import * as z from "zod/mini";
import { digest } from "../../base/canonical.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { check } from "../../base/schema.ts";
import { EXAM_FORMAT } from "../exam.ts";
import type { Answer, Question } from "../question.ts";
import { hexSchema, type Paper, questionsIn, readPaper, seedFor } from "./paper.ts";
import { type HandIn, handInSchema } from "./rows.ts";

const RESULT_FORMAT = "outcry-test-result";
const RESULT_VERSION = 1;
const DAMAGED = refuse("damaged", "This result was changed or damaged after it was made. Ask for it again.");
const TYPED = { count: /^\d{1,9}$/, price: /^\d{1,9}(\.\d{1,12})?$/ };

const headerSchema = z.looseObject({ format: z.string(), version: z.optional(z.unknown()) });

/** Names a result, and shows damage or a casual edit. It is no signature: anyone can compute it. */
export function checksumOf(handIn: HandIn): string {
  return digest(handIn).slice(0, 16);
}

export function resultFile(handIn: HandIn): object {
  return { format: RESULT_FORMAT, version: RESULT_VERSION, ...handIn, checksum: checksumOf(handIn) };
}

export function instructorsCopy(paper: Paper, key: string): object {
  return { ...paper, key };
}

/** Whether the answer form could have given these figures. */
function fits({ blanks }: Question, answer: Answer = {}): boolean {
  return blanks.every(
    ({ key, kind }) => (kind !== "count" && kind !== "price") || TYPED[kind].test(answer[key] ?? "0"),
  );
}

function readWholePaper(input: unknown): Result<Paper> {
  const paper = readPaper(input);
  return paper.ok || paper.refusal.code !== "invalid"
    ? paper
    : refuse("damaged", `This test is damaged: ${paper.refusal.message}`);
}

function readResult(input: z.infer<typeof headerSchema>): Result<HandIn> {
  if (typeof input.version === "number" && input.version > RESULT_VERSION)
    return refuse("newer", "This result is from a newer Outcry. Update this one to open it.");
  const paper = readWholePaper(input.exam);
  if (!paper.ok) return input.exam === undefined ? DAMAGED : paper;
  const handIn = check(handInSchema, input, "It");
  if (!handIn.ok) return refuse("damaged", `This result is damaged: ${handIn.refusal.message}`);
  if (input.version !== RESULT_VERSION || input.checksum !== checksumOf(handIn.value)) return DAMAGED;
  const { answers } = handIn.value;
  const questions = questionsIn(paper.value);
  const isWhole = answers.length === questions.length && questions.every((each, index) => fits(each, answers[index]));
  return isWhole ? handIn : DAMAGED;
}

/** A student's result, or a test, which has its key if it is the instructor's copy. */
export type TestFile = { handIn: HandIn } | { paper: Paper; key?: string };

export function readTestFile(input: unknown): Result<TestFile> {
  const header = z.safeParse(headerSchema, input).data;
  if (header?.format === RESULT_FORMAT) {
    const handIn = readResult(header);
    return handIn.ok ? accept({ handIn: handIn.value }) : handIn;
  }
  if (header?.format !== EXAM_FORMAT) return refuse("not-a-test", "This is not an Outcry test, or a result of one.");
  const paper = readWholePaper(input);
  if (!paper.ok) return paper;
  if (header.key === undefined) return accept({ paper: paper.value });
  const key = z.safeParse(hexSchema, header.key).data;
  return key && seedFor(key) === paper.value.seed
    ? accept({ paper: paper.value, key })
    : refuse("damaged", "This instructor's copy is damaged: its key is not the test's.");
}
