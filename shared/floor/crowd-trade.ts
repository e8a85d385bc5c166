import * as z from "zod/mini";
import { formatCitation } from "../allocation/citation.ts";
import { explain } from "../allocation/explain.ts";
import { sentenceIn } from "../allocation/wording.ts";
import { instantSchema } from "../base/schema.ts";
import { DECISIONS, type Dispute } from "../cross/model/dispute.ts";
import { styleOfClass } from "../cross/model/option-class.ts";
import { ownerOf } from "../cross/model/owners.ts";
import { membersOf } from "../cross/model/parties.ts";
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
import { doubtsAbout, filledWithoutQuote } from "../cross/record/doubts.ts";
import { linesAgainstContra, linesAgainstOrder, type Stock } from "../cross/record/trade-lines.ts";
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
});

const disputeSchema = z.object({
  number: z.int(),
  claim: z.string(),
  /** Only members and officials are named, since any other name may be an account. */
  by: z.optional(z.string()),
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
});

export const crowdTradeSchema = z.object({
  round: z.int(),
  at: instantSchema,
  price: priceSchema,
  multiplier: z.int(),
  /** The price of any stock, as the ticket had it then. */
  stockPrice: z.optional(priceSchema),
  isAsDue: z.boolean(),
  /** The broker has said that it did not trade. These are the member's fills that it took away. */
  voided: z.optional(z.array(fillSchema)),
  /** It was worked on the broker's device. `isInReview` if the floor had doubts about it. */
  offFloor: z.optional(z.object({ isInReview: z.boolean(), isUnquoted: z.boolean() })),
  fills: z.array(fillSchema),
  adjusted: z.optional(z.array(fillSchema)),
  steps: z.array(z.object({ sentence: z.string(), rules: z.string() })),
  /** The member's own disputes. */
  disputes: z.array(disputeSchema),
  otherDisputes: z.optional(z.array(disputeSchema)),
});
export type CrowdTrade = z.infer<typeof crowdTradeSchema>;
export type CrowdDispute = z.infer<typeof disputeSchema>;

export function hasPartIn(cross: Cross, trade: Trade, badge: string): boolean {
  return membersOf(trade).includes(badge) || disputesOf(cross, trade).some(({ by }) => by === badge);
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
    statements: statements.length > 0 ? statements.map((each) => ({ by: named(each.by), text: each.text })) : undefined,
    ruling: ruling && {
      official: ruling.official,
      decision: ruling.decision,
      upholds: ruling.upholds,
      reasons: ruling.reasons,
    },
    reversal: reversal && { official: reversal.official, reasons: reversal.reasons },
  };
}

/** A trade as one crowd member may see it. */
export function tradeFor(cross: Cross, trade: Trade, badge: string): CrowdTrade {
  const { ticket, round, due, report, adjustment } = trade;
  const steps = due?.outcome.steps ?? [];
  const style = styleOfClass(round.optionClass);
  const reasons = steps.map((step) => explain(step, style).reason);
  type AnyFill = TradeFill & { step?: number };
  const own = (lines: (AnyFill & { stock?: Stock })[], side: Side): CrowdTrade["fills"] =>
    lines
      .filter(({ id }) => ownerOf(id) === badge)
      .map(({ quantity, price, stock, step = -1 }) => ({ side, quantity, price, why: reasons[step], stock }));
  const mine = (fills: AnyFill[]): CrowdTrade["fills"] =>
    own(linesAgainstOrder(cross, trade, fills), opposite(ticket.side));
  const fromContra = (fills: AnyFill[]): CrowdTrade["fills"] =>
    own(linesAgainstContra(cross, trade, fills), ticket.side);
  const disputes = disputesOf(cross, trade);
  const told = (some: Dispute[]): CrowdDispute[] => some.map((dispute) => disputeFor(cross, trade, dispute));
  const others = hasPartIn(cross, trade, badge) ? disputes.filter(({ by }) => by !== badge) : [];
  return {
    round: round.number,
    at: tradedAtOf(trade),
    price: priceOfTrade(trade) ?? "0",
    multiplier: round.optionClass.multiplier,
    stockPrice: ticket.tie?.price,
    isAsDue: !report,
    voided: isVoid(trade) ? [...mine(trade.voided ?? []), ...fromContra(due?.outcome.contraFills ?? [])] : undefined,
    offFloor: cross.offFloor && {
      isInReview: doubtsAbout(cross).length > 0,
      isUnquoted: filledWithoutQuote(trade).includes(badge),
    },
    fills: [...mine(tradedFills(trade)), ...fromContra(contraFillsOf(trade))],
    adjusted: adjustment && [...mine(adjustment), ...fromContra(standingContraFills(trade))],
    steps: steps.map((step) => ({
      sentence: sentenceIn(due?.situation, explain(step, style)),
      rules: step.rules.map(formatCitation).join(" · "),
    })),
    disputes: told(disputes.filter(({ by }) => by === badge)),
    otherDisputes: others.length > 0 ? told(others) : undefined,
  };
}
