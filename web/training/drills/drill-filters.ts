import type { RuleSet } from "../../../shared/allocation/cboe/rule-set.ts";
import { seededRandom } from "../../../shared/base/random.ts";
import {
  type Drill,
  drawDrill,
  type Focus,
  type Kind,
  kindsFor,
  underRuleSet,
} from "../../../shared/training/drills/drill.ts";
import { encodeLink } from "../../data/local/link.ts";
import { persistedStore } from "../../data/local/persisted-store.ts";
import { freshSeed } from "../fresh-seed.ts";

// The first release's filters are only read: it could draw no drill for a rule or a kind that came after it.
const { level, kind, topic } = persistedStore<Focus>("drills", "device", { level: "easy" }).getState();

export const useDrillFilters = persistedStore<Focus>("drill-filters", "device", { level, kind, topic });

/** The address holds the rule set's figures, so that it asks the same question on a device that lacks the set. */
export function drillPath({ template, level, seed, ruleSet }: Drill): string {
  return `/training/drill/${template}/${level}/${seed}${ruleSet ? `/${encodeLink(ruleSet)}` : ""}`;
}

/**
 * Changes the drill filters. If no drill of the chosen kind fits them, the kind is cleared and returned for a notice.
 */
export function changeFilters(changes: Partial<Focus>): Kind | undefined {
  const { kind, ...rest } = { ...useDrillFilters.getState(), ...changes };
  const dropped = kind && !kindsFor(rest).includes(kind) ? kind : undefined;
  useDrillFilters.setState({ ...changes, kind: dropped ? undefined : kind });
  return dropped;
}

export function nextDrill(ruleSet: RuleSet | undefined): Drill {
  return underRuleSet(drawDrill(seededRandom(freshSeed()), useDrillFilters.getState()), ruleSet);
}
