import * as z from "zod/mini";
import {
  CBOE_DEFAULTS,
  type CboeSettings,
  cboeSettingsSchema,
  checkCap,
  withDefaults,
} from "../../allocation/cboe/case.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { check, wholeNumber } from "../../base/schema.ts";
import type { OptionClass } from "../../cross/model/option-class.ts";
import { parseRoot } from "../../notation/instrument.ts";
import { parseQuantity } from "../../notation/parse-quantity.ts";
import { WORDS } from "./cells/choices.ts";
import { bareName } from "./file/columns.ts";

type ClassTerms = Pick<OptionClass, "settings" | "multiplier">;
/** The terms of the classes named, and of every other. */
export type Classes = { byRoot: ReadonlyMap<string, ClassTerms>; otherwise: ClassTerms };

type Fields = Record<string, unknown>;

const DEFAULT_TERMS: ClassTerms = { settings: CBOE_DEFAULTS, multiplier: 100 };
export const NO_CLASSES: Classes = { byRoot: new Map(), otherwise: DEFAULT_TERMS };

const termsSchema = z.partial(z.extend(cboeSettingsSchema, { multiplier: wholeNumber(1, 10_000) }));

export function classesOf(classes: readonly OptionClass[]): Classes {
  return {
    ...NO_CLASSES,
    byRoot: new Map(classes.map(({ root, settings, multiplier }) => [root, { settings, multiplier }])),
  };
}

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const KEYS = new Map(Object.keys(termsSchema.shape).map((key) => [bareName(key), key]));

/** Parses a setting's text as the audit would parse its column. Unreadable text is left for the schema to refuse. */
function valueOfText(key: string, text: string): unknown {
  if (key === "solicitedGuarantee") {
    const answer = WORDS.yesOrNo(text);
    return answer.ok ? answer.value === "yes" : text;
  }
  const isWord = key === "product" || key === "crowdSharing" || key === "increments" || key === "bookAtMarket";
  const read = isWord ? WORDS[key](text) : parseQuantity(text.replace(/%\s*$/, ""), 0);
  return read.ok ? read.value : text;
}

/** The settings keyed by the schema's names, from the top level or from `settings`. A null keeps the default. */
function fieldsOf({ settings, ...beside }: Fields): Fields {
  const given = isObject(settings) ? { ...settings, ...beside } : { settings, ...beside };
  return Object.fromEntries(
    Object.entries(given).flatMap(([name, value]) => {
      const key = KEYS.get(bareName(name)) ?? name;
      if (value === null || value === undefined) return [];
      return [[key, typeof value === "string" ? valueOfText(key, value) : value]];
    }),
  );
}

function readTerms(input: Fields, usual: ClassTerms): Result<ClassTerms> {
  const checked = check(termsSchema, fieldsOf(input), "The settings");
  if (!checked.ok) return checked;
  const { multiplier = usual.multiplier, ...given } = checked.value;
  const settings = withDefaults<CboeSettings>(usual.settings, given);
  return checkCap(settings) ?? accept({ settings, multiplier });
}

/** Reads a settings file. Top-level keys apply to every class, and an object under a root overrides them for it. */
export function readClasses(input: unknown): Result<Classes> {
  if (!isObject(input)) return refuse("invalid", 'The settings must be an object, like {"eligibleSize": 50}.');
  const common: Fields = {};
  const own: [string, Fields][] = [];
  for (const [key, value] of Object.entries(input)) {
    if (key !== "settings" && isObject(value)) own.push([key, value]);
    else common[key] = value;
  }
  const otherwise = readTerms(common, DEFAULT_TERMS);
  if (!otherwise.ok) return otherwise;
  const byRoot = new Map<string, ClassTerms>();
  for (const [key, value] of own) {
    const root = parseRoot(key);
    if (!root.ok) return root;
    if (byRoot.has(root.value)) return refuse("invalid", `${root.value} is given twice.`);
    const terms = readTerms(value, otherwise.value);
    if (!terms.ok) return refuse("invalid", `${root.value}: ${terms.refusal.message}`);
    byRoot.set(root.value, terms.value);
  }
  return accept({ byRoot, otherwise: otherwise.value });
}
