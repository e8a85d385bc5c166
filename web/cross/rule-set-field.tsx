import type { ReactElement } from "react";
import type { CboeSettings } from "../../shared/allocation/cboe/case.ts";
import {
  allRuleSets,
  figuresOf,
  hasSameFigures,
  JUNE_2000,
  NO_DESK_RULES,
  type RuleSet,
  ruleSetName,
} from "../../shared/allocation/cboe/rule-set.ts";
import { isSame } from "../../shared/base/canonical.ts";
import { formatDay } from "../../shared/market/calendar.ts";
import { useRuleSets } from "../data/queries.ts";
import { type Option, SelectField } from "../ui/form/field.tsx";
import { FormReader } from "../ui/form/form-reader.ts";
import { readSpecs, type Texts, textsOf } from "../ui/form/spec.ts";
import { FIGURE_SPECS } from "./rule-specs.ts";

/** A form that holds rule figures. `ruleSet` is the set last picked, which applies while the figures are still its own. */
export type FiguresDraft = { texts: Texts; ruleSet?: RuleSet };

/** The set that some settings name, as it was when they took its figures. */
export function ruleSetIn(settings: Partial<CboeSettings> | undefined): RuleSet | undefined {
  return settings?.ruleSet && { ...settings.ruleSet, settings: figuresOf(settings) };
}

/** The figures typed, unless one cannot be read. */
function figuresIn({ texts }: FiguresDraft): Partial<CboeSettings> | undefined {
  const reader = new FormReader();
  const { settings } = readSpecs(FIGURE_SPECS, texts, reader);
  return reader.isClean ? (settings as Partial<CboeSettings>) : undefined;
}

function setFollowedBy(draft: FiguresDraft): RuleSet | undefined {
  const figures = figuresIn(draft);
  return figures && [draft.ruleSet ?? JUNE_2000, JUNE_2000].find(({ settings }) => hasSameFigures(settings, figures));
}

/** The label to put in the draft's settings. Those of June 2000 have none. */
export function labelOf(draft: FiguresDraft): CboeSettings["ruleSet"] {
  const followed = setFollowedBy(draft);
  if (!followed || followed.name === JUNE_2000.name) return undefined;
  const { settings: _, ...label } = followed;
  return label;
}

type Props<Draft> = { draft: Draft; className?: string; onChange(draft: Draft): void };

/** Picking a set fills in its figures. Typing over one of them leaves the set. */
export function RuleSetField<Draft extends FiguresDraft>({ draft, className, onChange }: Props<Draft>): ReactElement {
  const known = allRuleSets(useRuleSets().data ?? NO_DESK_RULES);
  const followed = setFollowedBy(draft);
  // A link can bring a set that this desk does not have, or has with other figures.
  const sets = followed && !known.some((each) => isSame(each, followed)) ? [...known, followed] : known;
  const options = sets.map(
    (each, index): Option => [String(index), each.name + (index < known.length ? "" : " (as opened)")],
  );
  const figures = figuresIn(draft) ?? { firmAtMarket: Number.NaN };
  if (!followed || !hasSameFigures(figures, {})) options.push(["own", ruleSetName(figures)]);

  function pick(value: string): void {
    const ruleSet = sets[Number(value)];
    onChange({
      ...draft,
      ruleSet,
      texts: { ...draft.texts, ...(ruleSet && textsOf(FIGURE_SPECS, ruleSet, "decimal")) },
    });
  }

  return (
    <SelectField
      label="Rule set"
      className={className}
      hint={followed ? `${formatDay(followed.date)} · ${followed.source}` : "These figures follow no rule set"}
      value={followed ? String(sets.findIndex((each) => isSame(each, followed))) : "own"}
      options={options}
      onChange={pick}
    />
  );
}
