import { type Refused, refuse } from "../base/result.ts";
import { invalid } from "../base/schema.ts";
import { listed } from "../base/text.ts";
import type { CboeCase } from "./cboe/case.ts";
import { allocateCboe } from "./cboe/rulebook.ts";
import type { CboeReason } from "./cboe/steps.ts";
import { allocateChx, type ChxCase, type ChxReason } from "./chx-supermax/rulebook.ts";
import { allocateIseBook, type IseBookCase, type IseBookOutcome, type IseBookReason } from "./ise-book/rulebook.ts";
import {
  allocateIseFacilitation,
  type IseFacilitationCase,
  type IseFacilitationReason,
} from "./ise-facilitation/rulebook.ts";
import { allocateIseHandling, type IseHandlingCase, type IseHandlingReason } from "./ise-handling/rulebook.ts";
import type { OutcomeOf, StepOf } from "./outcome.ts";

export type Case = CboeCase | IseBookCase | IseFacilitationCase | IseHandlingCase | ChxCase;
export type Reason = CboeReason | IseBookReason | IseFacilitationReason | IseHandlingReason | ChxReason;
export type Step = StepOf<Reason>;
export type Outcome = OutcomeOf<Reason> & Partial<Pick<IseBookOutcome, "book">>;
export type Allocation = Outcome | Refused;

const RULEBOOKS = new Map<unknown, (input: unknown) => Allocation>([
  ["cboe-2000", allocateCboe],
  ["ise-book-2000", allocateIseBook],
  ["ise-facilitation-2000", allocateIseFacilitation],
  ["ise-handling-2001", allocateIseHandling],
  ["chx-supermax-2000", allocateChx],
]);

/** Who gets how many contracts, and why, or why the rulebook refuses. It checks its input and never throws on it. */
export function allocate(situation: unknown): Allocation {
  if (typeof situation !== "object" || situation === null || Array.isArray(situation)) {
    return refuse("invalid", "A case must be an object.");
  }
  const rulebook = RULEBOOKS.get("rulebook" in situation ? situation.rulebook : undefined);
  return rulebook
    ? rulebook(situation)
    : invalid("rulebook", `must be ${listed([...RULEBOOKS.keys()].map(String), "or")}`);
}
