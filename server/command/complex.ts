import { judgeComplex } from "../../shared/allocation/complex/judge.ts";
import { answerCases, type FormatFlags } from "./answer-cases.ts";
import { complexTable } from "./complex-table.ts";

export function runComplex(file: string, { json }: FormatFlags): Promise<void> {
  return answerCases(file, judgeComplex, json ? undefined : complexTable);
}
