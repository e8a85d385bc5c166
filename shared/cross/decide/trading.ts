import { accept, refuse } from "../../base/result.ts";
import { listed } from "../../base/text.ts";
import { type Price, priceOf } from "../../market/decimal.ts";
import type { CommandOf } from "../model/commands.ts";
import { answerPassedBy } from "../model/lapse.ts";
import { type Cross, lacksLegPrices, type Round, remaining } from "../model/state.ts";
import { priceLegs, priceLegsIfKnown, priceLegsOf, withPriority } from "../pricing/leg-pricing.ts";
import { awayQuotePassed, fingerprint, shortOfAllOrNone, splitAt, tradesNothing } from "../pricing/split.ts";
import { awaiting, stillAwaited } from "./awaiting.ts";
import type { Decision, Facts } from "./decision.ts";

export function proposeCross(cross: Cross, round: Round, given: Price, { now, onDevices }: Facts): Decision {
  const price = priceOf(given);
  if (price === round.proposal) return accept([]);
  const split = splitAt(cross, round, price);
  if (!split.ok) return split;
  const proposed = {
    type: "CrossProposed",
    price,
    throughAway: awayQuotePassed(cross, price),
    awaiting: awaiting(round, onDevices, now),
  } as const;
  const passed = answerPassedBy(round, price);
  return accept(passed ? [proposed, { type: "MarketLapsed", cause: "retreat", ...passed }] : [proposed]);
}

export function execute(
  cross: Cross,
  round: Round,
  price: Price,
  { seen, pricesLegsLater }: Omit<CommandOf<"execute">, "type">,
  now: number,
): Decision {
  const silent = stillAwaited(round, now);
  if (silent.length > 0) return refuse("awaiting", `${listed(silent)} may still answer. Wait a moment.`);
  if (round.quantity > remaining(cross))
    return refuse("already-traded", "An official has put back an earlier trade of this order. Check the record.");
  const split = splitAt(cross, round, price);
  if (!split.ok) return split;
  if (tradesNothing(split.value))
    return refuse("out-of-turn", "Nobody trades at this price. Enter the crowd's answers, or pick another price.");
  const pricer = pricesLegsLater ? priceLegsIfKnown : priceLegs;
  const legs = withPriority(pricer(cross, round, price, split.value.outcome.fills));
  if (!legs.ok) return legs;
  if (fingerprint(split.value, legs.value) !== seen)
    return refuse("split-changed", "The split changed as you tapped. Check the new one, then execute.");
  return (
    shortOfAllOrNone(cross, split.value) ??
    accept([
      { type: "CrossExecuted", due: split.value, legPricing: legs.value, throughAway: awayQuotePassed(cross, price) },
    ])
  );
}

/** The trade is made already, so leg prices that lack priority are recorded all the same, and review is told. */
export function priceTradedLegs(cross: Cross): Decision {
  const trade = cross.trades.find(lacksLegPrices);
  if (!trade) return refuse("out-of-turn", "No trade is waiting for its legs' prices.");
  const pricing = priceLegsOf(cross, trade);
  if (!pricing.ok) return pricing;
  return accept(pricing.value ? [{ type: "LegsPriced", round: trade.round.number, legPricing: pricing.value }] : []);
}
