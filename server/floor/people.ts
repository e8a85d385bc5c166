import { type DeskRules, defaultRuleSet, followedSet, withRuleSet } from "../../shared/allocation/cboe/rule-set.ts";
import { isSame } from "../../shared/base/canonical.ts";
import { accept, type Refused, type Result, refuse } from "../../shared/base/result.ts";
import { type OptionClass, SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import type { ClassBase } from "../../shared/cross/store/class-merge.ts";
import type { PersonChange } from "../../shared/floor/people/list.ts";
import { withMember, withoutMember } from "../../shared/floor/people/roster.ts";
import type { Token } from "../../shared/floor/protocol.ts";
import { CROWD, FORBIDDEN, isOneOf, mayChangeClass, type Person, ROLE_PHRASES } from "../../shared/floor/roles.ts";
import { saveNames } from "../store/admin/names.ts";
import { findClass, lockClasses, putClass, readRuleSets, saveClass } from "../store/classes.ts";
import type { WriteContext } from "../store/contexts.ts";
import { addSeat, listSeats, lockSeats } from "../store/seats.ts";
import type { Store } from "../store/store.ts";

export const ADMINISTRATOR: Person = { badge: "ADMIN", role: "administrator" };

const NOT_THEIRS = refuse(
  FORBIDDEN.refusal.code,
  "Only the floor's administrator changes a class. A broker may add to its roster.",
);

/** Writes nothing unless every class can take the change. Call it under the lock on the classes. */
async function changeRosters(
  writing: WriteContext,
  person: Person,
  { join = [], leave = [], usualSize, replaces = [] }: Omit<PersonChange, "badge">,
): Promise<Refused | undefined> {
  const classes: OptionClass[] = [];
  for (const root of new Set([...join, ...leave])) {
    const found = await findClass(writing, root);
    if (!found) return refuse("invalid", `There is no class ${root}.`, "classes");
    const next = leave.includes(root)
      ? accept(withoutMember(found, person.badge))
      : withMember(found, person, replaces, usualSize);
    if (!next.ok) return next;
    classes.push(next.value);
  }
  for (const optionClass of classes) await putClass(writing, optionClass);
  return undefined;
}

async function holderOf(writing: WriteContext, badge: string): Promise<Person | undefined> {
  await lockSeats(writing);
  return [ADMINISTRATOR, ...(await listSeats(writing, writing.now()))].find((each) => each.badge === badge);
}

export function changePerson(store: Store, change: PersonChange): Promise<Result<Record<string, never>>> {
  const { badge, name, join = [], leave = [] } = change;
  return store.write(async (writing) => {
    const person = await holderOf(writing, badge);
    if (!person) return refuse("not-found", `Nobody here wears ${badge}.`);
    if (join.length > 0 && !isOneOf(CROWD, person))
      return refuse("invalid", `${badge} is ${ROLE_PHRASES[person.role]}, and only the crowd is on rosters.`, "join");
    const both = join.find((root) => leave.includes(root));
    if (both) return refuse("invalid", `${both} is in both join and leave.`, "leave");
    await lockClasses(writing);
    const refused = await changeRosters(writing, person, change);
    if (!refused && name !== undefined) await saveNames(writing, new Map([[badge, name]]));
    return refused ?? accept({});
  });
}

/** A badge has one role. Inviting it again in that role adds a device. */
export function invite(
  store: Store,
  person: Person,
  roots: string[] = [],
  replaces: string[] = [],
  name?: string,
): Promise<Result<Token>> {
  return store.write(async (writing) => {
    const holder = await holderOf(writing, person.badge);
    if (holder && holder.role !== person.role)
      return refuse(
        "badge-taken",
        `${person.badge} is already ${ROLE_PHRASES[holder.role]}. Choose another badge.`,
        "badge",
      );
    await lockClasses(writing);
    const refused = await changeRosters(writing, person, { join: isOneOf(CROWD, person) ? roots : [], replaces });
    if (refused) return refused;
    if (name) await saveNames(writing, new Map([[person.badge, name]]));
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
