import * as z from "zod/mini";
import { CONTRA_ID } from "../../allocation/case.ts";
import { instantSchema } from "../../base/schema.ts";
import { exchangeDay } from "../../market/exchange-time.ts";
import { legSchema } from "../../market/legs.ts";
import { totalQuantity } from "../../market/quantity.ts";
import { priceSchema, sideSchema } from "../../market/schemas.ts";
import { DECISIONS } from "../model/dispute.ts";
import { brokerOf, needsBroker } from "../model/intervention.ts";
import { timerOf } from "../model/lapse.ts";
import { styleOfClass } from "../model/option-class.ts";
import { everFilledIn, partiesTo, UNNAMED } from "../model/parties.ts";
import { rulingsOn, standingRuling } from "../model/standing.ts";
import {
  type Cross,
  endsInVoid,
  filled,
  fillsOf,
  PHASES,
  priceOfTrade,
  type Trade,
  tradedAtOf,
  tradedFills,
  workedFills,
} from "../model/state.ts";
import { contraNameOf } from "../model/ticket.ts";
import { tieSchema } from "../model/tie.ts";
import { differences } from "./difference.ts";
import { awaitsRuling, FLAGS, flagsOf } from "./flags.ts";
import { type CrossRecord, sealOf } from "./record.ts";

/** Raise this when a stored record would get another summary, other flags or other search words. Stores then rebuild theirs. */
export const SUMMARY_VERSION = 4;

/** The first key of review order. Stores index these numbers, so they cannot change. */
export const URGENCY = { openDispute: 0, awaitsRuling: 1, none: 2 } as const;

const tradeSummarySchema = z.object({
  at: instantSchema,
  /** Zero if the broker has said that it did not trade. */
  quantity: z.int(),
  price: priceSchema,
  /** Those of its fills and legs that are not `price`. */
  otherPrices: z.array(priceSchema),
  /** How its disputes ended. A later ruling that upholds an adjustment leaves it adjusted. */
  ruling: z.optional(z.enum(DECISIONS)),
  adjustedPrice: z.optional(priceSchema),
});
export type TradeSummary = z.infer<typeof tradeSummarySchema>;

/**
 * A cross's line in the blotter. It is derived from the record, and kept beside it so that lists are quick. One with no
 * `version` also lacks `urgency`, `trades` and `disputedAt`.
 */
export const summarySchema = z.object({
  version: z.optional(z.int()),
  id: z.string(),
  number: z.int(),
  day: z.string(),
  receivedAt: instantSchema,
  phase: z.enum(PHASES),
  /** Its broker has the order to work, or legs to price. A number, because IndexedDB cannot index true and false. */
  live: z.literal([0, 1]),
  side: sideSchema,
  quantity: z.int(),
  legs: z.array(legSchema).check(z.minLength(1)),
  tie: z.optional(tieSchema),
  firm: z.string(),
  broker: z.string(),
  /** Staged away from its floor, and not yet handed in. */
  owed: z.optional(z.literal(1)),
  /** The cross's last trade was recorded by mistake, and nothing has happened since. */
  isVoid: z.optional(z.literal(true)),
  filled: z.int(),
  price: z.optional(priceSchema),
  style: z.enum(["fraction", "decimal"]),
  timer: z.optional(z.object({ deadline: instantSchema, clock: instantSchema })),
  flags: z.array(z.enum(FLAGS)),
  /** Absent from summaries that the first release made. */
  awaitsRuling: z.optional(z.boolean()),
  /** One of `URGENCY`. */
  urgency: z.optional(z.int()),
  /** When the oldest dispute that is still open was opened. */
  disputedAt: z.optional(instantSchema),
  openDisputes: z.optional(z.array(z.object({ number: z.int(), by: z.string(), at: instantSchema }))),
  trades: z.optional(z.array(tradeSummarySchema)),
  /** Once it has traded: the true time of its last entry. */
  changedAt: z.optional(instantSchema),
  parties: z.array(z.string()),
  /** Each party's contracts before and after a ruling, where they differ. */
  adjusted: z.array(z.object({ id: z.string(), was: z.int(), is: z.int() })),
  count: z.int(),
  lastHash: z.string(),
});
export type Summary = z.infer<typeof summarySchema>;

