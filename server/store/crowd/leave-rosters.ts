import { CROWD, isOneOf, type Person } from "../../../shared/floor/roles.ts";
import { listClasses, lockClasses, putClass } from "../classes.ts";
import type { WriteContext } from "../contexts.ts";
import { listSeats, revoke } from "../seats.ts";

/** Takes a badge off every roster, unless it still has a device or an open invitation. */
async function leaveRosters(writing: WriteContext, badge: string): Promise<void> {
  await lockClasses(writing);
  if ((await listSeats(writing, writing.now())).some((seat) => seat.badge === badge)) return;
  const cause = `${badge} was revoked`;
  for (const optionClass of await listClasses(writing)) {
    const roster = optionClass.roster.filter((member) => member.badge !== badge);
    if (roster.length < optionClass.roster.length) await putClass(writing, { ...optionClass, roster }, cause);
  }
}

/** The administrator's revocation. A member who only signs a device out is still in the pit, and stays on its rosters. */
export async function revokeFromCrowd(
  writing: WriteContext,
  by: "id" | "badge",
  value: string,
): Promise<Person | undefined> {
  const person = await revoke(writing, by, value);
  if (person && isOneOf(CROWD, person)) await leaveRosters(writing, person.badge);
  return person;
}
