import { accept, type Result } from "../../base/result.ts";
import { check, invalid } from "../../base/schema.ts";
import { checkCap } from "./case.ts";
import { figuresOf, isSameRuleSetName, OWN_FIGURES, type RuleSet, ruleSetSchema } from "./rule-set.ts";

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

/** Validates a rule set, and gives it in the form in which it is stored. */
export function checkRuleSet(input: unknown): Result<RuleSet> {
  const checked = check(ruleSetSchema, input, "A rule set");
  if (!checked.ok) return checked;
  const { date, settings } = checked.value;
  const [name, source] = [oneLine(checked.value.name), oneLine(checked.value.source)];
  if (!/[\p{L}\p{N}]/u.test(name)) return invalid("name", "must have a letter or a digit");
  if (isSameRuleSetName(name, OWN_FIGURES))
    return invalid("name", "is what a class that follows no set is said to have");
  if (source === "") return invalid("source", "must say where the figures come from");
  return checkCap(settings) ?? accept({ name, date, source, settings: figuresOf(settings) });
}
