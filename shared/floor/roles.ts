import * as z from "zod/mini";
import type { DeskRules } from "../allocation/cboe/rule-set.ts";
import { isSame } from "../base/canonical.ts";
import { memoize } from "../base/memoize.ts";
import { accept, type Refused, type Result, refuse } from "../base/result.ts";
import type { Command, CommandOf } from "../cross/model/commands.ts";
import type { Actor } from "../cross/model/events.ts";
import { brokerOf, interventionInWords, takenFrom } from "../cross/model/intervention.ts";
import { badgeSchema, defaultClass, isDefaultClass, type OptionClass } from "../cross/model/option-class.ts";
import type { Cross, Round } from "../cross/model/state.ts";

export const CROWD = ["market-maker", "dpm"] as const;
/** Those who see whole records: a broker their own, the others every one. */
export const READERS = ["broker", "official", "administrator"] as const;
export const INVITED = ["broker", ...CROWD, "official"] as const;
/** Programs have no browser to join with, and get a bearer token. A monitor may read only the metrics. */
export const PROGRAMS = ["feed", "monitor"] as const;
export const FLOOR_ROLES = [...INVITED, "administrator", ...PROGRAMS] as const;
export type FloorRole = (typeof FLOOR_ROLES)[number];

export const personSchema = z.object({ badge: badgeSchema, role: z.enum(FLOOR_ROLES) });
export type Person = z.infer<typeof personSchema>;

export const FLOOR_ROLE_NAMES: Record<FloorRole, string> = {
  broker: "Broker",
  "market-maker": "Market maker",
  dpm: "DPM",
  official: "Official",
  administrator: "Administrator",
  feed: "Price feed",
  monitor: "Monitor",
};

/** Each role's name, for use inside a message. */
export const ROLE_PHRASES: Record<FloorRole, string> = {
  broker: "a broker",
  "market-maker": "a market maker",
  dpm: "a DPM",
  official: "an official",
  administrator: "the administrator",
  feed: "a price feed",
  monitor: "a monitor",
};

export const FORBIDDEN: Refused = refuse("forbidden", "Your role on this floor does not allow that.");

export function isOneOf(roles: readonly FloorRole[], { role }: Person): boolean {
  return roles.includes(role);
}

/** The capacity in which a person may send a command, if they may. */
type Permission<Sent extends Command> = (person: Person, command: Sent) => Actor["role"] | undefined;

function asBroker({ role }: Person): Actor["role"] | undefined {
  return role === "broker" ? "broker" : undefined;
}

function asOfficial({ role }: Person): Actor["role"] | undefined {
  return role === "official" ? "official" : undefined;
}

function asBrokerOrSelf(person: Person, command: CommandOf<"enterQuote" | "enterResponse">): Actor["role"] | undefined {
  const isOwn = isOneOf(CROWD, person) && command.badge === person.badge && !command.togetherWith;
  return isOwn ? "crowd" : asBroker(person);
}

/** A broker or an official may enter the words of a party who has no device. */
function asParty(person: Person, { party }: { party?: string }): Actor["role"] | undefined {
  const isAllowed = isOneOf(CROWD, person) ? party === undefined : isOneOf(INVITED, person);
  return isAllowed ? "party" : undefined;
}

const PERMISSIONS: { [Type in Command["type"]]: Permission<CommandOf<Type>> } = {
  stageTicket: (person, { offFloor }) => (offFloor ? undefined : asBroker(person)),
  amendTicket: asBroker,
  requestMarket: asBroker,
  enterQuote: asBrokerOrSelf,
  noteCustomerOrder: asBroker,
  noteUnderlying: asBroker,
  noteAwayMarket: asBroker,
  noteLegMarket: asBroker,
  establishMarket: asBroker,
  proposeCross: asBroker,
  enterResponse: asBrokerOrSelf,
  setClaim: asBroker,
  execute: asBroker,
  priceLegs: asBroker,
  adoptIncrements: asBroker,
  reportTrade: asBroker,
  voidTrade: asBroker,
  cancelTicket: (person) => asBroker(person) ?? asOfficial(person),
  reassignTicket: asOfficial,
  undo: asBroker,
  openDispute: asParty,
  openReview: asOfficial,
  addStatement: asParty,
  judgeMove: asOfficial,
  ruleOnDispute: asOfficial,
  reverseRuling: asOfficial,
  checkClock: () => undefined,
};

/** In whose name and capacity a command is recorded. It never comes from the sender. */
export function actorFor(person: Person, command: Command): Result<Actor> {
  const role = (PERMISSIONS[command.type] as Permission<Command>)(person, command);
  return role ? accept({ role, name: person.badge }) : FORBIDDEN;
}

/** Accounts are in the record, so a broker reads only their own. */
export function mayRead({ role, badge }: Person, cross: Cross): boolean {
  return role === "broker" ? brokerOf(cross) === badge : role === "official" || role === "administrator";
}

/** Tells a ticket's former broker, who knows of it already, why it is no longer theirs. */
export function refusalAsReassigned(person: Person, cross: Cross): Refused | undefined {
  const taken = person.role === "broker" && !mayRead(person, cross) && takenFrom(cross, person.badge);
  return taken ? refuse("reassigned", interventionInWords(taken, `ticket ${cross.number}`)) : undefined;
}

/** The broker whose tickets alone a person's lists may hold. Other readers have none, and see all. */
export function ownBroker({ role, badge }: Person): string | undefined {
  return role === "broker" ? badge : undefined;
}

const crowdOf = memoize(
  ({ optionClass, quotes, responses }: Round) =>
    new Set([...optionClass.roster, ...quotes, ...responses].map(({ badge }) => badge)),
);

export function isInCrowd(round: Round, badge: string): boolean {
  return crowdOf(round).has(badge);
}

/** Only the administrator changes a class. A broker may add to its roster, or set the increments of a default class. */
export function mayChangeClass(
  { role }: Person,
  stored: OptionClass | undefined,
  next: OptionClass,
  rules: DeskRules,
): boolean {
  if (role !== "broker") return role === "administrator";
  const was = stored ?? defaultClass(next.root, rules);
  const increments = isDefaultClass(was, rules) ? was.settings.increments : next.settings.increments;
  const roster = next.roster.slice(0, was.roster.length);
  return isSame(was, { ...next, settings: { ...next.settings, increments }, roster });
}
