import { lessonsDone } from "../course/course-progress.ts";
import { templatesFor } from "../drills/drill.ts";
import { ofKind, type Progress } from "../progress.ts";

/** A whole split needs every guarantee, and this lesson is the one that completes them. */
const WHOLE_SPLIT_LESSON = "dpm";

/**
 * The templates that a trainee on the course is ready for: those that they have tried, the questions of their finished
 * lessons, and all of a finished lesson's rule once they can do a whole split. Undefined if anything may be asked.
 */
export function templatesTaught(progress: readonly Progress[]): Set<string> | undefined {
  const done = lessonsDone(progress);
  const canSplit = done.some(({ id }) => id === WHOLE_SPLIT_LESSON);
  const taught = new Set([
    ...ofKind(progress, "attempt").flatMap(({ drill }) => drill?.template ?? []),
    ...done.flatMap(({ steps }) => steps.flatMap((step) => (step.kind === "quiz" ? step.templates : []))),
    ...done.flatMap(({ topic }) => (canSplit && topic ? templatesFor({ level: "hard", topic }) : [])),
  ]);
  return ofKind(progress, "lesson").length > 0 && taught.size > 0 ? taught : undefined;
}
