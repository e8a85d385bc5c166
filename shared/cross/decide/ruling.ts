import { mergeFills } from "../../allocation/outcome.ts";
import { isSame } from "../../base/canonical.ts";
import { accept, type Refused, type Result, refuse } from "../../base/result.ts";
import { decimal, type Price, priceOf } from "../../market/decimal.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity as count, totalQuantity } from "../../market/quantity.ts";
import { advantage } from "../../market/side.ts";
import type { CommandOf } from "../model/commands.ts";
import { agreedMove, type Dispute } from "../model/dispute.ts";
import type { EventOf } from "../model/events.ts";
import { styleOfClass } from "../model/option-class.ts";
import { byOwner } from "../model/owners.ts";
import { isSameName } from "../model/parties.ts";
import { rulingsOn } from "../model/standing.ts";
import {
  type Cross,
  contraFillsOf,
  fillsOf,
  isVoid,
  priceOfTrade,
  type Trade,
  type TradeFill,
  tradedFills,
  tradeOf,
} from "../model/state.ts";
import { priceLegsAgain } from "../pricing/leg-pricing.ts";
import type { Decision, Facts } from "./decision.ts";
import { openDisputeNumbered, refuseOfficial, requireText } from "./disputing.ts";
import { validateContraFills, validateFills } from "./reporting.ts";

function refuseHearing(cross: Cross, trade: Trade, reasons: string, facts: Facts): Refused | undefined {
  return refuseOfficial(cross, trade, facts) ?? requireText(reasons, "reasons", "Give the reasons.");
}

/** The open dispute that this official may hear. */
function disputeToHear(
  cross: Cross,
  { dispute, reasons }: { dispute: number; reasons: string },
  facts: Facts,
): Result<{ dispute: Dispute; trade: Trade }> {
  const open = openDisputeNumbered(cross, dispute);
  return (open.ok && refuseHearing(cross, open.value.trade, reasons, facts)) || open;
}

export function judgeMove(cross: Cross, { type, ...opinion }: CommandOf<"judgeMove">, facts: Facts): Decision {
  const { actor, identity } = facts;
  const heard = disputeToHear(cross, opinion, facts);
  if (!heard.ok) return heard;
  const { dispute } = heard.value;
  if (dispute.question !== "move" || agreedMove(dispute))
    return refuse("out-of-turn", "This dispute needs no opinion on the underlying.");
  if (dispute.opinions.some(({ official }) => isSameName(official, actor.name))) {
    return refuse(
      "same-official",
      `${actor.name} has already given an opinion. It takes a different official.`,
      "name",
    );
  }
  return accept([{ type: "MoveJudged", ...opinion, identity }]);
}

/** The contracts that an adjustment must share out. For a voided trade, they are those that the broker had recorded. */
export function contractsToAdjust(trade: Trade): number {
  return totalQuantity(isVoid(trade) ? (trade.voided ?? []) : tradedFills(trade));
}

function refuseOverfill(cross: Cross, trade: Trade, fills: readonly TradeFill[]): Refused | undefined {
  const others = totalQuantity(cross.trades.filter((other) => other !== trade).flatMap(fillsOf));
  if (others + totalQuantity(fills) <= cross.ticket.quantity) return undefined;
  return refuse(
    "invalid",
    `${count(others)} of this order have traded since, so these would overfill it. Nullify that trade first.`,
    "fills",
  );
}

/** House rule: an official may nullify a trade, but not move it past the order's limit. */
function refuseNewPrice({ ticket, round }: Trade, price: Price, fills: readonly TradeFill[]): Refused | undefined {
  const show = (each: Price): string => formatPrice(each, styleOfClass(round.optionClass));
  if (!fills.some((fill) => decimal(fill.price).eq(price)))
    return refuse("invalid", `None of these fills is at ${show(price)}.`, "price");
  if (ticket.limit === undefined || advantage(ticket.side, price, ticket.limit) >= 0) return undefined;
  return refuse(
    "through-limit",
    `${show(price)} is through the order's limit of ${show(ticket.limit)}. Choose another price, or nullify the trade.`,
    "price",
  );
}

