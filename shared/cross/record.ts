import * as z from "zod/mini";
import { accept, type Refused, type Result, refuse } from "../market/result.ts";
import { check, shortText, wholeNumber } from "../market/schema.ts";
import { digest } from "./canonical.ts";
import { instantSchema } from "./commands.ts";
import { type Actor, actorSchema, type CrossEvent, eventSchema } from "./events.ts";
import { evolve } from "./evolve.ts";
import type { Cross } from "./state.ts";

const RECORD_FORMAT = 1;

export const entrySchema = z.strictObject({
  format: z.literal(RECORD_FORMAT),
  cross: shortText(64),
  sequence: wholeNumber(1),
  at: instantSchema,
  clock: z.optional(instantSchema),
  actor: actorSchema,
  event: eventSchema,
  /** SHA-256 of the entry before's hash and this entry's other fields, in canonical form. */
  hash: z.string(),
});
export type Entry = z.infer<typeof entrySchema>;

/** A cross is its entries. `cross` is what they add up to. */
export type CrossRecord = { id: string; entries: Entry[]; cross: Cross };

/** What a receipt or an export carries, so that a chain cut short or rebuilt can be told from the original. */
export type Seal = { count: number; lastHash: string };

export function sealOf(entries: readonly Entry[]): Seal {
  return { count: entries.length, lastHash: entries.at(-1)?.hash ?? "" };
}

function hashOf(before: Entry | undefined, fields: Omit<Entry, "hash">): string {
  return digest([before?.hash ?? "", fields]);
}

/** The record with one more event, stamped no earlier than the last. */
export function append(
  id: string,
  record: CrossRecord | undefined,
  event: CrossEvent,
  actor: Actor,
  now: number,
): CrossRecord {
  const entries = record?.entries ?? [];
  const last = entries.at(-1);
  const at = Math.max(now, last?.at ?? 0);
  const fields = {
    format: RECORD_FORMAT,
    cross: id,
    sequence: entries.length + 1,
    at,
    ...(at > now ? { clock: now } : {}),
    actor,
    event,
  } as const;
  const entry = { ...fields, hash: hashOf(last, fields) };
  return { id, entries: [...entries, entry], cross: evolve(record?.cross, entry) };
}

function damaged(message: string): Refused {
  return refuse("damaged", message);
}

/** Checks stored entries, and replays them after any that are `known` already. The first fault is named by its event. */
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
    const checked = check(entrySchema, raw, "it");
    if (!checked.ok) {
      const isNewer = z.safeParse(z.object({ format: z.int().check(z.gt(RECORD_FORMAT)) }), raw).success;
      return damaged(
        isNewer
          ? `${name} was written by a newer Outcry. Update this one.`
          : `${name} cannot be read: ${checked.refusal.message}`,
      );
    }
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
    } catch {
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
