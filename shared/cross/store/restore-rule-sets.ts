import { type DeskRules, findRuleSet, JUNE_2000 } from "../../allocation/cboe/rule-set.ts";
import { accept } from "../../base/result.ts";
import { changeRuleSets } from "./rule-set-changes.ts";

/**
 * Adds a backup's rule sets and overwrites none. `leftOut` names those whose name is taken by a different set, or for
 * which there is no room. The backup's default is taken unless the desk has chosen one.
 */
export function restoreRuleSets(ours: DeskRules, theirs: DeskRules): { rules: DeskRules; leftOut: string[] } {
  let rules = ours;
  const leftOut: string[] = [];
  for (const ruleSet of theirs.own) {
    const added = changeRuleSets(accept(rules), [], { type: "save", ruleSet });
    if (added.ok) rules = added.value.rules;
    else leftOut.push(ruleSet.name);
  }
  const chosen = leftOut.includes(theirs.defaultName) ? undefined : findRuleSet(rules, theirs.defaultName);
  if (chosen && ours.defaultName === JUNE_2000.name) rules = { ...rules, defaultName: chosen.name };
  return { rules, leftOut };
}
