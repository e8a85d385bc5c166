import * as z from "zod/mini";
import { PARTIES } from "../allocation/outcome.ts";
import { accept, type Refused, type Result, refuse } from "../base/result.ts";
import { instantSchema } from "../base/schema.ts";
import { stillAwaited } from "../cross/decide/awaiting.ts";
import { lapseInWords } from "../cross/model/lapse.ts";
import type { Cross, Phase } from "../cross/model/state.ts";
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

const WHY_NO_SPLIT: Record<Phase, string> = {
  staged: "Send requestMarket, enterQuote, establishMarket and proposeCross first.",
  requested: "Send establishMarket and proposeCross first.",
  "in-effect": "Send proposeCross first.",
  proposed: "Send proposeCross again.",
  lapsed: "Send requestMarket to start again.",
  executed: "Its fills are in its record.",
  "traded-otherwise": "Its fills are in its record.",
  cancelled: "Send stageTicket for a new cross.",
};

/** A program reads this, so it names the phase and the commands, where a screen would name its buttons. */
function noSplit({ phase, round }: Cross): Refused {
  const lapse = phase === "lapsed" && round?.lapse ? `${lapseInWords(round.lapse, round)} ` : "";
  const message = `There is no proposed split: this cross's phase is ${phase}. ${lapse}${WHY_NO_SPLIT[phase]}`;
  return refuse(lapse ? "lapsed" : "out-of-turn", message);
}

/** The split that Execute would record now, or why there is none. `cross` has already been advanced to `now`. */
export function proposedSplit(cross: Cross, now: number): Result<ProposedSplit> {
  const { phase, round } = cross;
  if (phase !== "proposed" || !round?.proposal || !round.established) return noSplit(cross);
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
