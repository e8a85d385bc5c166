import { accept, mapResult, type Result } from "../../base/result.ts";
import { decide } from "../decide/decide.ts";
import type { Facts } from "../decide/decision.ts";
import type { Command } from "../model/commands.ts";
import { advance, CLOCK, CLOCK_SLACK_MILLISECONDS, timerOf } from "../model/lapse.ts";
import { append, type CrossRecord, tryAppend } from "../record/record.ts";

// The two ways that a record grows: by time, and by a command.

export function applyTime(record: CrossRecord, now: number, wasSetBack?: boolean): CrossRecord {
  const lapse = advance(record.cross, now, wasSetBack);
  return lapse ? append(record.id, record, lapse.event, CLOCK, lapse.at) : record;
}

/**
 * Undo can restore a market whose time has run out. This lapses it again, judging by the latest clock reading since the
 * undone entry, so that setting the clock back cannot extend a market.
 */
function applyTimeSinceUndone(record: CrossRecord, now: number): CrossRecord {
  const last = record.entries.at(-1)?.event;
  if (last?.type !== "EntryReversed") return record;
  // Sequences count from 1, so this starts with the entry before the undone one.
  const since = record.entries.slice(last.sequence - 2);
  const latest = since.reduce((most, { at, clock = at }) => Math.max(most, clock), now);
  const timer = timerOf(record.cross);
  if (timer && latest >= timer.deadline) return applyTime(record, latest);
  return applyTime(record, now, now < latest - CLOCK_SLACK_MILLISECONDS);
}

/** The record after a command, or its refusal. `record` has already been advanced to `facts.now`. */
export function applyCommand(record: CrossRecord, command: Command, facts: Facts): Result<CrossRecord> {
  const events = decide(record.cross, command, facts);
  if (!events.ok) return events;
  let next: Result<CrossRecord> = accept(record);
  for (const event of events.value) if (next.ok) next = tryAppend(record.id, next.value, event, facts.actor, facts.now);
  return mapResult(next, (after) => applyTimeSinceUndone(after, facts.now));
}
