import { checkClass, type OptionClass } from "../../shared/cross/option-class.ts";
import type { Token } from "../../shared/floor/protocol.ts";
import { CROWD, FORBIDDEN, isOneOf, mayChangeClass, type Person, ROLE_PHRASES } from "../../shared/floor/roles.ts";
import { accept, type Result, refuse } from "../../shared/market/result.ts";
import { findClass, putClass } from "../store/classes.ts";
import { addSeat, listSeats } from "../store/seats.ts";
import type { Store } from "../store/store.ts";

export const ADMINISTRATOR: Person = { badge: "ADMIN", role: "administrator" };

const USUAL_SIZE = 100;

function withMember(optionClass: OptionClass, { badge, role }: Person): Result<OptionClass> {
  const { root, roster } = optionClass;
  const dpm = roster.find((member) => member.role === "dpm" && member.badge !== badge);
  if (role === "dpm" && dpm) {
    const advice = `Invite them as ${dpm.badge}, or take ${dpm.badge} off its roster first.`;
    return refuse("invalid", `${root}'s DPM is ${dpm.badge}. ${advice}`, "classes");
  }
  const index = roster.findIndex((member) => member.badge === badge);
  const member = {
    badge,
    usualSize: roster[index]?.usualSize ?? USUAL_SIZE,
    role: role === "dpm" ? role : ("market-maker" as const),
  };
  return checkClass({ ...optionClass, roster: index < 0 ? [...roster, member] : roster.with(index, member) });
}

/** A badge has one role. Inviting it again in that role adds a device. */
export function invite(store: Store, person: Person, roots: readonly string[] = []): Promise<Result<Token>> {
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
    await writing.lock("#classes");
    const classes: OptionClass[] = [];
    for (const root of isOneOf(CROWD, person) ? new Set(roots) : []) {
      const found = await findClass(writing, root);
      const next = found ? withMember(found, person) : refuse("invalid", `There is no class ${root}.`, "classes");
      if (!next.ok) return next;
      classes.push(next.value);
    }
    for (const optionClass of classes) await putClass(writing, optionClass);
    return accept(await addSeat(writing, person));
  });
}

export function changeClass(store: Store, person: Person, next: OptionClass): Promise<Result<OptionClass>> {
  return store.write(async (writing) => {
    const checked = checkClass(next);
    if (!checked.ok) return checked;
    await writing.lock("#classes");
    if (!mayChangeClass(person, await findClass(writing, next.root), checked.value))
      return refuse(
        FORBIDDEN.refusal.code,
        "Only the floor's administrator changes a class. A broker may add to its roster.",
      );
    await putClass(writing, checked.value);
    return checked;
  });
}
