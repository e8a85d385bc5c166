import type { Answer } from "../question.ts";

// Fields that do not yet make an answer are kept as they were typed. They go in the answer's own place, under keys that
// no blank has, so that a sitting and a result keep their formats and no grader reads them.

const PREFIX = "typed.";
/** Longer than any figure or choice. A long paste is cut, so that the result still fits in a link. */
const MAX_TYPED_LENGTH = 40;

/** Empty if nothing was typed. */
export function incompleteAnswer(typed: Answer): Answer {
  const entries = Object.entries(typed).flatMap(([key, text]) =>
    text?.trim() ? [[PREFIX + key, [...text].slice(0, MAX_TYPED_LENGTH).join("")]] : [],
  );
  return Object.fromEntries(entries);
}

/** What was typed in each field, if the answer is an incomplete one. */
export function typedIn(answer: Answer): Answer | undefined {
  const entries = Object.entries(answer).filter(([key]) => key.startsWith(PREFIX));
  if (entries.length === 0) return undefined;
  return Object.fromEntries(entries.map(([key, text]) => [key.slice(PREFIX.length), text]));
}
