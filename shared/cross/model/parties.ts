import { CONTRA_ID } from "../../allocation/case.ts";
import type { Identity } from "./dispute.ts";
import { badgeSchema, type Member } from "./option-class.ts";
import { ownerOf } from "./owners.ts";
import { disputesOf } from "./standing.ts";
import { type Cross, contraFillsOf, type Trade, tradedFills } from "./state.ts";
import { contraOrdersOf } from "./ticket.ts";

/** Names are compared as people would: "a.b.c." is ABC. */
export function isSameName(one: string, other: string): boolean {
  const plain = (name: string): string =>
    name
      .normalize("NFKD")
      .replace(/[^\p{L}\p{N}]/gu, "")
      .toUpperCase();
  return plain(one) === plain(other);
}

const FIRM = "Firm";
const CUSTOMER = "Customer";
const BROKER = "Broker";

/** What stands for a party whose name the ticket does not give. */
export const UNNAMED: string[] = [FIRM, CUSTOMER, BROKER];

/** The badges and customers' orders that were in a trade's market or its fills. */
export function membersOf({ round, report, voided, adjustment }: Trade): string[] {
  return [
    ...[...round.quotes, ...round.responses].map(({ badge }) => badge),
    ...[round.customers, report?.fills, report?.contraFills, voided, adjustment].flatMap(
      (lines) => lines?.map(({ id }) => ownerOf(id)) ?? [],
    ),
  ];
}

/** Whoever has had a fill in a trade, even if a later report, ruling or reversal took it away. */
export function everFilledIn(cross: Cross, trade: Trade): string[] {
  const rulings = disputesOf(cross, trade).flatMap(({ ruling, reversed }) => [
    ...reversed.map((reversal) => reversal.ruling),
    ...(ruling ? [ruling] : []),
  ]);
  return [{ fills: tradedFills(trade), contraFills: contraFillsOf(trade) }, ...(trade.replaced ?? []), ...rulings]
    .flatMap(({ fills = [], contraFills = [] }) => [...fills, ...contraFills])
    .flatMap(({ id }) => (id === CONTRA_ID ? [] : ownerOf(id)));
}

function claimantsOf(cross: Cross, trade: Trade): string[] {
  return disputesOf(cross, trade).flatMap(({ by, isOwnMotion }) => (isOwnMotion ? [] : by));
}

/** Everyone with a part in a trade, or who claims one. */
export function partiesTo(cross: Cross, trade: Trade): string[] {
  const { brokers } = cross;
  const { ticket } = trade;
  const names = [
    ...membersOf(trade),
    ticket.firm || FIRM,
    ticket.account || CUSTOMER,
    ticket.giveUp,
    ...contraOrdersOf(ticket).map(({ account }) => account),
    ...(brokers.length > 0 ? brokers : [BROKER]),
    ...claimantsOf(cross, trade),
  ];
  return [...new Set(names)].filter((name) => name !== "" && name !== CONTRA_ID);
}

/**
 * Those who may not rule on a trade. A ticket's text is whatever its broker typed, so it never bars an official whom a
 * floor knows by badge. Where names are only declared, the firm, the accounts and whoever disputes are
 * barred too.
 */
export function barredFromRuling(cross: Cross, trade: Trade, identity: Identity): string[] {
  const { brokers } = cross;
  const { firm, account } = trade.ticket;
  const contraAccounts = contraOrdersOf(trade.ticket).map((order) => order.account);
  const named =
    identity === "floor" ? [] : [firm || FIRM, account || CUSTOMER, ...contraAccounts, ...claimantsOf(cross, trade)];
  return [...membersOf(trade), ...(brokers.length > 0 ? brokers : [BROKER]), ...named];
}

/** Whom a ruling might fill besides those in the market: the class's roster, and any other badge that has disputed. */
export function membersWhoMayBeFilled(cross: Cross, trade: Trade): Pick<Member, "badge" | "role">[] {
  const { roster } = trade.round.optionClass;
  const others = [...partiesTo({ ...cross, disputes: [] }, trade), ...roster.map(({ badge }) => badge)];
  const strangers = claimantsOf(cross, trade)
    .map((name) => name.toUpperCase())
    .filter((name) => badgeSchema.safeParse(name).success && !others.some((other) => isSameName(other, name)));
  return [...roster, ...strangers.map((badge) => ({ badge, role: "market-maker" as const }))];
}
