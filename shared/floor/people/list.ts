import * as z from "zod/mini";
import { instantSchema, wholeNumber } from "../../base/schema.ts";
import { badgeSchema } from "../../cross/model/option-class.ts";
import { nameSchema, rootSchema } from "../protocol.ts";
import { INVITED, personSchema } from "../roles.ts";
import { MAX_INVITATION_DAYS, MAX_LIST_ROWS } from "./limits.ts";

/** Among a person's classes, it stands for all that the floor has. */
export const EVERY_CLASS = "*";

/** What a list does only when it is told to, since each could be a slip. */
export const PERMISSIONS = ["addClasses", "replaceDpms", "readmit", "newCodes", "rename"] as const;
export type Permission = (typeof PERMISSIONS)[number];

const rootsSchema = z.array(rootSchema).check(z.maxLength(1000));

/** `row` is what messages call this person's line. It defaults to their place in the list, from 1. */
const listedSchema = z.strictObject({
  row: z.optional(wholeNumber(1, 10_000_000)),
  badge: badgeSchema,
  name: z.optional(nameSchema),
  role: z.optional(z.enum(INVITED)),
  classes: z.optional(z.array(z.union([z.literal(EVERY_CLASS), rootSchema])).check(z.maxLength(1000))),
  usualSize: z.optional(wholeNumber(1)),
});
export type Listed = z.infer<typeof listedSchema>;

export const listRequestSchema = z.strictObject({
  people: z.array(listedSchema).check(z.maxLength(MAX_LIST_ROWS, { error: `must list at most ${MAX_LIST_ROWS}` })),
  allow: z.optional(z.array(z.enum(PERMISSIONS))),
  days: z.optional(wholeNumber(1, MAX_INVITATION_DAYS)),
  dryRun: z.optional(z.boolean()),
});
export type ListRequest = z.infer<typeof listRequestSchema>;

/** A row with a `problem` stops the whole list. `changes` and `notes` are phrases for people to read. */
const plannedSchema = z.extend(listedSchema, {
  row: z.int(),
  isInvited: z.boolean(),
  changes: z.array(z.string()),
  notes: z.array(z.string()),
  problem: z.optional(z.string()),
});
export type Planned = z.infer<typeof plannedSchema>;

const cardSchema = z.extend(personSchema, {
  name: z.optional(z.string()),
  classes: z.array(z.string()),
  token: z.string(),
  expiresAt: instantSchema,
});
export type Card = z.infer<typeof cardSchema>;

/**
 * `relevant` names the permissions that make a difference to this list, and `newClasses` the classes in it that the
 * floor lacked. A dry run has no `invitations`.
 */
export const listAnswerSchema = z.object({
  rows: z.array(plannedSchema),
  relevant: z.array(z.enum(PERMISSIONS)),
  newClasses: z.array(z.string()),
  invitations: z.array(cardSchema),
  address: z.optional(z.string()),
});
export type ListAnswer = z.infer<typeof listAnswerSchema>;

/** `usualSize` is for the classes in `join`. Without it, a member keeps the size that they have there. */
export const personChangeSchema = z.strictObject({
  badge: badgeSchema,
  name: z.optional(nameSchema),
  join: z.optional(rootsSchema),
  leave: z.optional(rootsSchema),
  usualSize: z.optional(wholeNumber(1)),
  replaces: z.optional(z.array(badgeSchema).check(z.maxLength(1000))),
});
export type PersonChange = z.infer<typeof personChangeSchema>;

/** A badge that has no access left, since it was revoked or left the floor at `endedAt`. */
export const revokedSchema = z.extend(personSchema, { name: z.optional(z.string()), endedAt: instantSchema });
export type Revoked = z.infer<typeof revokedSchema>;

export type RowProblem = { row: number; problem: string };

export function problemsIn(rows: readonly { row: number; problem?: string }[]): RowProblem[] {
  return rows.flatMap(({ row, problem }) => (problem ? [{ row, problem }] : [])).sort((a, b) => a.row - b.row);
}
