import * as z from "zod/mini";
import { PARTIES } from "../allocation/outcome.ts";
import { accept, type Result } from "../base/result.ts";
import { instantSchema } from "../base/schema.ts";
import { stillAwaited } from "../cross/decide/awaiting.ts";
import { outOfTurn } from "../cross/decide/decision.ts";
import type { Cross } from "../cross/model/state.ts";
import { legsWithoutMarket, priceLegsIfKnown, withPriority } from "../cross/pricing/leg-pricing.ts";
import { fingerprint, splitAt } from "../cross/pricing/split.ts";
import { priceSchema } from "../market/schemas.ts";

const fillsSchema = z.array(
  z.object({ id: z.string(), party: z.enum(PARTIES), quantity: z.int(), price: priceSchema }),
);

export const proposedSplitSchema = z.object({
  /** What `execute` must be sent. It changes whenever anyone's contracts or price would. */
  seen: z.string(),
  price: priceSchema,
  totals: z.record(z.enum([...PARTIES, "unfilled"]), z.int()),
  fills: fillsSchema,
  contraFills: fillsSchema,
  /** A package's leg prices at the cross price. */
  legPrices: z.optional(z.array(priceSchema)),
  /** A leg has no market, so `execute` must also be sent `pricesLegsLater`. */
  pricesLegsLater: z.boolean(),
  /** The members for whose answers `execute` is still waiting. */
  awaiting: z.array(z.string()),
  deadline: instantSchema,
});
export type ProposedSplit = z.infer<typeof proposedSplitSchema>;

/** The split that Execute would record now, or why there is none. `cross` has already been advanced to `now`. */
export function proposedSplit(cross: Cross, now: number): Result<ProposedSplit> {
  const { phase, round } = cross;
  if (phase !== "proposed" || !round?.proposal || !round.established) return outOfTurn(cross);
  const split = splitAt(cross, round, round.proposal);
  if (!split.ok) return split;
  const { totals, fills, contraFills } = split.value.outcome;
  const legs = withPriority(priceLegsIfKnown(cross, round, round.proposal, fills));
  if (!legs.ok) return legs;
  return accept({
    seen: fingerprint(split.value, legs.value),
    price: round.proposal,
    totals,
    fills: fillsSchema.parse(fills),
    contraFills: fillsSchema.parse(contraFills),
    legPrices: legs.value?.nets[0]?.legPrices,
    pricesLegsLater: legsWithoutMarket(cross).length > 0,
    awaiting: stillAwaited(round, now),
    deadline: round.established.deadline,
  });
}
