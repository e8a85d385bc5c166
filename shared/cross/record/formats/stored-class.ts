import * as z from "zod/mini";
import { isSame } from "../../../base/canonical.ts";
import { type Result, refuse } from "../../../base/result.ts";
import { checkClass, type OptionClass, optionClassSchema } from "../../model/option-class.ts";
import { formatOf } from "./entry.ts";
import { classV1 } from "./v1.ts";

/** Whether a newer build saved this class: its `format` is above 1, or its only fault is unknown keys. */
function isNewer(stored: unknown): boolean {
  const issues = z.safeParse(optionClassSchema, stored).error?.issues ?? [];
  return (formatOf(stored) ?? 1) > 1 || (issues.length > 0 && issues.every(({ code }) => code === "unrecognized_keys"));
}

/** A class from a store or a backup. The refusal `newer` means that it must be left exactly as it is. */
export function readClass(stored: unknown): Result<OptionClass> {
  const checked = checkClass(stored);
  if (checked.ok || !isNewer(stored)) return checked;
  const root = z.safeParse(z.object({ root: z.string() }), stored).data?.root;
  return refuse(
    "newer",
    `${root ? `Class ${root}` : "A class"} was saved by a newer Outcry. Update this one to use it.`,
  );
}

/** A class without the settings that the first release lacks. Undefined if it cannot read even that, as for a FLEX root. */
export function firstReleasePart({ underlying, calendar, ...whole }: OptionClass): OptionClass | undefined {
  const { dpmLimit, dpmRates, indexGuarantee, ruleSet, ...settings } = { ...whole.settings };
  const increments = settings.increments === "all-pennies" ? "any" : settings.increments;
  return z.safeParse(classV1, { ...whole, settings: { ...settings, increments } }).data;
}

/** A whole class, with whatever a tab of the first release has since done to its part. Undefined if that tab removed it. */
export function withFirstReleaseEdits(whole: OptionClass, part: OptionClass | undefined): OptionClass | undefined {
  const written = firstReleasePart(whole);
  if (!written) return whole;
  if (!part) return undefined;
  if (isSame(part.settings, written.settings)) return { ...whole, ...part, settings: whole.settings };
  // Edited settings may no longer be the rule set's, so they lose its name.
  const { ruleSet, ...settings } = { ...whole.settings, ...part.settings };
  if (settings.increments === written.settings.increments) settings.increments = whole.settings.increments;
  return { ...whole, ...part, settings };
}
