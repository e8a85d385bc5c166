import * as z from "zod/mini";

// Format 1 of a trainee's results, as released. Never change this file, and import nothing of ours into it: the first
// release sets aside any row that this schema refuses.

const RECIPES = {
  split: `book book-and-floor book-not-reached book-first better-price at-market improved dpm-quarter dpm-between
    dpm-size dpm-rate dpm-cap dpm-worse firm-is-dpm firm-waives small solicited broad-index late-member
    balance late-customer short-contra two-customers ratio needs-customer off-increment through-limit outside
    must-improve customer-ahead ise-facilitation ise-book`,
  price: `earn-forty best-with-guarantee best-when-small solicited-price customer-in-the-way forty-within-limit
    spread-price`,
  stands: `time-out small-move big-move better-quote own-proposal book-inside book-at-quote creep came-back retreat`,
  fill: `book book-and-floor book-not-reached book-first better-price at-market improved dpm-quarter dpm-between
    dpm-size dpm-rate dpm-cap dpm-worse firm-is-dpm firm-waives small solicited broad-index late-member
    balance late-customer short-contra two-customers ratio`,
};
const TEMPLATES = Object.entries(RECIPES).flatMap(([kind, names]) =>
  names.split(/\s+/).map((name) => `${kind}.${name}`),
);
const TOPICS = "customers firm dpm firm-is-dpm no-guarantee late two-customers spreads prices lapses venues".split(" ");

const whole = (least: number, most: number): z.ZodMiniType<number> => z.int().check(z.gte(least), z.lte(most));
const instant = whole(0, 4_102_444_800_000);
const seed = whole(0, 999_999_999);
const level = z.enum(["easy", "medium", "hard"]);
const common = { format: z.literal(1), id: z.string(), at: instant };

export const progressV1 = z.discriminatedUnion("kind", [
  z.object({
    ...common,
    kind: z.literal("attempt"),
    topic: z.enum(TOPICS),
    drill: z.optional(z.object({ template: z.enum(TEMPLATES), level, seed })),
    isRight: z.boolean(),
    milliseconds: instant,
    mistake: z.optional(z.string()),
    redeems: z.optional(z.string()),
  }),
  z.object({
    ...common,
    kind: z.literal("lesson"),
    lesson: z.string(),
    step: whole(0, 1_000_000),
    isDone: z.boolean(),
  }),
  z.object({
    ...common,
    kind: z.literal("sitting"),
    exam: z.object({ format: z.literal("outcry-test"), version: z.literal(1), seed, level, minutes: whole(1, 180) }),
    name: z.string(),
    answers: z.array(z.record(z.string(), z.string())),
    lastAt: instant,
  }),
  z.object({ ...common, kind: z.literal("pit"), scenario: z.string(), score: whole(0, 100) }),
]);
