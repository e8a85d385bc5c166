import * as z from "zod/mini";
import { isSame } from "../cross/canonical.ts";
import type { Command } from "../cross/commands.ts";
import type { Actor } from "../cross/events.ts";
import { badgeSchema, defaultClass, type OptionClass } from "../cross/option-class.ts";
import type { Cross, Round } from "../cross/state.ts";
import { accept, type Refused, type Result, refuse } from "../market/result.ts";

export const CROWD = ["market-maker", "dpm"] as const;
/** Those who see whole records: a broker their own, the others every one. */
export const READERS = ["broker", "official", "administrator"] as const;
export const INVITED = ["broker", ...CROWD, "official"] as const;
export const FLOOR_ROLES = [...INVITED, "administrator", "feed"] as const;
export type FloorRole = (typeof FLOOR_ROLES)[number];

export const personSchema = z.object({ badge: badgeSchema, role: z.enum(FLOOR_ROLES) });
export type Person = z.infer<typeof personSchema>;

export const ROLE_NAMES: Record<FloorRole, string> = {
  broker: "Broker",
  "market-maker": "Market maker",
  dpm: "DPM",
  official: "Official",
  administrator: "Administrator",
  feed: "Price feed",
};

/** As a sentence names them. */
export const ROLE_PHRASES: Record<FloorRole, string> = {
  broker: "a broker",
  "market-maker": "a market maker",
  dpm: "a DPM",
  official: "an official",
  administrator: "the administrator",
  feed: "a price feed",
};

export const FORBIDDEN: Refused = refuse("forbidden", "Your role on this floor does not allow that.");

export function isOneOf(roles: readonly FloorRole[], { role }: Person): boolean {
  return roles.includes(role);
}

/** In whose name and capacity a command is recorded. It never comes from the sender. */
export function actorFor(person: Person, command: Command): Result<Actor> {
  const as = (role: Actor["role"], isAllowed: boolean): Result<Actor> =>
    isAllowed ? accept({ role, name: person.badge }) : FORBIDDEN;
  const isBroker = person.role === "broker";
  switch (command.type) {
    case "enterQuote":
    case "enterResponse":
      if (isBroker) return as("broker", true);
      return as("crowd", isOneOf(CROWD, person) && command.badge === person.badge && !command.togetherWith);
    case "openDispute":
      // A broker or an official may enter the claim of a party who has no device.
      return as("party", isOneOf(CROWD, person) ? command.party === undefined : isOneOf(INVITED, person));
    case "judgeMove":
    case "ruleOnDispute":
      return as("official", person.role === "official");
    case "checkClock":
      return FORBIDDEN;
    case "stageTicket":
      return as("broker", isBroker && !command.offFloor);
    default:
      return as("broker", isBroker);
  }
}

/** Accounts are in the record, so a broker reads only their own. */
export function mayRead({ role, badge }: Person, { brokers }: Cross): boolean {
  return role === "broker" ? brokers[0] === badge : role === "official" || role === "administrator";
}

export function isInCrowd({ optionClass, quotes, responses }: Round, badge: string): boolean {
  return [optionClass.roster, quotes, responses].some((members) => members.some((member) => member.badge === badge));
}

/** The rules are the administrator's. A broker may add to a roster, and say what a class that nobody has set up trades in. */
export function mayChangeClass({ role }: Person, stored: OptionClass | undefined, next: OptionClass): boolean {
  if (role !== "broker") return role === "administrator";
  const was = stored ?? defaultClass(next.root);
  const isUntouched = isSame(was, defaultClass(next.root));
  const increments = isUntouched ? was.settings.increments : next.settings.increments;
  const roster = next.roster.slice(0, was.roster.length);
  return isSame(was, { ...next, settings: { ...next.settings, increments }, roster });
}