/** Whether some of the order is still to trade. A ticket stays in the live list after that, until its legs are priced. */
export function isWorking({ phase, filled, quantity }: Summary): boolean {
  return phase !== "cancelled" && filled < quantity;
}

/** Whether an earlier build made it. One from a later build is left alone. */
export function isOutdated({ version = 0 }: Pick<Summary, "version">): boolean {
  return version < SUMMARY_VERSION;
}

function summarizeTrade(cross: Cross, trade: Trade): TradeSummary[] {
  const price = priceOfTrade(trade);
  if (price === undefined) return [];
  const prices = [
    ...[...tradedFills(trade), ...fillsOf(trade)].map((fill) => fill.price),
    ...(trade.legPricing?.nets.flatMap(({ legPrices }) => legPrices) ?? []),
  ];
  return [
    {
      at: tradedAtOf(trade),
      quantity: totalQuantity(workedFills(trade)),
      price,
      otherPrices: [...new Set(prices)].filter((other) => other !== price),
      ruling: (standingRuling(cross, trade) ?? rulingsOn(cross, trade)[0])?.decision,
      adjustedPrice: trade.adjustedPrice === price ? undefined : trade.adjustedPrice,
    },
  ];
}

export function summarize({ id, cross, entries }: CrossRecord): Summary {
  const { number, receivedAt, phase, ticket, round } = cross;
  const trade = cross.trades.at(-1);
  const priced = cross.trades.findLast((each) => workedFills(each).length > 0);
  const open = cross.disputes.flatMap(({ ruling, number, by, at }) => (ruling ? [] : { number, by, at }));
  const disputedAt = open[0]?.at;
  const isWaiting = awaitsRuling(cross);
  return {
    version: SUMMARY_VERSION,
    id,
    number,
    day: exchangeDay(receivedAt),
    receivedAt,
    phase,
    live: needsBroker(cross) ? 1 : 0,
    side: ticket.side,
    quantity: ticket.quantity,
    legs: ticket.legs,
    tie: ticket.tie,
    firm: ticket.firm,
    broker: brokerOf(cross),
    owed: cross.offFloor && !cross.offFloor.isHandedIn ? 1 : undefined,
    filled: filled(cross),
    isVoid: endsInVoid(cross) || undefined,
    price: priced && priceOfTrade(priced),
    style: trade ? styleOfClass(trade.round.optionClass) : "decimal",
    timer: timerOf(cross),
    flags: flagsOf(cross),
    awaitsRuling: isWaiting,
    urgency: disputedAt !== undefined ? URGENCY.openDispute : isWaiting ? URGENCY.awaitsRuling : URGENCY.none,
    disputedAt,
    openDisputes: open.length > 0 ? open : undefined,
    trades: cross.trades.flatMap((each) => summarizeTrade(cross, each)),
    changedAt: trade && cross.last.clock,
    parties: [
      ...new Set([
        ticket.firm,
        ticket.account,
        ...cross.brokers,
        ...(round?.quotes.map(({ badge }) => badge) ?? []),
        ...cross.trades.flatMap((each) => [...partiesTo(cross, each), ...everFilledIn(cross, each)]),
      ]),
    ].filter((name) => name !== "" && !UNNAMED.includes(name)),
    adjusted: cross.trades.flatMap((each) =>
      differences(fillsOf(each), tradedFills(each), 1).flatMap(({ id, traded: is, due: was }) =>
        is === was ? [] : [{ id: id === CONTRA_ID ? contraNameOf(each.ticket) : id, was, is }],
      ),
    ),
    ...sealOf(entries),
  };
}
