import type { ReactElement } from "react";
import {
  allRuleSets,
  findRuleSet,
  JUNE_2000,
  NO_DESK_RULES,
  type RuleSet,
} from "../../../shared/allocation/cboe/rule-set.ts";
import { canDrillUnder } from "../../../shared/training/drills/drill.ts";
import { persistedStore } from "../../data/local/persisted-store.ts";
import { useRuleSets } from "../../data/queries.ts";
import { SelectField } from "../../ui/form/field.tsx";

const useChoice = persistedStore<{ chosen: RuleSet }>("drill-rule-set", "device", { chosen: JUNE_2000 });

/** The rule set that the trainee drills under. Its last known figures serve while the desk's sets cannot be read. */
export function useDrillRuleSet(): RuleSet {
  const { chosen } = useChoice();
  const rules = useRuleSets().data;
  const current = rules ? findRuleSet(rules, chosen.name) : chosen;
  return current && canDrillUnder(current) ? current : JUNE_2000;
}

type Props = { value: RuleSet; isLabelHidden?: boolean; onChange?: (ruleSet: RuleSet) => void };

export function RuleSetField({ value, onChange, ...field }: Props): ReactElement {
  const rules = useRuleSets().data ?? NO_DESK_RULES;
  const known = allRuleSets(rules).filter(canDrillUnder);
  // A drill's link may bring a set that this desk lacks.
  const sets = known.some(({ name }) => name === value.name) ? known : [...known, value];
  const isDesks = (name: string): boolean => name === rules.defaultName && name !== JUNE_2000.name;
  return (
    <SelectField
      {...field}
      label="Rule set"
      value={value.name}
      options={sets.map(({ name }) => [name, `${name} ${isDesks(name) ? "(the desk's rules)" : "rules"}`])}
      onChange={(name) => {
        const chosen = sets.find((each) => each.name === name) ?? JUNE_2000;
        useChoice.setState({ chosen });
        onChange?.(chosen);
      }}
    />
  );
}
