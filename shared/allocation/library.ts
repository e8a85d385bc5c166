import { compile } from "zod/mini";
import { type Allocation, allocate as allocateAnywhere } from "./allocate.ts";
import { cboeCaseSchema, checkCboeCase } from "./cboe/case.ts";
import { allocateChecked } from "./cboe/rulebook.ts";

// Checking a case takes longer than allocating it, unless its schema is compiled. The app cannot compile one, since its
// content security policy forbids `eval`. A program that allocates in bulk can, and gets the same answers.
const compiledCase = compile(cboeCaseSchema);

/** Who gets how many contracts, and why, or why the rulebook refuses. It checks its input and never throws on it. */
export function allocate(situation: unknown): Allocation {
  const checked = checkCboeCase(situation, compiledCase);
  return checked.ok ? allocateChecked(checked.value) : allocateAnywhere(situation);
}
