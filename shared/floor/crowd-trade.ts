import * as z from "zod/mini";
import { formatCitation } from "../allocation/citation.ts";
import { explain } from "../allocation/explain.ts";
import { sentenceIn } from "../allocation/wording.ts";
import { isSame } from "../base/canonical.ts";
import { groupBy } from "../base/lists.ts";
import { memoize } from "../base/memoize.ts";
import { instantSchema } from "../base/schema.ts";
import { DECISIONS, type Dispute } from "../cross/model/dispute.ts";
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
import { priceOf } from "../market/decimal.ts";
import { legSchema } from "../market/legs.ts";
import { totalQuantity } from "../market/quantity.ts";
import { priceSchema, sideSchema } from "../market/schemas.ts";
import { opposite, type Side } from "../market/side.ts";
import { isInCrowd } from "./roles.ts";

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
