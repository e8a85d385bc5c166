import { CBOE_REVISION } from "../allocation/cboe/case.ts";
import { isSame } from "../cross/canonical.ts";
import { execute } from "../cross/decide/trading.ts";
import type { Actor, CrossEvent } from "../cross/events.ts";
import { advance } from "../cross/lapse.ts";
import { append, type CrossRecord, type Entry } from "../cross/record.ts";
import { fingerprint } from "../cross/split.ts";
import { type Cross, filled, isLive } from "../cross/state.ts";
import { advanced } from "../cross/steps.ts";
import { type Refused, refuse } from "../market/result.ts";
import { statesOf } from "../review/timeline.ts";

const FLOOR_ONLY: CrossEvent["type"][] = [
  "DisputeOpened",
  "MoveJudged",
  "DisputeRuled",
  "HandedToFloor",
  "ContinuedOffFloor",
];

/** Whether an execution is the one that the events before it allow. Another revision's is left to the review desk. */
function isAsDue({ event, at, clock = at }: Entry, before: Cross | undefined): boolean {
  if (event.type !== "CrossExecuted") return true;
  if (before?.phase !== "proposed" || !before.round?.proposal || advance(before, clock)) return false;
  if (event.due.revision !== CBOE_REVISION) return true;
  const decision = execute(
    before,
    before.round,
    before.round.proposal,
    fingerprint(event.due, event.legPricing),
    clock,
  );
  return decision.ok && isSame(decision.value, [event]);
}

/** Why the floor cannot take this record from this broker, if it cannot. */
export function faultInHandover({ entries, cross }: CrossRecord, broker: string): Refused | undefined {
  const refused = (message: string): Refused => refuse("bad-handover", message);
  if (!cross.offFloor) return refused("This ticket was not staged for a floor.");
  if (isLive(cross)) return refused("This ticket is still live. Finish or cancel it first.");
  const states = statesOf(entries);
  for (const [index, entry] of entries.entries()) {
    const { actor, event, sequence } = entry;
    const isTheirs =
      actor.role === "clock" ? event.type === "MarketLapsed" : actor.role === "broker" && actor.name === broker;
    if (!isTheirs || FLOOR_ONLY.includes(event.type)) return refused(`Event ${sequence} is not ${broker}'s to record.`);
    if (!isAsDue(entry, states[index - 1]))
      return refused(`Event ${sequence} is not the execution that the events before it allow.`);
  }
  return undefined;
}

/**
 * The record as the floor takes it in and, if it traded, the floor's own ticket for the same order, now closed.
 * Histories are never merged: each gains one event that names the other.
 */
export function handIn(
  record: CrossRecord,
  original: CrossRecord | undefined,
  { number, actor, now }: { number: number; actor: Actor; now: number },
): { handed: CrossRecord; closed?: CrossRecord } {
  const traded = filled(record.cross);
  const twin = traded > 0 && original ? advanced(original, now) : undefined;
  const isDouble =
    twin !== undefined &&
    (twin.cross.continuedAs !== undefined ||
      filled(twin.cross) > (record.cross.offFloor?.continues?.filled ?? 0) ||
      filled(twin.cross) + traded > twin.cross.ticket.quantity);
  return {
    handed: append(record.id, record, { type: "HandedToFloor", number, isDouble }, actor, now),
    closed:
      twin && append(twin.id, twin, { type: "ContinuedOffFloor", cross: record.id, number, isDouble }, actor, now),
  };
}
