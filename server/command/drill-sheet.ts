import type { CboeCase } from "../../shared/allocation/cboe/case.ts";
import { rowsInWords } from "../../shared/training/drills/facts.ts";
import { splitQuestion } from "../../shared/training/drills/questions/split-question.ts";
import { table } from "./io/table.ts";

export function drillSheet(drill: CboeCase): string[] {
  const question = splitQuestion(drill, "prices");
  // Any answer will do, since every grade comes with the solution.
  const { solution } = question.grade({ barred: "unanswered" });
  const rows = rowsInWords(drill).map(({ id, who, does }) => [id, who, does]);
  return [
    String(drill.name),
    ...question.facts.map((fact) => `  ${fact}`),
    ...table(rows, []),
    `  Answer: ${solution}`,
    "",
  ];
}