type Adjustment = Pick<EventOf<"DisputeRuled">, "fills" | "contraFills" | "price" | "legPricing">;

function holdings(fills: readonly TradeFill[]): string[] {
  return mergeFills(byOwner(fills))
    .map(({ id, quantity, price }) => `${id} ${quantity} ${price}`)
    .sort();
}

/** What is unchanged is left out, so that a plain adjustment stays in the first release's format. */
function adjustmentOf(cross: Cross, trade: Trade, given: Adjustment, official: string): Result<Adjustment> {
  const { fills = [] } = given;
  const all = [...fills, ...(given.contraFills ?? [])];
  if (all.some(({ id }) => isSameName(id, official)))
    return refuse("is-a-party", `${official} cannot give contracts to themselves.`, "name");
  const traded = contractsToAdjust(trade);
  if (totalQuantity(fills) !== traded)
    return refuse("invalid", `These add up to ${count(totalQuantity(fills))}, and ${count(traded)} traded.`, "fills");
  const fault =
    refuseOverfill(cross, trade, fills) ??
    validateFills(trade.ticket, all) ??
    validateContraFills({ ...cross, ticket: trade.ticket }, trade.round, { ...given, fills });
  if (fault) return fault;
  const isAsTraded = given.contraFills && isSame(holdings(given.contraFills), holdings(contraFillsOf(trade)));
  const contraFills = isAsTraded ? undefined : given.contraFills;
  if (given.price === undefined || decimal(given.price).eq(priceOfTrade(trade) ?? "0"))
    return accept({ fills, contraFills });
  const price = priceOf(given.price);
  const legs = refuseNewPrice(trade, price, fills) ?? priceLegsAgain(cross, trade, price, fills);
  return legs.ok ? accept({ fills, contraFills, price, legPricing: legs.value }) : legs;
}

export function ruleOnDispute(
  cross: Cross,
  { type, fills, contraFills, price, ...ruling }: CommandOf<"ruleOnDispute">,
  facts: Facts,
): Decision {
  const heard = disputeToHear(cross, ruling, facts);
  if (!heard.ok) return heard;
  const { dispute, trade } = heard.value;
  if (dispute.question === "move" && !agreedMove(dispute))
    return refuse(
      "needs-two-officials",
      "Two different officials must first agree on whether the underlying moved significantly.",
    );
  const change =
    ruling.decision === "adjust"
      ? adjustmentOf(cross, trade, { fills, contraFills, price }, facts.actor.name)
      : accept({});
  return change.ok ? accept([{ type: "DisputeRuled", ...ruling, ...change.value, identity: facts.identity }]) : change;
}

/** Later rulings build on earlier ones, so only a trade's last ruling can be reversed. */
export function isReversible(cross: Cross, trade: Trade, { ruling }: Dispute): boolean {
  return ruling !== undefined && rulingsOn(cross, trade).at(-1) === ruling;
}

export function reverseRuling(cross: Cross, { type, ...reversal }: CommandOf<"reverseRuling">, facts: Facts): Decision {
  const dispute = cross.disputes[reversal.dispute - 1];
  const trade = dispute && tradeOf(cross, dispute.round);
  if (!dispute?.ruling || !trade) return refuse("out-of-turn", `Dispute ${reversal.dispute} has no ruling to reverse.`);
  if (!isReversible(cross, trade, dispute))
    return refuse("out-of-turn", "A later ruling on this trade stands. Reverse that one first.");
  const earlier = rulingsOn(cross, trade).findLast((ruling) => ruling !== dispute.ruling && ruling.fills);
  return (
    refuseHearing(cross, trade, reversal.reasons, facts) ??
    refuseOverfill(cross, trade, earlier?.fills ?? tradedFills(trade)) ??
    accept([{ type: "RulingReversed", ...reversal, identity: facts.identity }])
  );
}
