import type { Command } from "./commands.ts";
import { decide } from "./decide/decide.ts";
import { evolve } from "./evolve.ts";
import { advance } from "./lapse.ts";
import type { Cross } from "./state.ts";
import type { Submission } from "./submit.ts";

const INTEREST: Command["type"][] = ["enterQuote", "enterResponse", "noteCustomerOrder", "setClaim"];

/**
 * The cross as it will be once its home has taken a change of interest, to show while the write is under way. Nothing
 * that moves a cross on a step is foreseen: a lapse or an execution is shown only once it is recorded.
 */
export function foresee(cross: Cross, { actor, command }: Submission, now: number): Cross | undefined {
  const { round, last } = cross;
  if (!round || !INTEREST.includes(command.type) || advance(cross, now)) return undefined;
  const { optionClass } = round;
  const decision = decide(cross, command, { now, actor, optionClass, identity: "self-declared", onDevices: [] });
  const [event, lapse] = decision.ok ? decision.value : [];
  return event && !lapse ? evolve(cross, { sequence: last.sequence + 1, at: now, actor, event }) : undefined;
}
