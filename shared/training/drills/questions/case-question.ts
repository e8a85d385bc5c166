import { allocate, type Case, type Step } from "../../../allocation/allocate.ts";
import { readComplexCase } from "../../../allocation/complex/case.ts";
import { judgeComplex } from "../../../allocation/complex/judge.ts";
import { accept, mapResult, type Result } from "../../../base/result.ts";
import type { Question } from "../../question.ts";
import type { Topic } from "../../topics.ts";
import { complexQuestion } from "./complex-question.ts";
import { splitQuestion } from "./split-question.ts";

/** A case counts toward the least usual rule that it uses. */
const TOPIC_OF_STEP: [Step["kind"], Topic][] = [
  ["crowd-takes-contra", "two-customers"],
  ["no-guarantee", "no-guarantee"],
  ["late", "late"],
  ["customers", "customers"],
  ["dpm-guarantee", "dpm"],
  ["firm-guarantee", "firm"],
];

/** Any case that the calculator holds, as a drill. */
export function caseQuestion(input: unknown): Result<Question> {
  const isComplex = typeof input === "object" && input !== null && "legs" in input;
  const answer = isComplex ? judgeComplex(input) : allocate(input);
  if (!answer.ok && (answer.refusal.code === "invalid" || answer.refusal.code === "too-large")) return answer;
  if (isComplex) return mapResult(readComplexCase(input), complexQuestion);
  // `allocate` did not refuse the input as invalid, so it has a case's shape.
  const situation = input as Case;
  const used = TOPIC_OF_STEP.find(([kind]) => "steps" in answer && answer.steps.some((step) => step.kind === kind));
  return accept(splitQuestion(situation, situation.rulebook === "cboe-2000" ? (used?.[1] ?? "prices") : "venues"));
}
