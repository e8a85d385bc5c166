import * as z from "zod/mini";
import { CBOE_DEFAULTS, cboeSettingsSchema, checkCap } from "../../allocation/cboe/case.ts";
import { type DeskRules, defaultRuleSet, NO_DESK_RULES, withRuleSet } from "../../allocation/cboe/rule-set.ts";
import { isSame } from "../../base/canonical.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { check, invalid, wholeNumber } from "../../base/schema.ts";
import { quoted, tidy } from "../../base/text.ts";
import { type Day, EXPIRY_CALENDARS } from "../../market/calendar.ts";
import { decimal } from "../../market/decimal.ts";
import { styleOf } from "../../market/increments.ts";
import type { PriceStyle } from "../../market/price.ts";
import { productOf } from "../../market/products.ts";
import { priceSchema } from "../../market/schemas.ts";
import { ROOT } from "../../market/series.ts";
import type { Calendar } from "../../notation/instrument.ts";

export const MAX_MEMBERS = 100;
/** The usual size of a member for whom no roster gives one. */
export const DEFAULT_USUAL_SIZE = 100;
const CROWD_ROLES = ["dpm", "market-maker", "broker-dealer"] as const;
/** What customer orders are called on the screen and in the record, so no member may have them as a badge. */
export const CUSTOMER_NAMES = { book: "BOOK", crowd: "CUST" } as const;

const BADGE = /^(?!BOOK$|CUST$)[A-Z0-9]{1,6}$/;

export const badgeSchema = z.string().check(z.regex(BADGE, { error: "must be 1 to 6 capital letters or digits" }));
export const crowdRoleSchema = z.enum(CROWD_ROLES);
export const memberSchema = z.strictObject({ badge: badgeSchema, role: crowdRoleSchema, usualSize: wholeNumber(1) });

export const underlyingSchema = z
  .string()
  .check(z.regex(/^[A-Z0-9][A-Z0-9.]{0,9}$/, { error: "must be a ticker of up to 10 characters, like BRK.B" }));

export const optionClassSchema = z.strictObject({
  root: z.string().check(z.regex(ROOT)),
  settings: cboeSettingsSchema,
  multiplier: wholeNumber(1, 10_000),
  marketLifeSeconds: wholeNumber(5, 3600),
  moveThresholdPercent: priceSchema,
  /** These two override the product table. */
  underlying: z.optional(underlyingSchema),
  calendar: z.optional(z.enum(EXPIRY_CALENDARS)),
  roster: z.array(memberSchema).check(z.maxLength(MAX_MEMBERS, { error: `must have at most ${MAX_MEMBERS} members` })),
});

export type CrowdRole = (typeof CROWD_ROLES)[number];
export type Member = z.infer<typeof memberSchema>;
export type OptionClass = z.infer<typeof optionClassSchema>;

export function parseBadge(typed: string): Result<string> {
  const badge = tidy(typed).toUpperCase();
  if (BADGE.test(badge)) return accept(badge);
  const isReserved = Object.values<string>(CUSTOMER_NAMES).includes(badge);
  return refuse(
    "not-a-badge",
    isReserved
      ? `${quoted(badge)} stands for customer orders. Pick another badge.`
      : "A badge is 1 to 6 letters or digits, like ABC.",
  );
}

/** The class that a new symbol gets. The roster is empty because, on a floor, a badge on a roster lets whoever wears it see and quote the class. */
export function defaultClass(root: string, rules: DeskRules = NO_DESK_RULES): OptionClass {
  const { kind, increments } = productOf(root);
  return {
    root,
    settings: withRuleSet({ product: kind, increments }, defaultRuleSet(rules)),
    multiplier: 100,
    marketLifeSeconds: 60,
    moveThresholdPercent: "0.5",
    roster: [],
  };
}

/** Whether this is a new symbol's class, under the desk's default rule set or that of June 2000. */
export function isDefaultClass(optionClass: OptionClass, rules: DeskRules): boolean {
  return [rules, NO_DESK_RULES].some((each) => isSame(optionClass, defaultClass(optionClass.root, each)));
}

/** The ticker whose price moves this class's markets. Classes with one underlying share its price. */
export function underlyingOf({ root, underlying }: Pick<OptionClass, "root" | "underlying">): string {
  return underlying ?? productOf(root).underlying;
}

/** Each root on its class's expiry calendar, or else on its product's. */
export function calendarOfClasses(today: Day, classes: readonly OptionClass[] = []): Calendar {
  return {
    today,
    calendarOf: (root) => classes.find((each) => each.root === root)?.calendar ?? productOf(root).calendar,
  };
}

/** The class and crowd of the circular's examples, ready on a lone tablet's first visit. */
export const SAMPLE_CLASS: OptionClass = {
  ...defaultClass("XYZ"),
  settings: { ...CBOE_DEFAULTS, increments: "fractions" },
  roster: [
    { badge: "DPM", role: "dpm", usualSize: 500 },
    { badge: "ABC", role: "market-maker", usualSize: 300 },
    { badge: "JKL", role: "market-maker", usualSize: 300 },
    { badge: "MNO", role: "market-maker", usualSize: 200 },
    { badge: "PQR", role: "market-maker", usualSize: 100 },
  ],
};

/** The member who stands in the way of making `badge` this class's DPM. */
export function otherDpm({ roster }: OptionClass, badge: string): Member | undefined {
  return roster.find((member) => member.role === "dpm" && member.badge !== badge);
}

export function checkClass(input: unknown): Result<OptionClass> {
  const checked = check(optionClassSchema, input, "A class");
  if (!checked.ok) return checked;
  const { settings, roster, moveThresholdPercent } = checked.value;
  const threshold = decimal(moveThresholdPercent);
  if (threshold.lte(0) || threshold.gt(100)) return invalid("moveThresholdPercent", "must be above 0 and at most 100");
  for (const [index, { badge, role }] of roster.entries()) {
    const earlier = roster.slice(0, index);
    if (earlier.some((member) => member.badge === badge)) return invalid(`roster[${index}].badge`, `repeats ${badge}`);
    if (role === "dpm" && earlier.some((member) => member.role === "dpm")) {
      return invalid(`roster[${index}].role`, "is a second DPM, and a class has only one");
    }
  }
  return checkCap(settings) ?? checked;
}

export function styleOfClass(optionClass: OptionClass): PriceStyle {
  return styleOf(optionClass.settings.increments);
}
