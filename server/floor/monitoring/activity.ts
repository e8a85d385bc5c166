import { Counter, Histogram, Registry } from "prom-client";
import type { Result } from "../../../shared/base/result.ts";
import type { CommandRequest } from "../../../shared/floor/protocol.ts";
import type { Person } from "../../../shared/floor/roles.ts";
import { StoreFailure } from "../../store/failure.ts";
import { log } from "../log.ts";
import { AccessEnded } from "../seated-store.ts";

/** What this process has done since it started. Each label's values come from a fixed list, never from a request. */
export const activity: Registry = new Registry();

const OUTCOMES = ["accepted", "refused", "unavailable", "bug"] as const;
type Outcome = (typeof OUTCOMES)[number];

const commands = new Counter({
  name: "outcry_commands_total",
  help: "Commands from devices and programs, by outcome",
  labelNames: ["outcome"],
  registers: [activity],
});
// A series that appears only at its first failure would hide that failure from Prometheus's increase().
for (const outcome of OUTCOMES) commands.inc({ outcome }, 0);

const commandSeconds = new Histogram({
  name: "outcry_command_duration_seconds",
  help: "The time from starting a command to having its answer, the commit included",
  labelNames: ["type"],
  buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 5],
  registers: [activity],
});

/** Counts and times a command. */
export async function observeCommand<Value>(
  { badge }: Person,
  { cross, command: { type } }: CommandRequest,
  run: () => Promise<Result<Value>>,
): Promise<Result<Value>> {
  const stopTimer = commandSeconds.startTimer({ type });
  function finish(outcome: Outcome, code?: string): void {
    commands.inc({ outcome });
    log("Command", { badge, cross, type, outcome, code, milliseconds: Math.round(stopTimer() * 1000) }, "debug");
  }
  try {
    const result = await run();
    if (result.ok) finish("accepted");
    else finish("refused", result.refusal.code);
    return result;
  } catch (error) {
    if (error instanceof AccessEnded) finish("refused", "stranger");
    else finish(error instanceof StoreFailure ? "unavailable" : "bug");
    throw error;
  }
}
