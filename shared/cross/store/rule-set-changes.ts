import * as z from "zod/mini";
import { checkRuleSet } from "../../allocation/cboe/check-rule-set.ts";
import {
  type DeskRules,
  findRuleSet,
  followedSet,
  JUNE_2000,
  MAX_RULE_SETS,
  type RuleSet,
  ruleSetSchema,
  SHIPPED_RULE_SETS,
  withFigures,
  withRuleSet,
} from "../../allocation/cboe/rule-set.ts";
import { isSame } from "../../base/canonical.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { shortText, tagged } from "../../base/schema.ts";
import { quoted } from "../../base/text.ts";
import type { OptionClass } from "../model/option-class.ts";

export const ruleSetChangeSchema = z.discriminatedUnion("type", [
  /** With a `base`, the set as it was opened, it replaces that set. Without one it adds a set. */
  tagged("save", { ruleSet: ruleSetSchema, base: z.optional(ruleSetSchema) }),
  tagged("remove", { name: shortText(200) }),
  tagged("makeDefault", { name: shortText(200) }),
]);
export type RuleSetChange = z.infer<typeof ruleSetChangeSchema>;

/** What to write, in one transaction: the rule sets, and the classes that have changed with them. */
type Changed = { rules: DeskRules; classes: OptionClass[] };

export function followersOf(ruleSet: RuleSet, rules: DeskRules, classes: readonly OptionClass[]): OptionClass[] {
  return classes.filter(({ settings }) => followedSet(settings, rules)?.name === ruleSet.name);
}

function setNamed(rules: DeskRules, name: string): Result<RuleSet> {
  const found = findRuleSet(rules, name);
  return found ? accept(found) : refuse("not-found", `There is no rule set ${quoted(name)}.`);
}

function ownSetNamed(rules: DeskRules, name: string): Result<RuleSet> {
  const found = setNamed(rules, name);
  return found.ok && SHIPPED_RULE_SETS.includes(found.value)
    ? refuse("read-only", `${quoted(name)} comes with Outcry and cannot be changed. Make a copy of it.`)
    : found;
}

/** With no `next` the set is removed, and its classes keep its figures as their own. */
function replace(rules: DeskRules, classes: readonly OptionClass[], was: RuleSet, next?: RuleSet): Changed {
  return {
    rules: {
      ...rules,
      own: rules.own.flatMap((each) => (each === was ? (next ?? []) : each)),
      defaultName: rules.defaultName === was.name ? (next ?? JUNE_2000).name : rules.defaultName,
    },
    classes: followersOf(was, rules, classes).map(({ settings, ...rest }) => ({
      ...rest,
      settings: next ? withRuleSet(settings, next) : withFigures(settings, settings),
    })),
  };
}

function save(rules: DeskRules, classes: readonly OptionClass[], given: RuleSet, base?: RuleSet): Result<Changed> {
  const checked = checkRuleSet(given);
  if (!checked.ok) return checked;
  const next = checked.value;
  const namesake = findRuleSet(rules, next.name);
  // A save that is sent again has nothing left to do.
  if (isSame(namesake, next) && (!base || (findRuleSet(rules, base.name) ?? namesake) === namesake))
    return accept({ rules, classes: [] });
  const was = base && ownSetNamed(rules, base.name);
  if (was?.ok === false) return was;
  if (namesake && namesake !== was?.value)
    return refuse("name-taken", `There is already a rule set ${quoted(namesake.name)}.`, "name");
  if (was && !isSame(was.value, base))
    return refuse("rule-set-changed", `Someone else has changed ${quoted(was.value.name)}, so nothing was saved.`);
  if (was) return accept(replace(rules, classes, was.value, next));
  return rules.own.length < MAX_RULE_SETS
    ? accept({ rules: { ...rules, own: [...rules.own, next] }, classes: [] })
    : refuse("too-large", `A desk has at most ${MAX_RULE_SETS} rule sets. Delete one first.`);
}

/** Call it in the transaction that read `stored` and `classes`. Rule sets that are damaged or newer are left alone. */
export function changeRuleSets(
  stored: Result<DeskRules>,
  classes: readonly OptionClass[],
  change: RuleSetChange,
): Result<Changed> {
  if (!stored.ok) return stored;
  const rules = stored.value;
  if (change.type === "save") return save(rules, classes, change.ruleSet, change.base);
  const named = (change.type === "remove" ? ownSetNamed : setNamed)(rules, change.name);
  if (!named.ok) return named;
  if (change.type === "remove") return accept(replace(rules, classes, named.value));
  return accept({ rules: { ...rules, defaultName: named.value.name }, classes: [] });
}
