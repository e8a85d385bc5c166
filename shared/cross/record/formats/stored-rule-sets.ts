import { type DeskRules, deskRulesSchema, NO_DESK_RULES } from "../../../allocation/cboe/rule-set.ts";
import { accept, type Result, refuse } from "../../../base/result.ts";
import { check } from "../../../base/schema.ts";
import { formatOf } from "./entry.ts";

/** The key of the one row that holds a desk's rule sets. */
export const RULE_SETS_KEY = "rule-sets";

/** A desk's rule sets from a store or a backup. The refusal `newer` means that they must be left exactly as they are. */
export function readDeskRules(stored: unknown): Result<DeskRules> {
  if (stored === undefined) return accept(NO_DESK_RULES);
  return (formatOf(stored) ?? 1) > NO_DESK_RULES.format
    ? refuse("newer", "The rule sets were saved by a newer Outcry. Update this one to use them.")
    : check(deskRulesSchema, stored, "The rule sets");
}

/** Rule sets that cannot be read stop no trading, since each class holds its own copy of its figures. */
export function orShippedOnly(read: Result<DeskRules>): DeskRules {
  return read.ok ? read.value : NO_DESK_RULES;
}
