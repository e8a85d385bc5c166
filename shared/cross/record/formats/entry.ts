import * as z from "zod/mini";
import { isShallow } from "../../../base/json.ts";
import { accept, mapResult, type Result, refuse } from "../../../base/result.ts";
import { check, instantSchema, shortText, wholeNumber } from "../../../base/schema.ts";
import { actorSchema, eventSchema } from "../../model/events.ts";
import { entryV1 } from "./v1.ts";

/** The format that the current schemas describe. Once it is released, copy them into a frozen file beside `v1.ts`. */
export const LATEST_FORMAT = 2;

export const entrySchema = z.strictObject({
  format: z.literal([1, LATEST_FORMAT]),
  cross: shortText(64),
  sequence: wholeNumber(1),
  at: instantSchema,
  clock: z.optional(instantSchema),
  actor: actorSchema,
  event: eventSchema,
  /** SHA-256 of the previous entry's hash and this entry's other fields, in canonical form. */
  hash: z.string(),
});
export type Entry = z.infer<typeof entrySchema>;

const versioned = z.object({ format: z.int() });

/** The format that a stored row says it is in. */
export function formatOf(stored: unknown): number | undefined {
  return z.safeParse(versioned, stored).data?.format;
}

/** Validates an entry. Returns the stored value itself, never a parsed copy, since the hash covers what was written. */
export function readEntry(stored: unknown): Result<Entry> {
  if (!isShallow(stored)) return refuse("invalid", "it is nested too deeply.");
  return mapResult(check<unknown>(formatOf(stored) === 1 ? entryV1 : entrySchema, stored, "it"), () => stored as Entry);
}

/** The oldest format that can hold an entry, so that older builds go on reading all that they can understand. */
export function formatFor(fields: Omit<Entry, "format" | "hash">): Result<Entry["format"]> {
  if (readEntry({ ...fields, format: 1, hash: "" }).ok) return accept(1);
  return mapResult(readEntry({ ...fields, format: LATEST_FORMAT, hash: "" }), () => LATEST_FORMAT);
}
