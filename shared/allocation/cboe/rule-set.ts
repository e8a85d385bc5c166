import * as z from "zod/mini";
import { tidy } from "../../base/text.ts";
import { formatDay } from "../../market/calendar.ts";
import { CBOE_DEFAULTS, type CboeSettings, cboeSettingsSchema, DEFAULT_DPM_LIMIT, ruleSetLabelSchema } from "./case.ts";

// A class that follows a rule set holds a copy of the set's figures, and its label. So does every record made under it.

const figuresSchema = z.omit(cboeSettingsSchema, { product: true, increments: true, ruleSet: true });
export const ruleSetSchema = z.extend(ruleSetLabelSchema, { settings: figuresSchema });

/** The settings that a rule set gathers. The product kind and the increments are the class's. */
export type Figures = z.infer<typeof figuresSchema>;
export type RuleSet = z.infer<typeof ruleSetSchema>;

export const FIGURE_KEYS = Object.keys(figuresSchema.shape) as (keyof Figures)[];
export const MAX_RULE_SETS = 100;

/** A desk's own rule sets, and the name of the set that new classes follow. */
export const deskRulesSchema = z.strictObject({
  format: z.literal(1),
  own: z.array(ruleSetSchema).check(z.maxLength(MAX_RULE_SETS)),
  defaultName: z.string(),
});
export type DeskRules = z.infer<typeof deskRulesSchema>;

/** The figures alone. A later setting at its default is left out, so that the first release can still read the class. */
export function figuresOf(settings: Partial<CboeSettings>): Figures {
  const usual: Partial<Figures> = { dpmLimit: DEFAULT_DPM_LIMIT, indexGuarantee: false };
  const entries = FIGURE_KEYS.map((key) => [key, settings[key] ?? CBOE_DEFAULTS[key]] as const);
  return Object.fromEntries(entries.filter(([key, value]) => value !== undefined && value !== usual[key])) as Figures;
}

export function hasSameFigures(one: Partial<CboeSettings>, other: Partial<CboeSettings>): boolean {
  return JSON.stringify(figuresOf(one)) === JSON.stringify(figuresOf(other));
}

export const JUNE_2000: RuleSet = {
  name: "June 2000",
  date: "2000-06-23",
  source: "CBOE circular, and SEC Release 34-42835",
  settings: figuresOf({}),
};

const DECEMBER_2004: RuleSet = {
  name: "December 2004",
  date: "2004-12-22",
  source: "SEC order, FR Doc 04-28670, for the firm's 40%. Other figures are of June 2000",
  settings: figuresOf({ firmAtMarket: 40 }),
};

export const SHIPPED_RULE_SETS: readonly RuleSet[] = [JUNE_2000, DECEMBER_2004];
export const NO_DESK_RULES: DeskRules = { format: 1, own: [], defaultName: JUNE_2000.name };
export const OWN_FIGURES = "Own figures";

export function allRuleSets({ own }: DeskRules): RuleSet[] {
  return [...SHIPPED_RULE_SETS, ...own];
}

export function isSameRuleSetName(one: string, other: string): boolean {
  return tidy(one).toLowerCase() === tidy(other).toLowerCase();
}

export function findRuleSet(rules: DeskRules, name: string): RuleSet | undefined {
  return allRuleSets(rules).find((each) => isSameRuleSetName(each.name, name));
}

export function defaultRuleSet(rules: DeskRules): RuleSet {
  return findRuleSet(rules, rules.defaultName) ?? JUNE_2000;
}

type ClassOwn = Pick<CboeSettings, "product" | "increments">;

/** Settings that follow no set. */
export function withFigures({ product, increments }: ClassOwn, figures: Partial<CboeSettings>): CboeSettings {
  return { ...CBOE_DEFAULTS, ...figuresOf(figures), product, increments };
}

/** Settings that follow a set. Those of June 2000 carry no label, as in the first release. */
export function withRuleSet(own: ClassOwn, { settings, ...label }: RuleSet): CboeSettings {
  return { ...withFigures(own, settings), ...(label.name !== JUNE_2000.name && { ruleSet: label }) };
}

/** The set that these settings name, provided that they do have its figures. */
export function followedSet(settings: Partial<CboeSettings>, rules: DeskRules): RuleSet | undefined {
  const named = findRuleSet(rules, (settings.ruleSet ?? JUNE_2000).name);
  return named && hasSameFigures(named.settings, settings) ? named : undefined;
}

/** The same figures, labelled with a set only if they are that set's. */
export function relabelled(settings: CboeSettings, rules: DeskRules): CboeSettings {
  const followed = followedSet(settings, rules);
  return followed ? withRuleSet(settings, followed) : withFigures(settings, settings);
}

/** Which rules applied, as screens, receipts and exports say it. */
export function ruleSetName(settings: Partial<CboeSettings> = {}): string {
  if (settings.ruleSet) return settings.ruleSet.name;
  if (hasSameFigures(settings, {})) return JUNE_2000.name;
  const { crowdSharing, bookAtMarket, solicitedGuarantee } = settings;
  const isHouseOnly = hasSameFigures(settings, { crowdSharing, bookAtMarket, solicitedGuarantee });
  return isHouseOnly ? `${JUNE_2000.name}, own house rules` : OWN_FIGURES;
}

/** The name, with the date and source of a set that has a label. */
export function describeRuleSet(settings: CboeSettings): string {
  const { ruleSet } = settings;
  return ruleSet ? `${ruleSet.name} (${formatDay(ruleSet.date)}; ${ruleSet.source})` : ruleSetName(settings);
}
