import { formatCitation } from "../allocation/citation.ts";
import { explain } from "../allocation/explain.ts";
import { sentenceIn } from "../allocation/wording.ts";
import { isSame } from "../base/canonical.ts";
import { memoize } from "../base/memoize.ts";
import type { Dispute } from "../cross/model/dispute.ts";
import { brokerOf } from "../cross/model/intervention.ts";
import { styleOfClass } from "../cross/model/option-class.ts";
import { ownerOf } from "../cross/model/owners.ts";
import { everFilledIn, membersOf } from "../cross/model/parties.ts";
import { disputesOf, standingContraFills } from "../cross/model/standing.ts";
import {
  type Cross,
  contraFillsOf,
  isVoid,
  priceOfTrade,
  type Trade,
  type TradeFill,
  tradedAtOf,
  tradedFills,
} from "../cross/model/state.ts";
import { isNet } from "../cross/model/ticket.ts";
import { interestAt } from "../cross/pricing/split.ts";
import { doubtsAbout, filledWithoutQuote } from "../cross/record/doubts.ts";
import { legPricesOf, linesAgainstContra, linesAgainstOrder, type Stock } from "../cross/record/trade-lines.ts";
import { opposite, type Side } from "../market/side.ts";
import { type CrowdDispute, type CrowdTrade, dealIn } from "./crowd-trade.ts";
import { isInCrowd } from "./roles.ts";

// These parts are the same for every member, so each is computed once.
const filledIn = memoize(
  (cross: Cross) => new Map(cross.trades.map((trade) => [trade, new Set(everFilledIn(cross, trade))])),
);
const readyIn = memoize(
  ({ round, ticket, due, report }: Trade) =>
    new Set(
      (due && !report ? interestAt(round, ticket.side, due.situation.price) : []).flatMap(({ badge, size }) =>
        size > 0 ? badge : [],
      ),
    ),
);
const explained = memoize(({ due, round }: Trade) =>
  (due?.outcome.steps ?? []).map((step) => {
    const words = explain(step, styleOfClass(round.optionClass));
    const rules = step.rules.map(formatCitation).join(" · ");
    return { reason: words.reason, step: { sentence: sentenceIn(due?.situation, words), rules } };
  }),
);

function wasFilled(cross: Cross, trade: Trade, badge: string): boolean {
  return filledIn(cross).get(trade)?.has(badge) ?? false;
}

export function hasPartIn(cross: Cross, trade: Trade, badge: string): boolean {
  return (
    wasFilled(cross, trade, badge) ||
    membersOf(trade).includes(badge) ||
    disputesOf(cross, trade).some(({ by }) => by === badge)
  );
}

/** What a device stamped counts as of its handover, since only then did the floor hear of it. */
function recordedAtOf({ handover }: Cross, trade: Trade): number {
  const at = trade.report?.enteredAt ?? tradedAtOf(trade);
  return handover && at <= handover.lastAt ? handover.at : at;
}

function lastChangeOf(cross: Cross, trade: Trade): number {
  return Math.max(
    recordedAtOf(cross, trade),
    ...disputesOf(cross, trade)
      .flatMap((dispute) => [dispute, ...dispute.statements, ...dispute.reversed, dispute.ruling ?? dispute])
      .map(({ at }) => at),
  );
}

function disputeFor({ brokers }: Cross, { round }: Trade, dispute: Dispute): CrowdDispute {
  const { number, claim, by, isOwnMotion, statements, ruling, reversed } = dispute;
  const named = (name: string): string | undefined =>
    isInCrowd(round, name) || brokers.includes(name) ? name : undefined;
  const reversal = ruling ? undefined : reversed.at(-1);
  return {
    number,
    claim,
    by: isOwnMotion ? by : named(by),
    isOwnMotion: isOwnMotion || undefined,
    statements: statements.length > 0 ? statements.map((each) => ({ by: named(each.by), text: each.text })) : undefined,
    ruling: ruling && {
      official: ruling.official,
      decision: ruling.decision,
      upholds: ruling.upholds,
      reasons: ruling.reasons,
    },
    reversal: reversal && { official: reversal.official, reasons: reversal.reasons },
    decisions: 2 * reversed.length + (ruling ? 1 : 0) || undefined,
  };
}

/** A trade as one crowd member may see it. */
export function tradeFor(cross: Cross, trade: Trade, badge: string): CrowdTrade {
  const { ticket, round, report, adjustment } = trade;
  const steps = explained(trade);
  type AnyFill = TradeFill & { step?: number };
  const own = (lines: (AnyFill & { stock?: Stock })[], side: Side): CrowdTrade["fills"] =>
    lines
      .filter(({ id }) => ownerOf(id) === badge)
      .map(({ quantity, price, stock, step = -1 }) => {
        const prices = isNet(ticket) ? legPricesOf(trade, price) : [];
        const legPrices = prices.length > 0 ? prices : undefined;
        return { side, quantity, price, why: steps[step]?.reason, stock, legPrices };
      });
  const mine = (fills: AnyFill[]): CrowdTrade["fills"] =>
    own(linesAgainstOrder(cross, trade, fills), opposite(ticket.side));
  const fromContra = (fills: AnyFill[]): CrowdTrade["fills"] =>
    own(linesAgainstContra(cross, trade, fills), ticket.side);
  const disputes = disputesOf(cross, trade);
  const told = (some: Dispute[]): CrowdDispute[] => some.map((dispute) => disputeFor(cross, trade, dispute));
  const hasPart = hasPartIn(cross, trade, badge);
  const others = hasPart ? disputes.filter(({ by }) => by !== badge) : [];
  const fills = [...mine(tradedFills(trade)), ...fromContra(contraFillsOf(trade))];
  const replaced = trade.replaced
    ?.map((earlier) => [...mine(earlier.fills), ...fromContra(earlier.contraFills)])
    .findLast((earlier) => !isSame(dealIn(earlier), dealIn(fills)));
  return {
    round: round.number,
    at: tradedAtOf(trade),
    price: priceOfTrade(trade) ?? "0",
    multiplier: round.optionClass.multiplier,
    legs: ticket.legs.map(({ symbol, side, ratio }) => ({ symbol, side, ratio })),
    recordedAt: hasPart ? recordedAtOf(cross, trade) : undefined,
    changedAt: hasPart ? lastChangeOf(cross, trade) : undefined,
    counterparty: wasFilled(cross, trade, badge)
      ? { broker: brokerOf(cross, cross.trades.indexOf(trade)), firm: ticket.firm, giveUp: ticket.giveUp }
      : undefined,
    wasIn: readyIn(trade).has(badge) || undefined,
    brokersReason: wasFilled(cross, trade, badge) ? report?.reason : undefined,
    stockPrice: ticket.tie?.price,
    isAsDue: !report,
    voided: isVoid(trade)
      ? [...mine(trade.voided ?? []), ...fromContra(trade.replaced?.at(-1)?.contraFills ?? [])]
      : undefined,
    offFloor: cross.offFloor && {
      isInReview: doubtsAbout(cross).length > 0,
      isUnquoted: filledWithoutQuote(trade).includes(badge),
    },
    isDouble: cross.isDouble || undefined,
    replaced: isVoid(trade) ? undefined : replaced,
    fills,
    adjusted: adjustment && [...mine(adjustment), ...fromContra(standingContraFills(trade))],
    isNullified: adjustment?.length === 0 || undefined,
    steps: steps.map(({ step }) => step),
    disputes: told(disputes.filter(({ by }) => by === badge)),
    otherDisputes: others.length > 0 ? told(others) : undefined,
  };
}
