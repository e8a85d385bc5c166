import { audit } from "./checker.ts";
import { run } from "./run.ts";

/** A long simulation is many short runs on consecutive seeds, so that a fault replays in seconds. */
const COMMANDS_PER_RUN = 2500;

function* happenings({ crosses, commits, acknowledgements, handovers }) {
  for (const { refusal } of handovers) if (refusal) yield "forged handovers refused";
  for (const { cross, entries } of commits)
    for (const entry of entries) if (entry.cross !== cross) yield `${entry.event.type} on another cross`;
  for (const { refusal } of acknowledgements) yield refusal ? "refused" : "accepted";
  for (const entries of crosses.values()) {
    yield "crosses";
    let hasTraded = false;
    for (const { event } of entries) {
      yield event.cause ? `${event.type}: ${event.cause}` : event.type;
      if (event.type === "TradedOtherwise" && event.fills.length === 0) yield "voids";
      if (event.type === "DisputeRuled") yield `DisputeRuled: ${event.decision}`;
      if (event.type === "HandedToFloor" && event.isDouble) yield "executed twice, and flagged";
      if (event.type === "CrossExecuted" && hasTraded) yield "remainders executed";
      hasTraded ||= event.type === "CrossExecuted";
    }
    if (hasTraded) yield "crosses executed";
  }
}

/** Counts what happened. It stops at the first run that breaks an invariant, and `failure` says how to replay it. */
export async function simulate(firstSeed, commands, newStorage = undefined) {
  const counts = {};
  const count = (name, times = 1) => Object.assign(counts, { [name]: (counts[name] ?? 0) + times });
  for (let seed = firstSeed, left = commands; left > 0; seed++, left -= COMMANDS_PER_RUN) {
    const length = Math.min(left, COMMANDS_PER_RUN);
    const storage = await newStorage?.();
    const history = await run(seed, length, storage);
    count("commands", length);
    for (const name of happenings(history)) count(name);
    for (const [name, times] of Object.entries(history.injected)) count(name, times);
    const faults = audit(history);
    if (faults.length === 0) continue;
    const lines = faults.slice(0, 10).map(({ kind, what }) => `  ${kind}: ${what}`);
    const replay = `Seed ${seed} failed. Replay it: npm run simulate -- --seed ${seed} --commands ${length}${storage?.isReal ? ` --store ${storage.name}` : ""}`;
    return { counts, faults, failure: [replay, ...lines].join("\n") };
  }
  return { counts, faults: [] };
}
