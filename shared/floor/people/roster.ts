import { accept, type Result, refuse } from "../../base/result.ts";
import { MAX_MEMBERS, type Member, type OptionClass, otherDpm } from "../../cross/model/option-class.ts";
import type { Person } from "../roles.ts";

export const USUAL_SIZE = 100;

export function memberOf({ roster }: OptionClass, badge: string): Member | undefined {
  return roster.find((member) => member.badge === badge);
}

export function rootsOf(classes: Iterable<OptionClass>, badge: string): string[] {
  return [...classes].filter((each) => memberOf(each, badge)).map(({ root }) => root);
}

export function withoutMember(optionClass: OptionClass, badge: string): OptionClass {
  return { ...optionClass, roster: optionClass.roster.filter((member) => member.badge !== badge) };
}

/** A member keeps their place on the roster. A new DPM takes the present one off it, if `replaces` names them. */
export function withMember(
  optionClass: OptionClass,
  { badge, role }: Person,
  replaces: readonly string[],
  usualSize: number = memberOf(optionClass, badge)?.usualSize ?? USUAL_SIZE,
): Result<OptionClass> {
  const dpm = role === "dpm" ? otherDpm(optionClass, badge) : undefined;
  if (dpm && !replaces.includes(dpm.badge)) {
    const advice = `Have ${badge} replace ${dpm.badge}, or invite ${badge} as a market maker.`;
    return refuse("invalid", `${optionClass.root}'s DPM is ${dpm.badge}. ${advice}`, "classes");
  }
  const roster = optionClass.roster.filter((member) => member !== dpm);
  const index = roster.findIndex((member) => member.badge === badge);
  if (index < 0 && roster.length >= MAX_MEMBERS)
    return refuse("invalid", `${optionClass.root}'s roster is full, at ${MAX_MEMBERS} members.`, "classes");
  const member: Member = { badge, usualSize, role: role === "dpm" ? role : "market-maker" };
  return accept({ ...optionClass, roster: index < 0 ? [...roster, member] : roster.with(index, member) });
}
