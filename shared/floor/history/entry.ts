import * as z from "zod/mini";
import { type DeskRules, ruleSetSchema } from "../../allocation/cboe/rule-set.ts";
import { isSame } from "../../base/canonical.ts";
import { pairUp } from "../../base/lists.ts";
import { instantSchema, tagged } from "../../base/schema.ts";
import { badgeSchema, memberSchema, type OptionClass, optionClassSchema } from "../../cross/model/option-class.ts";
import { type Person, personSchema } from "../roles.ts";

export const TOPICS = ["rules", "rosters", "people"] as const;
export type Topic = (typeof TOPICS)[number];

/** A person on one of their devices, or one of the `outcry` commands, which run in nobody's name. */
const authorSchema = z.object({
  via: z.enum(["app", "api", "command"]),
  ...z.partial(personSchema).shape,
  device: z.optional(z.string()),
  command: z.optional(z.string()),
});
export type Author = z.infer<typeof authorSchema>;

const termsSchema = z.omit(optionClassSchema, { roster: true });
/** All of a class but its roster. */
export type ClassTerms = z.infer<typeof termsSchema>;

function beforeAndAfter<Schema extends z.ZodMiniType>(
  schema: Schema,
): Record<"before" | "after", z.ZodMiniOptional<Schema>> {
  return { before: z.optional(schema), after: z.optional(schema) };
}

/** What was added has no `before`, and what was removed no `after`. */
const changeSchema = z.discriminatedUnion("type", [
  tagged("class", { root: z.string(), ...beforeAndAfter(termsSchema), cause: z.optional(z.string()) }),
  tagged("roster", {
    root: z.string(),
    members: z.array(z.object(beforeAndAfter(memberSchema))),
    cause: z.optional(z.string()),
  }),
  tagged("rule-set", beforeAndAfter(ruleSetSchema)),
  tagged("default-rule-set", { before: z.string(), after: z.string() }),
  tagged("name", { badge: badgeSchema, ...beforeAndAfter(z.string()) }),
  /**
   * `devices` holds the ids of the devices or invitations concerned. An id grants nothing. `only` is set when one of
   * them was revoked, rather than the badge.
   */
  tagged("access", {
    what: z.enum(["invited", "joined", "left", "revoked", "withdrawn", "restored"]),
    ...personSchema.shape,
    devices: z.array(z.string()),
    expiresAt: z.optional(instantSchema),
    only: z.optional(z.enum(["device", "invitation"])),
  }),
]);
export type Change = z.infer<typeof changeSchema>;
export type AccessChange = Extract<Change, { type: "access" }>;

/** Ids sort in the order of writing. */
export const historyIdSchema = z.string().check(z.regex(/^\d{16}[\da-f]{8}$/, { error: "must be an entry's id" }));

export const historyEntrySchema = z.object({
  id: historyIdSchema,
  at: instantSchema,
  by: authorSchema,
  /** Entries that were written in one transaction share it. */
  act: z.optional(z.string()),
  change: changeSchema,
});
export type HistoryEntry = z.infer<typeof historyEntrySchema>;

/** Newest first. `next` is the `before` of the following page, and `unreadable` counts damaged entries left out. */
export const historyPageSchema = z.object({
  entries: z.array(historyEntrySchema),
  unreadable: z.int(),
  next: z.optional(z.string()),
});
export type HistoryPage = z.infer<typeof historyPageSchema>;

export function topicOf({ type }: Change): Topic {
  if (type === "roster") return "rosters";
  return type === "access" || type === "name" ? "people" : "rules";
}

/** An official reads what the classes were, but not who has access. */
export function topicsFor({ role }: Person): readonly Topic[] {
  return role === "administrator" ? TOPICS : ["rules", "rosters"];
}

function termsOf({ roster, ...terms }: OptionClass): ClassTerms {
  return terms;
}

/** Nothing, if the class is as it was. The order of a roster is not a change worth keeping. */
export function classChanges(root: string, was?: OptionClass, now?: OptionClass, cause?: string): Change[] {
  const [before, after] = [was && termsOf(was), now && termsOf(now)];
  const members = pairUp(was?.roster ?? [], now?.roster ?? [], [(one, other) => one.badge === other.badge])
    .filter(([one, other]) => !isSame(one, other))
    .map(([before, after]) => ({ before, after }));
  const changes: Change[] = isSame(before, after) ? [] : [{ type: "class", root, before, after, cause }];
  return members.length > 0 ? [...changes, { type: "roster", root, members, cause }] : changes;
}

/** Sets change one at a time, so one that goes as another comes has been renamed. */
export function ruleSetChanges(was: DeskRules, now: DeskRules): Change[] {
  const changes = pairUp(was.own, now.own, [(one, other) => one.name === other.name, () => true])
    .filter(([one, other]) => !isSame(one, other))
    .map(([before, after]): Change => ({ type: "rule-set", before, after }));
  if (was.defaultName === now.defaultName) return changes;
  return [...changes, { type: "default-rule-set", before: was.defaultName, after: now.defaultName }];
}
