import * as z from "zod/mini";
import { instantSchema, shortText, wholeNumber } from "../../base/schema.ts";
import { hexSchema, paperSchema } from "./paper.ts";

export const MAX_STUDENT_LENGTH = 60;

/** One for each question, in order. An empty one is unanswered, and `incomplete.ts` reads one that was only begun. */
const answersSchema = z.array(z.record(z.string(), z.string()));

/** What the device noticed during a sitting. */
const conductSchema = z.object({
  /** How often the student left the test's screen, or reloaded it. */
  leaves: wholeNumber(0),
  isClockSetBack: z.boolean(),
  /** Sittings of the same test that were begun on the device before this one. */
  earlierSittings: wholeNumber(0),
});
export type Conduct = z.infer<typeof conductSchema>;

/** `at` is the start. The first release stored none of the optional fields, and only the answers given so far. */
export const sittingFields = {
  exam: paperSchema,
  name: z.string(),
  answers: answersSchema,
  lastAt: instantSchema,
  milliseconds: z.optional(instantSchema),
  isDone: z.optional(z.boolean()),
  conduct: z.optional(conductSchema),
  revision: z.optional(instantSchema),
  isHandedOver: z.optional(z.boolean()),
};

/** What a student hands in. It has no score: whoever opens it marks the answers. */
export const handInSchema = z.object({
  exam: paperSchema,
  name: shortText(MAX_STUDENT_LENGTH),
  at: instantSchema,
  milliseconds: instantSchema,
  answers: answersSchema,
  conduct: conductSchema,
});
export type HandIn = z.infer<typeof handInSchema>;

/** A test that this device has set, or whose instructor's copy it has opened. */
export const setTestFields = { exam: paperSchema, key: hexSchema };

/** A result that an instructor has opened. `isCounted` is the instructor's own choice, where one has been made. */
export const receivedFields = { handIn: handInSchema, isCounted: z.optional(z.boolean()) };
