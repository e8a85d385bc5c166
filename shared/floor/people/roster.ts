import { accept, type Result, refuse } from "../../base/result.ts";
import { listed } from "../../base/text.ts";
import {
  DEFAULT_USUAL_SIZE,
  MAX_MEMBERS,
  type Member,
  type OptionClass,
  otherDpm,
} from "../../cross/model/option-class.ts";
import type { Person } from "../roles.ts";

export function memberOf({ roster }: OptionClass, badge: string): Member | undefined {
  return roster.find((member) => member.badge === badge);
}

export function rootsOf(classes: Iterable<OptionClass>, badge: string): string[] {
  return [...classes].filter((each) => memberOf(each, badge)).map(({ root }) => root);
}

/** "A, B and C" or, for more than `most`, "A, B and 198 more". */
export function rootsInBrief(roots: readonly string[], most = 8): string {
  return listed(roots.length > most ? [...roots.slice(0, most - 1), `${roots.length - most + 1} more`] : roots);
}

/** The classes whose symbols hold any of the typed words, with the member's own first. */
export function classesToPick(classes: readonly OptionClass[], badge: string, typed: string): OptionClass[] {
  const words = typed
    .toUpperCase()
    .replaceAll(".", "")
    .match(/[^\s,;]+/g) ?? [""];
  const found = classes.filter(({ root }) => words.some((word) => root.includes(word)));
  return [...found.filter((each) => memberOf(each, badge)), ...found.filter((each) => !memberOf(each, badge))];
}

export function withoutMember(optionClass: OptionClass, badge: string): OptionClass {
  return { ...optionClass, roster: optionClass.roster.filter((member) => member.badge !== badge) };
}

/** A member keeps their place on the roster. A new DPM takes the present one off it, if `replaces` names them. */
export function withMember(
  optionClass: OptionClass,
  { badge, role }: Person,
  replaces: readonly string[],
  usualSize: number = memberOf(optionClass, badge)?.usualSize ?? DEFAULT_USUAL_SIZE,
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
