import { Command, Option } from "commander";
import { wholeBetween } from "../server/command/io/flag-values.ts";
import { hasPostgres, startPostgres } from "../server/testing/postgres.ts";
import { realStorage } from "../server/testing/simulation/real-storage.ts";
import { simulate } from "../server/testing/simulation/simulate.ts";
import { formatQuantity } from "../shared/market/quantity.ts";

const program = new Command("npm run simulate --")
  .description("drive crosses through submit under injected faults, and audit what is stored")
  .option("--seed <number>", "the first run's seed", wholeBetween(0, 1_000_000_000), 1)
  .option("--commands <number>", "how many commands in all", wholeBetween(1, 1_000_000_000), 50_000)
  .addOption(
    new Option("--store <store>", "a model, or the floor's own store in a scratch folder")
      .choices(["model", "sqlite", "postgres"])
      .default("model"),
  )
  .parse();
const { seed, commands, store } = program.opts<{ seed: number; commands: number; store: string }>();

if (store === "postgres" && !hasPostgres)
  program.error("There is no PostgreSQL to use: install it, or put initdb on PATH.");
const postgres = store === "postgres" ? await startPostgres() : undefined;
// The cluster is a daemon, which would outlive an interrupted run.
for (const signal of ["SIGINT", "SIGTERM"])
  process.once(signal, () => Promise.resolve(postgres?.crash()).finally(() => process.exit(1)));

try {
  const began = performance.now();
  const { counts, failure } = await simulate(
    seed,
    commands,
    store === "model" ? undefined : () => realStorage(store, postgres),
  );
  const seconds = (performance.now() - began) / 1000;
  for (const [name, count] of Object.entries<number>(counts).sort(([one], [other]) => (one < other ? -1 : 1)))
    console.log(`${formatQuantity(count).padStart(11)}  ${name}`);
  console.log(
    failure ??
      `No faults, in ${seconds.toFixed(1)} s: ${formatQuantity(Math.round(commands / seconds))} commands a second.`,
  );
  if (failure) process.exitCode = 1;
} finally {
  await postgres?.crash();
}
