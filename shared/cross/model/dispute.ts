import * as z from "zod/mini";
import type { Fill } from "../../allocation/outcome.ts";
import { wholeNumber } from "../../base/schema.ts";
import type { Price } from "../../market/decimal.ts";

export const DISPUTE_QUESTIONS = ["allocation", "move", "other"] as const;
export const DECISIONS = ["uphold", "adjust", "nullify"] as const;
export type RulingDecision = (typeof DECISIONS)[number];

export const MAX_REASONS_LENGTH = 2000;

/** Who vouches for a name. A lone device cannot check one, and its records say so. */
export const identitySchema = z.enum(["self-declared", "floor"]);
export type Identity = z.infer<typeof identitySchema>;
export const disputeNumberSchema = wholeNumber(1);

/** When something was said, and the entry that recorded it. */
type Said = { at: number; sequence: number };
type Opinion = Said & { official: string; isSignificant: boolean; reasons: string };
type Statement = Said & { by: string; text: string };
type RuledFill = Omit<Fill, "step">;
export type Ruling = Said & {
  official: string;
  decision: RulingDecision;
  /** Set if what it upholds is an earlier ruling or the broker's "Did not trade", not the trade as it was made. */
  upholds?: "adjustment" | "nullification" | "void";
  /** What it puts in place of the fills: nothing if it upholds, and an empty list if it nullifies. */
  fills?: RuledFill[];
  /** Set if it changes what the crowd took from the contra order. */
  contraFills?: RuledFill[];
  /** Set if it changes the trade's price. */
  price?: Price;
  reasons: string;
  identity: Identity;
};

/** A ruling that an official has set aside. */
type Reversal = Said & { ruling: Ruling; official: string; reasons: string };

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
  /** `by` is an official, who opened it without anyone's complaint. */
  isOwnMotion: boolean;
  question: (typeof DISPUTE_QUESTIONS)[number];
  claim: string;
  at: number;
  identity: Identity;
  statements: Statement[];
  opinions: Opinion[];
  reversed: Reversal[];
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
