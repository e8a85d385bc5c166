import * as z from "zod/mini";
import { CONTRA_ID } from "../allocation/case.ts";
import { wholeNumber } from "../market/schema.ts";
import { ownerOf } from "./owners.ts";
import type { Cross, Trade } from "./state.ts";

export const DISPUTE_QUESTIONS = ["allocation", "move", "other"] as const;
export const DECISIONS = ["uphold", "adjust", "nullify"] as const;
export type RulingDecision = (typeof DECISIONS)[number];

export const LONGEST_REASONS = 2000;

/** Who vouches for a name. A lone device cannot check one, and its records say so. */
export const identitySchema = z.enum(["self-declared", "floor"]);
export type Identity = z.infer<typeof identitySchema>;
export const disputeNumberSchema = wholeNumber(1);

export type Opinion = { official: string; isSignificant: boolean; reasons: string; at: number };
export type Ruling = {
  official: string;
  decision: RulingDecision;
  /** Set if what it upholds is an earlier ruling, not the trade as it was made. */
  upholds?: "adjustment" | "nullification";
  reasons: string;
  at: number;
  identity: Identity;
};

const DECIDED: Record<RulingDecision, string> = { uphold: "upheld", adjust: "adjusted", nullify: "nullified" };

export function upheldBy(
  { disputes, trades }: Cross,
  { dispute, decision }: { dispute: number; decision: RulingDecision },
): Ruling["upholds"] {
  const earlier = trades.find(({ round }) => round.number === disputes[dispute - 1]?.round)?.adjustment;
  if (decision !== "uphold" || !earlier) return undefined;
  return earlier.length > 0 ? "adjustment" : "nullification";
}

/** What a ruling did, and to what: "upheld" and "nullification". */
export function rulingInWords({ decision, upholds }: Pick<Ruling, "decision" | "upholds">): {
  verb: string;
  object: string;
} {
  return { verb: DECIDED[decision], object: upholds ?? "trade" };
}

/** Disputes are numbered from 1 on each ticket. `round` says which of its trades this one is about. */
export type Dispute = {
  number: number;
  round: number;
  by: string;
  question: (typeof DISPUTE_QUESTIONS)[number];
  claim: string;
  at: number;
  identity: Identity;
  opinions: Opinion[];
  ruling?: Ruling;
};

/** Names are compared as people would: "a.b.c." is ABC. */
export function isSameName(one: string, other: string): boolean {
  const plain = (name: string): string =>
    name
      .normalize("NFKD")
      .replace(/[^\p{L}\p{N}]/gu, "")
      .toUpperCase();
  return plain(one) === plain(other);
}

const [FIRM, CUSTOMER, BROKER] = ["Firm", "Customer", "Broker"];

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

/** Everyone with a part in a trade. Any of them may dispute it. */
export function partiesTo({ brokers }: Cross, trade: Trade): string[] {
  const { ticket } = trade;
  const names = [
    ...membersOf(trade),
    ticket.firm || FIRM,
    ticket.account || CUSTOMER,
    ticket.giveUp,
    ticket.contra.account,
    ...(brokers.length > 0 ? brokers : [BROKER]),
  ];
  return [...new Set(names)].filter((name) => name !== "" && name !== CONTRA_ID);
}

/**
 * Those who may not rule on a trade. A ticket's text is whatever its broker typed, so it never bars an official whom a
 * floor knows by badge. Where names are only declared, the firm and the accounts are barred too.
 */
export function barredFromRuling({ brokers }: Cross, trade: Trade, identity: Identity): string[] {
  const { firm, account, contra } = trade.ticket;
  const named = identity === "floor" ? [] : [firm || FIRM, account || CUSTOMER, contra.account];
  return [...membersOf(trade), ...(brokers.length > 0 ? brokers : [BROKER]), ...named];
}

/** Whether the underlying moved significantly, once two different officials agree. CBOE Rule 6.74(d)(i). */
export function agreedMove({ opinions }: Dispute): { isSignificant: boolean; officials: string[] } | undefined {
  const camps = [true, false].map((isSignificant) => ({
    isSignificant,
    officials: opinions.filter((opinion) => opinion.isSignificant === isSignificant).map(({ official }) => official),
  }));
  return camps.find(({ officials }) => officials.length >= 2);
}
