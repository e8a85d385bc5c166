import { type DeskRules, NO_DESK_RULES, relabelled } from "../../allocation/cboe/rule-set.ts";
import { isSame } from "../../base/canonical.ts";
import { accept, mapResult, type Result, refuse } from "../../base/result.ts";
import { checkClass, isDefaultClass, type Member, type OptionClass } from "../model/option-class.ts";

/** What a save began from: the class as it was opened, or "new" for a symbol that had none. */
export type ClassBase = OptionClass | "new";

/** `fields` holds paths such as `settings.dpmRate`, and `badges` holds members. */
export type Conflicts = { fields: string[]; badges: string[] };

export const CLASS_CHANGED = "class-changed";

/** A three-way merge, key by key. Where both sides changed a key differently, ours is taken and the key is listed. */
function mergeKeys<Fields extends object>(
  base: Fields,
  ours: Fields,
  theirs: Fields,
): { merged: Fields; conflicts: string[] } {
  const merged = { ...theirs };
  const conflicts: string[] = [];
  for (const key of Object.keys({ ...base, ...ours }) as (keyof Fields & string)[]) {
    if (isSame(base[key], ours[key])) continue;
    if (!isSame(base[key], theirs[key]) && !isSame(ours[key], theirs[key])) conflicts.push(key);
    if (ours[key] === undefined) delete merged[key];
    else merged[key] = ours[key];
  }
  return { merged, conflicts };
}

function byBadge({ roster }: OptionClass): Partial<Record<string, Member>> {
  return Object.fromEntries(roster.map((member) => [member.badge, member]));
}

function ownFields({ settings, roster, ...fields }: OptionClass): Omit<OptionClass, "settings" | "roster"> {
  return fields;
}

/** Applies our changes since `base` to the stored class. The result needs validating even if both sides were valid. */
export function mergeClass(
  base: OptionClass,
  ours: OptionClass,
  stored: OptionClass,
): { merged: OptionClass; conflicts: Conflicts } {
  const own = mergeKeys(ownFields(base), ownFields(ours), ownFields(stored));
  const settings = mergeKeys(base.settings, ours.settings, stored.settings);
  // Whoever picks another rule set picks all of its figures, whatever has become of those that were there.
  const isNewSet = base.settings.ruleSet?.name !== ours.settings.ruleSet?.name;
  const { product, increments } = settings.merged;
  const members = mergeKeys(byBadge(base), byBadge(ours), byBadge(stored));
  // Badges keep their places on the brokers' screens, so ours go after any that were added meanwhile.
  const order = isSame(base.roster, stored.roster) ? ours.roster : [...stored.roster, ...ours.roster];
  const roster = [...new Set(order.map(({ badge }) => badge))].flatMap((badge) => members.merged[badge] ?? []);
  const fields = [...own.conflicts, ...settings.conflicts.map((key) => `settings.${key}`)];
  return {
    merged: { ...own.merged, settings: isNewSet ? { ...ours.settings, product, increments } : settings.merged, roster },
    conflicts: { fields, badges: members.conflicts },
  };
}

function afterSave(
  stored: OptionClass | undefined,
  next: OptionClass,
  base: ClassBase | undefined,
  rules: DeskRules,
): Result<OptionClass> {
  const checked = checkClass(next);
  if (!checked.ok || !base) return checked;
  if (base === "new") return stored ? accept(stored) : checked;
  const { root } = next;
  if (base.root !== root) return refuse("invalid", `base.root must be ${root}.`, "base.root");
  // Screens show the default class for a symbol that has none.
  if (!stored) return isDefaultClass(base, rules) ? checked : refuse("not-found", `${root} has been removed.`);
  const { merged, conflicts } = mergeClass(base, checked.value, stored);
  const changed = (what: string): Result<OptionClass> =>
    refuse(CLASS_CHANGED, `${root} has changed since it was opened, so nothing was saved: ${what}`);
  const names = [...conflicts.fields, ...conflicts.badges];
  if (names.length > 0) return changed(`someone else also changed ${names.join(", ")}.`);
  const together = checkClass(merged);
  return together.ok ? together : changed(`with both changes, ${together.refusal.message}`);
}

/**
 * The class to write when asked to save `next`. Call it in the transaction that read `stored` and `rules`. With no
 * `base`, `next` replaces the stored class. With "new", a class that already exists is left as it is. A class whose
 * figures are not those of the rule set that it names is saved with figures of its own.
 */
export function classToSave(
  stored: OptionClass | undefined,
  next: OptionClass,
  base?: ClassBase,
  rules: DeskRules = NO_DESK_RULES,
): Result<OptionClass> {
  return mapResult(afterSave(stored, next, base, rules), (saved) =>
    saved === stored ? saved : { ...saved, settings: relabelled(saved.settings, rules) },
  );
}
