import * as z from "zod/mini";
import { digest } from "../../base/canonical.ts";
import {
  accept,
  BrokenInvariant,
  invariant,
  type Refusal,
  type Refused,
  type Result,
  refuse,
} from "../../base/result.ts";
import type { Actor, CrossEvent } from "../model/events.ts";
import { evolve } from "../model/evolve/evolve.ts";
import type { Cross } from "../model/state.ts";
import { type Entry, formatFor, formatOf, LATEST_FORMAT, readEntry } from "./formats/entry.ts";

export type { Entry };

/** A cross's stored entries, and the state that replaying them gives. */
export type CrossRecord = { id: string; entries: Entry[]; cross: Cross };

/** What a receipt or an export carries, so that a chain cut short or rebuilt can be told from the original. */
export type Seal = { count: number; lastHash: string };

export function sealOf(entries: readonly Entry[]): Seal {
  return { count: entries.length, lastHash: entries.at(-1)?.hash ?? "" };
}

function hashOf(before: Entry | undefined, fields: Omit<Entry, "hash">): string {
  return digest([before?.hash ?? "", fields]);
}

/** The record with one more event, stamped no earlier than the last. An entry that could not be read back is refused. */
export function tryAppend(
  id: string,
  record: CrossRecord | undefined,
  event: CrossEvent,
  actor: Actor,
  now: number,
): Result<CrossRecord> {
  const entries = record?.entries ?? [];
  const last = entries.at(-1);
  const at = Math.max(now, last?.at ?? 0);
  const clock = at > now ? now : undefined;
  // Round-trip through JSON, as every store does. That drops undefined keys, which an older build would refuse.
  const stamped: Omit<Entry, "format" | "hash"> = JSON.parse(
    JSON.stringify({ cross: id, sequence: entries.length + 1, at, clock, actor, event }),
  );
  const format = formatFor(stamped);
  if (!format.ok) return refuse("invalid", `This cannot be recorded: ${format.refusal.message}`);
  const fields = { format: format.value, ...stamped };
  const entry = { ...fields, hash: hashOf(last, fields) };
  return accept({ id, entries: [...entries, entry], cross: evolve(record?.cross, entry) });
}

/** For an event that Outcry makes by itself, such as a lapse. */
export function append(...appended: Parameters<typeof tryAppend>): CrossRecord {
  const record = tryAppend(...appended);
  invariant(record.ok, `its own event can be recorded. ${record.ok ? "" : record.refusal.message}`);
  return record.value;
}

/** The version of a file that holds these entries: that of the newest among them. */
export function newestFormatIn(entries: readonly unknown[]): number {
  return entries.reduce<number>((newest, entry) => Math.max(newest, formatOf(entry) ?? 1), 1);
}

/** A refusal from `openRecord`, in a sentence that names the ticket. */
export function refusalNaming(name: string, { code, message }: Refusal): Refused {
  return refuse(code, `${name} ${code === "newer" ? "cannot be opened" : "is damaged"}. ${message}`);
}

function damaged(message: string): Refused {
  return refuse("damaged", message);
}

/**
 * Checks stored entries, and replays them after any that are `known` already. The first fault is named by its event. A
 * record that is refused as `newer` is not damaged, and must be left exactly as it is.
 */
export function openRecord(
  id: string,
  stored: readonly unknown[],
  seal?: Seal,
  known?: CrossRecord,
): Result<CrossRecord> {
  const entries = [...(known?.entries ?? [])];
  let cross = known?.cross;
  for (const raw of stored) {
    const index = entries.length;
    const name = `Event ${index + 1}`;
    if ((formatOf(raw) ?? 1) > LATEST_FORMAT)
      return refuse("newer", `${name} was written by a newer Outcry. Update this one.`);
    const checked = readEntry(raw);
    if (!checked.ok) return damaged(`${name} cannot be read: ${checked.refusal.message}`);
    const { hash, ...fields } = checked.value;
    if (fields.cross !== id) return damaged(`${name} belongs to another cross.`);
    if (fields.sequence !== index + 1) {
      const isElsewhere = stored.some(
        (other) => z.safeParse(z.object({ sequence: z.literal(index + 1) }), other).success,
      );
      return damaged(
        `${name} is ${isElsewhere ? "out of order" : "missing"}: event ${fields.sequence} stands in its place.`,
      );
    }
    if (hash !== hashOf(entries.at(-1), fields)) return damaged(`${name} was changed after it was recorded.`);
    try {
      cross = evolve(cross, checked.value);
    } catch (error) {
      if (!(error instanceof BrokenInvariant)) throw error;
      return damaged(`${name} cannot follow the events before it.`);
    }
    entries.push(checked.value);
  }
  if (!cross) return damaged("It has no events.");
  if (seal && entries[seal.count - 1]?.hash !== seal.lastHash) {
    return damaged(
      entries.length < seal.count
        ? `Event ${entries.length + 1} is missing: it has ${entries.length} of its ${seal.count} events.`
        : "Its events are not the ones recorded.",
    );
  }
  return accept({ id, entries, cross });
}

/** The entries that `theirs` adds to `ours`. Histories that diverge are refused, never merged. */
export function entriesToAdd(
  ours: readonly Entry[],
  theirs: readonly Entry[],
  holder = "this device",
): Result<Entry[]> {
  const fork = theirs.findIndex((entry, index) => index < ours.length && entry.hash !== ours[index]?.hash);
  return fork < 0
    ? accept(theirs.slice(ours.length))
    : refuse("forked", `Its history parts from ${holder}'s at event ${fork + 1}.`);
}
