import { type DeskRules, defaultRuleSet, followedSet, withRuleSet } from "../../shared/allocation/cboe/rule-set.ts";
import { isSame } from "../../shared/base/canonical.ts";
import { accept, type Result, refuse } from "../../shared/base/result.ts";
import { checkClass, type OptionClass, otherDpm, SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import type { ClassBase } from "../../shared/cross/store/class-merge.ts";
import type { Token } from "../../shared/floor/protocol.ts";
import { CROWD, FORBIDDEN, isOneOf, mayChangeClass, type Person, ROLE_PHRASES } from "../../shared/floor/roles.ts";
import { findClass, lockClasses, putClass, readRuleSets, saveClass } from "../store/classes.ts";
import { addSeat, listSeats } from "../store/seats.ts";
import type { Store } from "../store/store.ts";

export const ADMINISTRATOR: Person = { badge: "ADMIN", role: "administrator" };

const USUAL_SIZE = 100;
const NOT_THEIRS = refuse(
  FORBIDDEN.refusal.code,
  "Only the floor's administrator changes a class. A broker may add to its roster.",
);

function withMember(
  optionClass: OptionClass,
  { badge, role }: Person,
  replaces: readonly string[],
): Result<OptionClass> {
  const dpm = role === "dpm" ? otherDpm(optionClass, badge) : undefined;
  if (dpm && !replaces.includes(dpm.badge)) {
    const advice = `Have ${badge} replace ${dpm.badge}, or invite ${badge} as a market maker.`;
    return refuse("invalid", `${optionClass.root}'s DPM is ${dpm.badge}. ${advice}`, "classes");
  }
  const roster = optionClass.roster.filter((member) => member !== dpm);
  const index = roster.findIndex((member) => member.badge === badge);
  const member = {
    badge,
    usualSize: roster[index]?.usualSize ?? USUAL_SIZE,
    role: role === "dpm" ? role : ("market-maker" as const),
  };
  return checkClass({ ...optionClass, roster: index < 0 ? [...roster, member] : roster.with(index, member) });
}

/** A badge has one role. Inviting it again in that role adds a device. */
export function invite(
  store: Store,
  person: Person,
  roots: readonly string[] = [],
  replaces: readonly string[] = [],
): Promise<Result<Token>> {
  return store.write(async (writing) => {
    await writing.lock("#seats");
    const holder = [ADMINISTRATOR, ...(await listSeats(writing, store.now()))].find(
      ({ badge }) => badge === person.badge,
    );
    if (holder && holder.role !== person.role)
      return refuse(
        "badge-taken",
        `${person.badge} is already ${ROLE_PHRASES[holder.role]}. Choose another badge.`,
        "badge",
      );
    await lockClasses(writing);
    const classes: OptionClass[] = [];
    for (const root of isOneOf(CROWD, person) ? new Set(roots) : []) {
      const found = await findClass(writing, root);
      const next = found
        ? withMember(found, person, replaces)
        : refuse("invalid", `There is no class ${root}.`, "classes");
      if (!next.ok) return next;
      classes.push(next.value);
    }
    for (const optionClass of classes) await putClass(writing, optionClass);
    return accept(await addSeat(writing, person));
  });
}

/**
 * A broker's new class follows the floor's default rule set, though their program may know of no set or of an earlier
 * default. A tab on the first release also sends the sample crowd with it, and never shows that to them first.
 */
function asNewClass(next: OptionClass, base: ClassBase | undefined, rules: DeskRules): OptionClass {
  const { settings, roster } = next;
  return {
    ...next,
    settings: followedSet(settings, rules) ? withRuleSet(settings, defaultRuleSet(rules)) : settings,
    roster: base === undefined && isSame(roster, SAMPLE_CLASS.roster) ? [] : roster,
  };
}

export function changeClass(
  store: Store,
  person: Person,
  next: OptionClass,
  base?: ClassBase,
): Promise<Result<OptionClass>> {
  return store.write(async (writing) => {
    await lockClasses(writing);
    const isBrokersNew = person.role === "broker" && !(await findClass(writing, next.root));
    const asked = isBrokersNew ? asNewClass(next, base, await readRuleSets(writing)) : next;
    return saveClass(writing, asked, base, (stored, merged, rules) =>
      mayChangeClass(person, stored, merged, rules) ? undefined : NOT_THEIRS,
    );
  });
}
