import { CBOE_DEFAULTS, type CboeSettings } from "../allocation/cboe/case.ts";
import { describeMisreading, type Misreading } from "../allocation/cboe/misreadings/misreading.ts";
import { MISREADINGS } from "../allocation/cboe/misreadings/misreadings.ts";
import type { Answer, Grade, Mistake, Question } from "./question.ts";
import type { Topic } from "./topics.ts";

/** The rule that each misreading gets wrong. */
const TOPIC_OF_MISREADING: Partial<Record<string, Topic>> = {
  "firm-before-book": "customers",
  "other-reading": "customers",
  "customers-skipped": "customers",
  "better-price-skipped": "customers",
  "improved-rate-at-market": "firm",
  "market-rate-between": "firm",
  "claim-ignored": "firm",
  "rounded-up": "firm",
  "dpm-past-cap": "dpm",
  "dpm-between": "dpm",
  "dpm-before-firm": "dpm",
  "dpm-held-to-quarter": "dpm",
  "dpm-off-its-quote": "dpm",
  "dpm-forgotten": "dpm",
  "dpm-in-crowd": "dpm",
  "both-guarantees": "firm-is-dpm",
  "guarantee-not-earned": "no-guarantee",
  "packages-counted": "spreads",
  "late-in-time": "late",
  "balance-to-firm": "late",
  "balance-forgotten": "late",
  "contra-untouched": "two-customers",
};

export function mistakeOf(misreading: Misreading, settings: CboeSettings): Mistake {
  return { ...describeMisreading(misreading, settings), topic: TOPIC_OF_MISREADING[misreading.id] };
}

const OF_2000 = MISREADINGS.map((misreading) => mistakeOf(misreading, CBOE_DEFAULTS));

/** The first release stored only a mistake's name, which may have "Likely:" or the like before it. */
export function topicOfMistakeNamed(name: string): Topic | undefined {
  return OF_2000.find((mistake) => name.endsWith(mistake.name))?.topic;
}

/** The rule behind one of CBOE's refusals. */
export function topicOfRefusal(code: string): Topic {
  return code === "must-improve" ? "no-guarantee" : "prices";
}

export const NO_ANSWER: Mistake = {
  name: "No answer",
  correction: "Nothing was entered, or nothing but 0.",
  isSlip: true,
};

export function isEmpty(answer: Answer): boolean {
  return Object.values(answer).every((text) => text === undefined || text === "");
}

/** The rules that one answer counts for, and those that it counts against. One of the two lists is empty. */
export type RulesCounted = { for: Topic[]; against: Topic[] };

/**
 * A right answer counts for the question's rule. A wrong one counts against each rule that it misread, or against the
 * question's rule if no other is to blame. So does a question that was left unanswered, and so has no grade.
 */
export function rulesCounted({ topic }: Pick<Question, "topic">, grade: Grade | undefined): RulesCounted {
  if (grade?.isRight) return { for: [topic], against: [] };
  const misread = new Set(grade?.mistakes.map((mistake) => mistake.topic ?? topic));
  return { for: [], against: misread.size > 0 ? [...misread] : [topic] };
}
