import { checkRuleSet } from "../../../shared/allocation/cboe/check-rule-set.ts";
import { figuresOf, type RuleSet } from "../../../shared/allocation/cboe/rule-set.ts";
import type { Day } from "../../../shared/market/calendar.ts";
import { FIGURE_SPECS } from "../../cross/rule-specs.ts";
import { persistedStore } from "../../data/local/persisted-store.ts";
import { besideField, type FormReader } from "../../ui/form/form-reader.ts";
import { readSpecs, type Texts, textsOf } from "../../ui/form/spec.ts";

/** `base` is the set as it was when the typing began. A copy has none. */
export type RuleSetDraft = { name: string; date: string; source: string; texts: Texts; base?: RuleSet };

/** The set on show, and the one being typed. Both outlast a reload. */
export const useRuleSetDrafts = persistedStore<{ chosen: string; draft?: RuleSetDraft }>("rule-sets", "tab", {
  chosen: "",
});

export function chooseRuleSet(chosen: string): void {
  useRuleSetDrafts.setState({ chosen, draft: undefined });
}

export function editRuleSet(base: RuleSet): void {
  const { name, date, source } = base;
  useRuleSetDrafts.setState({ draft: { name, date, source, texts: textsOf(FIGURE_SPECS, base, "decimal"), base } });
}

/** The copy does not take the original's date or source, which would vouch for figures that are about to change. */
export function copyRuleSet(original: RuleSet, today: Day): void {
  const texts = textsOf(FIGURE_SPECS, original, "decimal");
  useRuleSetDrafts.setState({ draft: { name: "", date: today, source: `Adapted from ${original.name}`, texts } });
}

export function readRuleSetDraft({ name, date, source, texts }: RuleSetDraft, reader: FormReader): RuleSet | undefined {
  if (name.trim() === "") reader.reject("name", "Give it a name. Receipts will show it.");
  if (date === "") reader.reject("date", "Give the date of its figures.");
  const { settings } = readSpecs(FIGURE_SPECS, texts, reader);
  if (!reader.isClean) return undefined;
  const checked = checkRuleSet({ name, date, source, settings: figuresOf(settings ?? {}) });
  if (checked.ok) return checked.value;
  Object.assign(reader.errors, besideField(checked.refusal));
  return undefined;
}
