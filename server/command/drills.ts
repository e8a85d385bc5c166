import { allocationDrill } from "../../shared/training/drills/drill.ts";
import type { Level } from "../../shared/training/topics.ts";
import { drillSheet } from "./drill-sheet.ts";
import { print } from "./io/output.ts";

export type DrillFlags = { json?: boolean; seed: number; count: number; level?: Level };

export async function runDrills({ seed, count, level, json }: DrillFlags): Promise<void> {
  for (let index = 0; index < count; index++) {
    const drill = allocationDrill(seed, index, level);
    await print(json ? JSON.stringify(drill) : drillSheet(drill).join("\n"));
  }
}
