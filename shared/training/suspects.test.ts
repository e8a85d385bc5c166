import { expect, test } from "vitest";
import { checkCboeCase } from "../allocation/cboe/case.ts";
import { wrongSplits } from "../allocation/cboe/misreadings/diagnose.ts";
import { suspectsFor } from "../allocation/cboe/misreadings/suspects.ts";
import { allocateCboe } from "../allocation/cboe/rulebook.ts";
import { allocationDrill } from "./drills/drill.ts";

test("a misreading is never ruled out for a split that it gives", () => {
  const seen = new Set();
  for (let index = 0; index < 200; index++) {
    const drill = allocationDrill(11, index);
    const due = allocateCboe(drill);
    if (!due.ok) continue;
    for (const { misreading, totals } of wrongSplits(drill, due.totals)) {
      const suspects = suspectsFor(checkCboeCase(drill).value, due.totals, totals);
      expect(suspects.includes(misreading), `${misreading.id} in drill ${index}`).toBe(true);
      seen.add(misreading.id);
    }
  }
  expect(seen.size).toBeGreaterThan(18);
});
