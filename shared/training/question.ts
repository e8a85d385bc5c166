import type { Case } from "../allocation/allocate.ts";
import type { PartyTotals } from "../allocation/outcome.ts";
import type { Topic } from "./topics.ts";

/** One field of an answer. Counts and prices are typed in, and anything else is picked from a list. */
export type Blank = { key: string; label: string } & (
  | { kind: "count" | "price" }
  | { kind: "choice"; options: [value: string, label: string][] }
);

/** Each blank's answer in its shortest form. `barred` holds a refusal's code, if the trainee says that the cross is not allowed. */
export type Answer = Partial<Record<string, string>>;

/**
 * A slip is a mistake in this one answer, rather than a known misreading, so its name means nothing elsewhere. `topic` is
 * the rule that was misread, where that may not be the question's own.
 */
export type Mistake = { name: string; correction: string; isSlip?: boolean; topic?: Topic };

export type Grade = {
  isRight: boolean;
  mistakes: Mistake[];
  /** The right answer, in a sentence. */
  solution: string;
  /** The case whose steps show the working. */
  worked?: Case;
};

export type Question = {
  topic: Topic;
  prompt: string;
  facts: string[];
  /** Shown as a table of who will trade what. */
  situation?: Case;
  reported?: PartyTotals;
  blanks: Blank[];
  /** The reasons offered for "It cannot cross", if that is a possible answer. */
  bars?: [code: string, label: string][];
  grade(answer: Answer): Grade;
};
