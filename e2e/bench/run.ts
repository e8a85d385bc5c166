import { cpus } from "node:os";
import { allocateSpeed } from "./allocate.ts";
import { auditSpeed } from "./audit.ts";
import { floorSpeed } from "./floor.ts";
import { largeFloorOnPostgres, largeFloorOnSqlite } from "./floor-large.ts";
import { heapGrowth } from "./heap.ts";
import { legSearch } from "./leg-search.ts";
import { openingSpeed } from "./opening.ts";
import { tapSpeed } from "./tap.ts";

const BENCHMARKS = {
  allocate: allocateSpeed,
  tap: tapSpeed,
  opening: openingSpeed,
  heap: heapGrowth,
  legs: legSearch,
  audit: auditSpeed,
  floor: floorSpeed,
  crowd: largeFloorOnSqlite,
  "crowd-pg": largeFloorOnPostgres,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
if (names.some((name) => !Object.hasOwn(BENCHMARKS, name))) {
  console.error(`The benchmarks are: ${Object.keys(BENCHMARKS).join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
for (const name of names) {
  for (const { work, against, time, baseline, goal, unit = "ms", note } of await BENCHMARKS[name]()) {
    const ratio = time / baseline;
    const figures = `${time.toFixed(3)} ${unit}, ${ratio.toFixed(2)} × ${against} (${baseline.toFixed(3)} ${unit})`;
    console.log(
      `${ratio <= goal ? "met   " : "MISSED"} ${work}: ${figures}; goal at most ${goal} ×${note ? `; ${note}` : ""}`,
    );
    if (ratio > goal) process.exitCode = 1;
  }
}
