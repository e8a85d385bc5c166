import * as z from "zod/mini";
import { digest, isSame } from "../base/canonical.ts";
import { keysOf } from "../base/lists.ts";
import { instantSchema, wholeNumber } from "../base/schema.ts";
import { LATEST_PROGRESS_FORMAT, type StoredProgress } from "../cross/record/formats/stored-progress.ts";
import { type Drill, drillSchema } from "./drills/drill.ts";
import { receivedFields, setTestFields, sittingFields } from "./exam/rows.ts";
import { rulesCounted, topicOfMistakeNamed } from "./mistakes.ts";
import { progressV1 } from "./progress-v1.ts";
import type { Grade, Question } from "./question.ts";
import { TOPICS, type Topic } from "./topics.ts";

/** `format` is chosen by `toStored` when a row is saved. */
const common = { format: z.optional(z.literal([1, LATEST_PROGRESS_FORMAT])), id: z.string(), at: instantSchema };

export const progressSchema = z.discriminatedUnion("kind", [
  /** A first attempt. Its id is the question's, so a retry is not stored. */
  z.object({
    ...common,
    kind: z.literal("attempt"),
    topic: z.enum(keysOf(TOPICS)),
    drill: z.optional(drillSchema),
    isRight: z.boolean(),
    milliseconds: instantSchema,
    mistake: z.optional(z.string()),
    /** The rules that a wrong answer misread, unless that was `topic` alone. */
    against: z.optional(z.array(z.enum(keysOf(TOPICS)))),
  }),
  z.object({ ...common, kind: z.literal("lesson"), lesson: z.string(), step: wholeNumber(0), isDone: z.boolean() }),
  /** One day's set, as it was planned. Its answers are attempts. `mistake` is the one that brought the rule back. */
  z.object({
    ...common,
    kind: z.literal("set"),
    questions: z.array(
      z.object({
        drill: drillSchema,
        topic: z.enum(keysOf(TOPICS)),
        reason: z.enum(["missed", "weak", "due", "new", "early"]),
        mistake: z.optional(z.string()),
      }),
    ),
  }),
  z.object({ ...common, kind: z.literal("sitting"), ...sittingFields }),
  z.object({ ...common, kind: z.literal("set-test"), ...setTestFields }),
  z.object({ ...common, kind: z.literal("received"), ...receivedFields }),
  /** A pit's crowd that has been asked for a market, at any level. Its id names the scenario and the seed. */
  z.object({ ...common, kind: z.literal("crowd") }),
  /** A pit with no `level` was worked at the first. */
  z.object({
    ...common,
    kind: z.literal("pit"),
    scenario: z.string(),
    score: wholeNumber(0, 100),
    level: z.optional(z.string()),
  }),
]);

export type Progress = z.infer<typeof progressSchema>;
export type ProgressOf<Sort extends Progress["kind"]> = Extract<Progress, { kind: Sort }>;
export type Attempt = ProgressOf<"attempt">;

/** A row in the oldest format that holds it whole, so that the first release goes on reading all that it understands. */
export function toStored(row: Progress): StoredProgress {
  const first = { ...row, format: 1 } as const;
  return isSame(z.safeParse(progressV1, first).data, first) ? first : { ...row, format: LATEST_PROGRESS_FORMAT };
}

export function ofKind<Sort extends Progress["kind"]>(all: readonly Progress[], kind: Sort): ProgressOf<Sort>[] {
  return all.filter((row): row is ProgressOf<Sort> => row.kind === kind).sort((a, b) => a.at - b.at);
}

export function drillId({ template, level, seed, ruleSet }: Drill): string {
  return `${template}/${level}/${seed}${ruleSet ? `/${digest(ruleSet.settings).slice(0, 12)}` : ""}`;
}

export function attemptOf(id: string, { topic }: Question, grade: Grade, milliseconds: number, now: number): Attempt {
  const { isRight, mistakes } = grade;
  const { against } = rulesCounted({ topic }, grade);
  return {
    kind: "attempt",
    id,
    at: now,
    topic,
    isRight,
    milliseconds: Math.max(0, Math.round(milliseconds)),
    mistake: mistakes.find(({ isSlip }) => !isSlip)?.name,
    against: against.some((rule) => rule !== topic) ? against : undefined,
  };
}

/** The rules that a stored attempt counts for, if it was right, or against. */
export function topicsOfAttempt({ topic, against, mistake }: Attempt): Topic[] {
  return against ?? [(mistake && topicOfMistakeNamed(mistake)) || topic];
}
