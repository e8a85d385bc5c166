import * as z from "zod/mini";
import {
  CBOE_DEFAULTS,
  type CboeSettings,
  cboeSettingsSchema,
  checkCap,
  withDefaults,
} from "../../allocation/cboe/case.ts";
import type { OptionClass } from "../../cross/option-class.ts";
import { accept, mapResult, type Result, refuse } from "../../market/result.ts";
import { check, wholeNumber } from "../../market/schema.ts";
import { parseRoot } from "../../market/series.ts";

export type Terms = Pick<OptionClass, "settings" | "multiplier">;
/** The terms of the classes named, and of every other. */
export type Classes = { byRoot: ReadonlyMap<string, Terms>; otherwise: Terms };

const DEFAULT_TERMS: Terms = { settings: CBOE_DEFAULTS, multiplier: 100 };
export const NO_CLASSES: Classes = { byRoot: new Map(), otherwise: DEFAULT_TERMS };

const termsSchema = z.partial(z.extend(cboeSettingsSchema, { multiplier: wholeNumber(1, 10_000) }));

export function classesOf(classes: readonly OptionClass[]): Classes {
  return {
    ...NO_CLASSES,
    byRoot: new Map(classes.map(({ root, settings, multiplier }) => [root, { settings, multiplier }])),
  };
}

function readTerms(input: unknown): Result<Terms> {
  const checked = check(termsSchema, input, "The settings");
  if (!checked.ok) return checked;
  const { multiplier = DEFAULT_TERMS.multiplier, ...given } = checked.value;
  const settings = withDefaults<CboeSettings>(CBOE_DEFAULTS, given);
  return checkCap(settings) ?? accept({ settings, multiplier });
}

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** One set of settings for every class, or a set under each root. */
export function readClasses(input: unknown): Result<Classes> {
  const entries = isObject(input) ? Object.entries(input) : [];
  if (!entries.some(([, value]) => isObject(value))) {
    return mapResult(readTerms(input), (otherwise) => ({ ...NO_CLASSES, otherwise }));
  }
  const byRoot = new Map<string, Terms>();
  for (const [key, value] of entries) {
    const root = parseRoot(key);
    if (!root.ok) return root;
    const terms = readTerms(value);
    if (!terms.ok) return refuse("invalid", `${root.value}: ${terms.refusal.message}`);
    byRoot.set(root.value, terms.value);
  }
  return accept({ ...NO_CLASSES, byRoot });
}
