import * as z from "zod/mini";
import { instantSchema } from "../../../base/schema.ts";

/** The format that the trainer's current schema describes. Once it is released, freeze a copy beside `progress-v1.ts`. */
export const LATEST_PROGRESS_FORMAT = 2;

/** A trainee's result, as far as a store and a backup need to know it. The trainer checks the rest when it reads it. */
export const storedProgressSchema = z.looseObject({
  format: z.literal([1, LATEST_PROGRESS_FORMAT]),
  kind: z.string(),
  id: z.string(),
  at: instantSchema,
  isDone: z.optional(z.boolean()),
  answers: z.optional(z.array(z.unknown())),
  lastAt: z.optional(instantSchema),
});
export type StoredProgress = z.infer<typeof storedProgressSchema>;

/** Whether one copy of a row says more than another. A first attempt is never replaced. */
export function isFurther(theirs: StoredProgress, ours: StoredProgress): boolean {
  if (theirs.kind !== ours.kind) return false;
  if (theirs.kind === "lesson") return theirs.isDone === ours.isDone ? theirs.at > ours.at : theirs.isDone === true;
  if (theirs.kind !== "sitting" || theirs.at !== ours.at || ours.isDone) return false;
  if (theirs.isDone) return true;
  const moreAnswers = (theirs.answers?.length ?? 0) - (ours.answers?.length ?? 0);
  return moreAnswers === 0 ? (theirs.lastAt ?? 0) > (ours.lastAt ?? 0) : moreAnswers > 0;
}
