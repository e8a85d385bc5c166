import { type Citation, ruleSetRule } from "../citation.ts";
import { CBOE_DEFAULTS, type CboeSettings, type CheckedCase, DEFAULT_DPM_LIMIT, dpmLimitOf } from "./case.ts";
import { RULES } from "./steps.ts";

// What each step cites. A step that uses a rule set's own figure cites that set, and not the rule of 2000.

/** Whether a named rule set has changed one of the figures that the rule of 2000 gives. */
function isAmended(settings: CboeSettings, ...keys: (keyof CboeSettings)[]): boolean {
  return settings.ruleSet !== undefined && keys.some((key) => settings[key] !== CBOE_DEFAULTS[key]);
}

export function firmAuthority({ settings, isBetween }: CheckedCase): Citation {
  const isOwn = settings.product === "broad-index" || isAmended(settings, isBetween ? "firmImproved" : "firmAtMarket");
  return isOwn ? ruleSetRule(settings.ruleSet) : RULES.crossing;
}

export function dpmAuthority({ settings, contra }: CheckedCase): Citation[] {
  const hasOwnRate = settings.dpmRates !== undefined || isAmended(settings, "dpmRate");
  const own = ruleSetRule(settings.ruleSet);
  if (contra.kind === "none") return hasOwnRate ? [own, RULES.noContra] : [RULES.noContra];
  const hasOwnLimit = dpmLimitOf(settings) !== DEFAULT_DPM_LIMIT;
  return [hasOwnRate || hasOwnLimit || isAmended(settings, "combinedCap") ? own : RULES.dpm];
}

/** `rule` is the paragraph of Rule 6.74(d) that applies when the order is a cross with a guarantee. */
export function generalRule({ contra, ineligible }: CheckedCase, rule: Citation): Citation {
  if (contra.kind === "none") return RULES.noContra;
  return ineligible ? RULES.noGuarantee : rule;
}
