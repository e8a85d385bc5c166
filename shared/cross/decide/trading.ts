import { decimal, type Price, priceOf } from "../../market/decimal.ts";
import { formatTime } from "../../market/exchange-time.ts";
import { formatQuantity as count, sum } from "../../market/quantity.ts";
import { accept, refuse } from "../../market/result.ts";
import { listed } from "../../market/text.ts";
import { awaiting, stillAwaited } from "../awaiting.ts";
import type { CommandOf } from "../commands.ts";
import { answerPassedBy } from "../lapse.ts";
import { priceLegs, withPriority } from "../leg-pricing.ts";
import { awayQuotePassed, fingerprint, shortOfAllOrNone, splitAt } from "../split.ts";
import { type Cross, hasTraded, type Round, remaining, tradedFills } from "../state.ts";
import { isNet } from "../ticket.ts";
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

export function execute(cross: Cross, round: Round, price: Price, seen: string, now: number): Decision {
  const silent = stillAwaited(round, now);
  if (silent.length > 0) return refuse("awaiting", `${listed(silent)} may still answer. Wait a moment.`);
  const split = splitAt(cross, round, price);
  if (!split.ok) return split;
  const legs = withPriority(priceLegs(cross, round, price, split.value.outcome.fills));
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

/** The trade was made by voice, so no rule bars it here. It only has to be possible. */
export function reportTrade(
  cross: Cross,
  round: Round,
  { type, ...report }: CommandOf<"reportTrade">,
  now: number,
): Decision {
  if (cross.disputes.some((dispute) => dispute.round === round.number))
    return refuse("out-of-turn", "This trade has been disputed, so only an official can change it.");
  const total = sum(report.fills, (fill) => fill.quantity);
  if (total === 0) return refuse("invalid", "Enter the contracts that at least one party traded.", "fills");
  const corrected = cross.trades.filter((trade) => trade.round.number === round.number).flatMap(tradedFills);
  const most = Math.min(round.quantity, remaining(cross) + sum(corrected, (fill) => fill.quantity));
  if (total > most) {
    return refuse("invalid", `These add up to ${count(total)}, and the order was for ${count(most)}.`, "fills");
  }
  if (!isNet(cross.ticket) && [report, ...report.fills].some(({ price }) => decimal(price).lte(0))) {
    return refuse("invalid", "A price must be above zero.", "price");
  }
  if (report.tradedAt > Math.max(now, cross.last.at))
    return refuse("invalid", "That time has not come yet. Use exchange (Chicago) time.", "tradedAt");
  // Times are typed to the second.
  if (report.tradedAt < cross.receivedAt - (cross.receivedAt % 1000)) {
    return refuse(
      "invalid",
      `The ticket was received later than that, at ${formatTime(cross.receivedAt)}.`,
      "tradedAt",
    );
  }
  if (report.reason.trim() === "")
    return refuse("invalid", "Say why it differs. An official will read this.", "reason");
  const splits = hasTraded(cross.phase)
    ? []
    : [report.price, round.proposal].flatMap((price) => (price ? [splitAt(cross, round, priceOf(price))] : []));
  const legs = priceLegs(cross, round, report.price, report.fills);
  return accept([
    {
      type: "TradedOtherwise",
      ...report,
      legPricing: legs.ok ? legs.value : undefined,
      due: splits.find((split) => split.ok)?.value,
    },
  ]);
}
