import * as z from "zod/mini";
import { wholeNumber } from "../../base/schema.ts";

export const DISPUTE_QUESTIONS = ["allocation", "move", "other"] as const;
export const DECISIONS = ["uphold", "adjust", "nullify"] as const;
export type RulingDecision = (typeof DECISIONS)[number];

export const MAX_REASONS_LENGTH = 2000;

/** Who vouches for a name. A lone device cannot check one, and its records say so. */
export const identitySchema = z.enum(["self-declared", "floor"]);
export type Identity = z.infer<typeof identitySchema>;
export const disputeNumberSchema = wholeNumber(1);

type Opinion = { official: string; isSignificant: boolean; reasons: string; at: number };
export type Ruling = {
  official: string;
  decision: RulingDecision;
  /** Set if what it upholds is an earlier ruling or the broker's "Did not trade", not the trade as it was made. */
  upholds?: "adjustment" | "nullification" | "void";
  reasons: string;
  at: number;
  identity: Identity;
};

const DECIDED: Record<RulingDecision, string> = { uphold: "upheld", adjust: "adjusted", nullify: "nullified" };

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

/** Whether the underlying moved significantly, once two different officials agree. CBOE Rule 6.74(d)(i). */
export function agreedMove({ opinions }: Dispute): { isSignificant: boolean; officials: string[] } | undefined {
  const camps = [true, false].map((isSignificant) => ({
    isSignificant,
    officials: opinions.filter((opinion) => opinion.isSignificant === isSignificant).map(({ official }) => official),
  }));
  return camps.find(({ officials }) => officials.length >= 2);
}
