import * as z from "zod/mini";
import { groupBy } from "../base/lists.ts";
import { instantSchema } from "../base/schema.ts";
import { DECISIONS } from "../cross/model/dispute.ts";
import { priceOf } from "../market/decimal.ts";
import { legSchema } from "../market/legs.ts";
import { totalQuantity } from "../market/quantity.ts";
import { priceSchema, sideSchema } from "../market/schemas.ts";

const fillSchema = z.object({
  side: sideSchema,
  quantity: z.int(),
  price: priceSchema,
  why: z.optional(z.string()),
  /** In a tied trade, what the member does in the stock. */
  stock: z.optional(z.object({ side: sideSchema, shares: z.int() })),
  /** A package's price for each of the trade's `legs`, once the broker has priced them. */
  legPrices: z.optional(z.array(priceSchema)),
});
export type CrowdFill = z.infer<typeof fillSchema>;

const disputeSchema = z.object({
  number: z.int(),
  claim: z.string(),
  /** Only members and officials are named, since any other name may be an account. */
  by: z.optional(z.string()),
  /** An official opened it, with no claim from a party. */
  isOwnMotion: z.optional(z.literal(true)),
  statements: z.optional(z.array(z.object({ by: z.optional(z.string()), text: z.string() }))),
  ruling: z.optional(
    z.object({
      official: z.string(),
      decision: z.enum(DECISIONS),
      upholds: z.optional(z.enum(["adjustment", "nullification", "void"])),
      reasons: z.string(),
    }),
  ),
  /** Why the last ruling was set aside, while the dispute is open again. */
  reversal: z.optional(z.object({ official: z.string(), reasons: z.string() })),
  /** How many rulings and reversals it has had, if any. */
  decisions: z.optional(z.int()),
});

export const crowdTradeSchema = z.object({
  round: z.int(),
  at: instantSchema,
  price: priceSchema,
  multiplier: z.int(),
  /** What the buyer of one package does. A single option is one leg. */
  legs: z.array(z.omit(legSchema, { delta: true })),
  /** For a member who has a part in it: when the floor got its fills, and when it was last recorded, disputed or ruled on. */
  recordedAt: z.optional(instantSchema),
  changedAt: z.optional(instantSchema),
  /** For a member who has had a fill in it: whom they traded with. */
  counterparty: z.optional(z.object({ broker: z.string(), firm: z.string(), giveUp: z.string() })),
  /** The member stood ready to trade at its price. */
  wasIn: z.optional(z.literal(true)),
  /** For a member who has had a fill in it: why the broker reported another trade than the app's, or none. */
  brokersReason: z.optional(z.string()),
  /** The price of any stock, as the ticket had it then. */
  stockPrice: z.optional(priceSchema),
  isAsDue: z.boolean(),
  /** The broker has said that it did not trade. These are the member's fills that it took away. */
  voided: z.optional(z.array(fillSchema)),
  /** It was worked on the broker's device. `isInReview` if the floor had doubts about it. */
  offFloor: z.optional(z.object({ isInReview: z.boolean(), isUnquoted: z.boolean() })),
  /** The order traded both on the floor and under a linked ticket. */
  isDouble: z.optional(z.literal(true)),
  /** The member's fills until the broker last reported others for them. */
  replaced: z.optional(z.array(fillSchema)),
  fills: z.array(fillSchema),
  adjusted: z.optional(z.array(fillSchema)),
  isNullified: z.optional(z.literal(true)),
  steps: z.array(z.object({ sentence: z.string(), rules: z.string() })),
  /** The member's own disputes. */
  disputes: z.array(disputeSchema),
  otherDisputes: z.optional(z.array(disputeSchema)),
});
export type CrowdTrade = z.infer<typeof crowdTradeSchema>;
export type CrowdDispute = z.infer<typeof disputeSchema>;

/** The member's fills as they stand, after any ruling. */
export function standingFills({ adjusted, fills }: CrowdTrade): CrowdFill[] {
  return adjusted ?? fills;
}

export function allDisputes({ disputes, otherDisputes = [] }: CrowdTrade): CrowdDispute[] {
  return [...disputes, ...otherDisputes];
}

/** The contracts on each side at each price. Two lists of fills are the same deal if this is the same. */
export function dealIn(fills: readonly CrowdFill[]): Pick<CrowdFill, "side" | "quantity" | "price">[] {
  const taken = fills.filter(({ quantity }) => quantity > 0);
  return [...groupBy(taken, ({ side, price }) => `${side} ${priceOf(price)}`)]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .flatMap(([, alike]) =>
      alike.slice(0, 1).map(({ side, price }) => ({
        side,
        quantity: totalQuantity(alike),
        price: priceOf(price),
      })),
    );
}
