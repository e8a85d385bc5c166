import { allocate } from "../../shared/allocation/allocate.ts";
import { allocationTable } from "./allocation-table.ts";
import { answerCases, type FormatFlags } from "./answer-cases.ts";

export function runAllocate(file: string, { json }: FormatFlags): Promise<void> {
  return answerCases(file, allocate, json ? undefined : allocationTable);
}
