import type { Random } from "../../../base/random.ts";
import { formatQuantity } from "../../../market/quantity.ts";
import { NO_ANSWER } from "../../mistakes.ts";
import type { Blank, Mistake, Question } from "../../question.ts";
import type { Level, Topic } from "../../topics.ts";
import type { DrillBuilder } from "../drill-builder.ts";

/** One blank, with its right answer and what any other answer shows. */
export type Part = { blank: Blank; right: string; mistakeIn(given: string): Mistake };

type Asked = Pick<Question, "prompt" | "facts" | "situation"> & { parts: Part[]; solution: string };

/** A question about one point of the rule, which needs no whole split. */
export type RuleRecipe = { topic: Topic; from: Level; ask(builder: DrillBuilder): Asked };

export function ruleQuestion({ topic, ask }: RuleRecipe, builder: DrillBuilder): Question {
  const { parts, solution, ...shown } = ask(builder);
  return {
    ...shown,
    topic,
    blanks: parts.map(({ blank }) => blank),
    grade(answer) {
      const found = parts.flatMap(({ blank, right, mistakeIn }) => {
        const given = answer[blank.key] ?? "";
        if (given === right) return [];
        return given === "" ? NO_ANSWER : mistakeIn(given);
      });
      const mistakes = [...new Map(found.map((mistake) => [mistake.name, mistake])).values()];
      return { isRight: mistakes.length === 0, mistakes, solution };
    },
  };
}

/** A number to work out. `traps` are the numbers that known misreadings give. */
export function countPart(key: string, label: string, right: number, traps: [number, Mistake][], how: string): Part {
  return {
    blank: { key, label, kind: "count" },
    right: String(right),
    mistakeIn: (given) =>
      traps.find(([figure]) => String(figure) === given)?.[1] ?? {
        name: `${label}: ${formatQuantity(right)}, not ${formatQuantity(Number(given))}`,
        correction: how,
        isSlip: true,
      },
  };
}

export function choicePart(
  key: string,
  label: string,
  options: [value: string, label: string][],
  right: string,
  mistake: Mistake | Part["mistakeIn"],
): Part {
  const mistakeIn = typeof mistake === "function" ? mistake : (): Mistake => mistake;
  return { blank: { key, label, kind: "choice", options }, right, mistakeIn };
}

/** Whole hundreds, which can be worked in the head. */
export function hundreds(random: Random, least: number, most: number): number {
  return 100 * random.between(least, most);
}
