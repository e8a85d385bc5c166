import * as z from "zod/mini";
import { MAX_SEED, seededRandom } from "../base/random.ts";
import { type Result, refuse } from "../base/result.ts";
import { check, wholeNumber } from "../base/schema.ts";
import { type Drill, seedSchema } from "./drills/drill.ts";
import { MIX_V1 } from "./exam/templates-v1.ts";
import { LEVELS, type Level } from "./topics.ts";

// Version 1 of a test, as the first release made it. `exam/paper.ts` has the current version, and reads both.

export const EXAM_FORMAT = "outcry-test";
const EXAM_VERSION = 1;

export const examSchema = z.object({
  format: z.literal(EXAM_FORMAT),
  version: z.literal(EXAM_VERSION),
  seed: seedSchema,
  level: z.enum(LEVELS),
  minutes: wholeNumber(1, 180),
});

/** A timed test, as a link or a file holds it. Its version fixes its questions for good. */
export type Exam = z.infer<typeof examSchema>;

export function newExam(seed: number, level: Level, minutes: number): Exam {
  return { format: EXAM_FORMAT, version: EXAM_VERSION, seed, level, minutes };
}

export function readExam(input: unknown): Result<Exam> {
  const header = z.safeParse(z.object({ format: z.literal(EXAM_FORMAT), version: z.optional(z.unknown()) }), input);
  if (!header.success) return refuse("not-a-test", "This is not an Outcry test.");
  if (typeof header.data.version === "number" && header.data.version > EXAM_VERSION)
    return refuse("not-a-test", "This test is from a newer Outcry. Update this one to take it.");
  return check(examSchema, input, "A test");
}

/** Twenty questions, no two from one template. */
export function drillsOf({ seed, level }: Exam): Drill[] {
  const random = seededRandom(EXAM_FORMAT, EXAM_VERSION, seed, level);
  const chosen = MIX_V1.flatMap(([kind, count, recipes]) => {
    const reached = Object.entries(recipes).filter(([, from]) => LEVELS.indexOf(from) <= LEVELS.indexOf(level));
    return random.shuffled(reached.map(([name]) => `${kind}.${name}`)).slice(0, count);
  });
  return random.shuffled(chosen).map((template) => ({ template, level, seed: random.between(0, MAX_SEED) }));
}
