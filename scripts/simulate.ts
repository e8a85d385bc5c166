import { Command } from "commander";
import { wholeUpTo } from "../server/command/flag-values.ts";
import { simulate } from "../shared/cross/testing/simulation/simulate.ts";
import { formatQuantity } from "../shared/market/quantity.ts";

const { seed, commands } = new Command("npm run simulate --")
  .description("drive crosses through submit under injected faults, and audit what is stored")
  .option("--seed <number>", "the first run's seed", wholeUpTo(0, 1_000_000_000), 1)
  .option("--commands <number>", "how many commands in all", wholeUpTo(1, 1_000_000_000), 50_000)
  .parse()
  .opts<{ seed: number; commands: number }>();

const began = performance.now();
const { counts, failure } = await simulate(seed, commands);
for (const [name, count] of Object.entries<number>(counts).sort(([one], [other]) => (one < other ? -1 : 1)))
  console.log(`${formatQuantity(count).padStart(11)}  ${name}`);
console.log(failure ?? `No faults, in ${((performance.now() - began) / 1000).toFixed(1)} s.`);
if (failure) process.exitCode = 1;
