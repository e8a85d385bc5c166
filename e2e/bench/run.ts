import { cpus } from "node:os";
import { allocateGrowth } from "./allocate-growth.ts";
import { auditSpeed } from "./audit.ts";
import { legSearch } from "./leg-search.ts";

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
for (const { work, against, time, baseline, goal, unit = "ms" } of [
  ...allocateGrowth(),
  ...legSearch(),
  ...auditSpeed(),
]) {
  const ratio = time / baseline;
  const figures = `${time.toFixed(3)} ${unit}, ${ratio.toFixed(2)} × ${against} (${baseline.toFixed(3)} ${unit})`;
  console.log(`${ratio <= goal ? "met   " : "MISSED"} ${work}: ${figures}; goal at most ${goal} ×`);
  if (ratio > goal) process.exitCode = 1;
}
