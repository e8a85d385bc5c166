import * as z from "zod/mini";
import {
  CBOE_DEFAULTS,
  type CboeSettings,
  cboeSettingsSchema,
  checkCap,
  withDefaults,
} from "../../allocation/cboe/case.ts";
import {
  type DeskRules,
  defaultRuleSet,
  figuresOf,
  findRuleSet,
  hasSameFigures,
  NO_DESK_RULES,
  type RuleSet,
  ruleSetName,
  SHIPPED_RULE_SETS,
  withFigures,
  withRuleSet,
} from "../../allocation/cboe/rule-set.ts";
import { isRuleSetFile, readRuleSetJson } from "../../allocation/cboe/rule-set-file.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { check, invalid, wholeNumber } from "../../base/schema.ts";
import { listed, quoted } from "../../base/text.ts";
import type { OptionClass } from "../../cross/model/option-class.ts";
import { parseRoot } from "../../notation/instrument.ts";
import { parseQuantity, parseThreePercents } from "../../notation/parse-quantity.ts";
import { WORDS } from "./cells/choices.ts";
import { bareName } from "./file/columns.ts";

export type ClassTerms = Pick<OptionClass, "settings" | "multiplier"> & { ruleSet: string };
/** The terms of the classes named, and of every other. `rules` has the sets that a file may name. */
export type Classes = { byRoot: ReadonlyMap<string, ClassTerms>; otherwise: ClassTerms; rules: DeskRules };

type Fields = Record<string, unknown>;

function termsOf(settings: CboeSettings, multiplier = 100): ClassTerms {
  return { settings, multiplier, ruleSet: ruleSetName(settings) };
}

const DEFAULT_TERMS = termsOf(CBOE_DEFAULTS);
export const NO_CLASSES: Classes = { byRoot: new Map(), otherwise: DEFAULT_TERMS, rules: NO_DESK_RULES };

const termsSchema = z.partial(z.extend(cboeSettingsSchema, { multiplier: wholeNumber(1, 10_000) }));

/** A symbol with no class is judged under the default rule set. */
export function classesOf(classes: readonly OptionClass[], rules: DeskRules = NO_DESK_RULES): Classes {
  return {
    rules,
    otherwise: termsOf(withRuleSet(CBOE_DEFAULTS, defaultRuleSet(rules))),
    byRoot: new Map(classes.map(({ root, settings, multiplier }) => [root, termsOf(settings, multiplier)])),
  };
}

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const KEYS = new Map(Object.keys(termsSchema.shape).map((key) => [bareName(key), key]));

/** Parses a setting's text as the audit would parse its column. Unreadable text is left for the schema to refuse. */
function valueOfText(key: string, text: string): unknown {
  if (key === "ruleSet") return text;
  if (key === "dpmRates") {
    const rates = parseThreePercents(text);
    return rates.ok ? rates.value : text;
  }
  if (key === "solicitedGuarantee" || key === "indexGuarantee") {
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

/** `ruleSet` is a shipped set's name, or what a rule set's file holds. */
function readRuleSet(given: unknown): Result<RuleSet> {
  if (typeof given !== "string") return readRuleSetJson(given);
  const found = findRuleSet(NO_DESK_RULES, given);
  const names = listed(
    SHIPPED_RULE_SETS.map(({ name }) => quoted(name)),
    "or",
  );
  return found ? accept(found) : invalid("ruleSet", `must be ${names}, or the contents of a rule set's file`);
}

function readTerms(input: Fields, usual: ClassTerms): Result<ClassTerms> {
  const fields = isRuleSetFile(input) ? { ruleSet: input } : fieldsOf(input);
  const { ruleSet, ...others } = fields;
  // A class's settings, as the floor's API gives them, carry their set's label beside its figures.
  const isLabel = isObject(ruleSet) && !("settings" in ruleSet) && "firmAtMarket" in others;
  const named = ruleSet === undefined || isLabel ? undefined : readRuleSet(ruleSet);
  if (named?.ok === false) return named;
  const checked = check(termsSchema, isLabel ? fields : others, "The settings");
  if (!checked.ok) return checked;
  const { multiplier = usual.multiplier, ...given } = checked.value;
  const start = named ? withRuleSet(usual.settings, named.value) : usual.settings;
  // One rate replaces three that came from the set, or from the top of the file.
  const dpmRates = given.dpmRate === undefined ? start.dpmRates : undefined;
  const merged = withDefaults<CboeSettings>({ ...start, dpmRates }, given);
  const settings = isLabel || hasSameFigures(merged, start) ? merged : withFigures(merged, merged);
  return checkCap(settings) ?? accept(termsOf(settings, multiplier));
}

/** The desk's sets, as far as a settings file shows them. */
function rulesIn(terms: readonly ClassTerms[]): DeskRules {
  const own = terms.flatMap(({ settings }) =>
    settings.ruleSet ? { ...settings.ruleSet, settings: figuresOf(settings) } : [],
  );
  return { ...NO_DESK_RULES, own };
}

/**
 * Reads a settings file. Top-level keys apply to every class, and an object under a root overrides them for it. A rule
 * set's file is one too, for every class.
 */
export function readClasses(input: unknown): Result<Classes> {
  if (!isObject(input)) return refuse("invalid", 'The settings must be an object, like {"eligibleSize": 50}.');
  const common: Fields = {};
  const own: [string, Fields][] = [];
  for (const [key, value] of Object.entries(input)) {
    if (key !== "settings" && KEYS.get(bareName(key)) !== "ruleSet" && isObject(value)) own.push([key, value]);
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
  return accept({ byRoot, otherwise: otherwise.value, rules: rulesIn([otherwise.value, ...byRoot.values()]) });
}
