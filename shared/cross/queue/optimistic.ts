import { mapResult, type Result } from "../../base/result.ts";
import { decide } from "../decide/decide.ts";
import type { Facts } from "../decide/decision.ts";
import type { Command } from "../model/commands.ts";
import type { Actor, CrossEvent } from "../model/events.ts";
import { evolve } from "../model/evolve/evolve.ts";
import { advance, CLOCK } from "../model/lapse.ts";
import type { Cross } from "../model/state.ts";

/** The facts for `decide` that a screen knows without asking its store. */
export type Sender = Omit<Facts, "now" | "onDevices">;

function after(cross: Cross, event: CrossEvent, actor: Actor, now: number): Cross {
  const { sequence, at } = cross.last;
  return evolve(cross, { sequence: sequence + 1, at: Math.max(now, at), clock: now, actor, event });
}

function afterTime(cross: Cross, now: number): Cross {
  const lapse = advance(cross, now);
  return lapse ? after(cross, lapse.event, CLOCK, lapse.at) : cross;
}

/** The cross as its store will have it after this command, or the refusal that the store would give. */
export function applyOptimistically(cross: Cross, command: Command, sender: Sender, clock: number): Result<Cross> {
  // A device only estimates the server's clock, so only the store may decide that the clock was set back.
  const now = Math.max(clock, cross.last.clock);
  const timely = afterTime(cross, now);
  return mapResult(decide(timely, command, { ...sender, now, onDevices: [] }), (events) =>
    // Undo can bring back a market whose time has run out meanwhile.
    afterTime(
      events.reduce((before, event) => after(before, event, sender.actor, now), timely),
      now,
    ),
  );
}
