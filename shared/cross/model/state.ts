import type { LegMarket } from "../../allocation/complex/case.ts";
import { type Party, type Totals, totalsOf } from "../../allocation/outcome.ts";
import { sum } from "../../base/lists.ts";
import type { Price } from "../../market/decimal.ts";
import type { Market } from "../../market/market.ts";
import { totalQuantity } from "../../market/quantity.ts";
import type { Dispute } from "./dispute.ts";
import type { BookLevel, CrossEvent, Due, EventOf, FedQuote, LegPricing } from "./events.ts";
import type { OptionClass } from "./option-class.ts";
import { contraOrdersOf, isNet, type Ticket } from "./ticket.ts";

export const PHASES = [
  "staged",
  "requested",
  "in-effect",
  "proposed",
  "lapsed",
  "executed",
  "traded-otherwise",
  "cancelled",
] as const;
export type Phase = (typeof PHASES)[number];

type FieldsOf<Type extends CrossEvent["type"]> = Omit<EventOf<Type>, "type">;

/** `latePlace` is the time priority of any size added after the market was established. */
export type Quote = FieldsOf<"QuoteEntered"> & { latePlace?: number; isOwnEntry?: boolean };
export type RestingOrder = FieldsOf<"CustomerOrderNoted">;
export type CustomerOrder = RestingOrder & { latePlace?: number };
export type Response = FieldsOf<"ResponseEntered"> & { latePlace?: number };
export type Lapse = FieldsOf<"MarketLapsed"> & { at: number };

/** The market, and who was there in time to have priority. */
type Established = { market: Market; at: number; deadline: number; quotes: Quote[]; customers: CustomerOrder[] };

/** One request for a market, and all that followed from it. */
export type Round = {
  number: number;
  optionClass: OptionClass;
  quantity: number;
  requestedAt: number;
  /** The quotes began as the last round's, for the broker to confirm. */
  isAskedAgain: boolean;
  /** The feed's quotes at the request. */
  fedQuotes?: FedQuote[];
  quotes: Quote[];
  /** The members who declined to quote, and have not quoted since. */
  passed?: string[];
  customers: CustomerOrder[];
  established?: Established;
  /** The underlying's price that a move is measured from. */
  reference?: Price;
  proposal?: Price;
  proposedAt?: number;
  awaiting?: EventOf<"CrossProposed">["awaiting"];
  responses: Response[];
  claim?: number;
  lapse?: Lapse;
};

export type Report = Omit<FieldsOf<"TradedOtherwise">, "due" | "legPricing"> & { enteredAt: number };

/** What one round traded: the split that was due, and what the broker reported if the crowd did otherwise. */
export type Trade = {
  /** The ticket as it stood then. */
  ticket: Ticket;
  round: Round;
  due?: Due;
  legPricing?: LegPricing;
  executedAt?: number;
  throughAway?: Price;
  awayMarket?: Market;
  /** The feed's quotes when the trade was recorded. */
  fedQuotes?: FedQuote[];
  report?: Report;
  /** The fills that were recorded until the broker said that it did not trade. */
  voided?: TradeFill[];
  /** The fills that each of the broker's reports took the place of, oldest first. */
  replaced?: { fills: TradeFill[]; contraFills: TradeFill[] }[];
  /** What an official has put in place of the fills. Empty if the trade is nullified. */
  adjustment?: TradeFill[];
  adjustedContraFills?: TradeFill[];
  adjustedPrice?: Price;
  /** A package's leg prices at the net prices that rulings have given it. */
  adjustedNets?: LegPricing["nets"];
};

export type TradeFill = { id: string; party: Party; quantity: number; price: Price };

/** A change of mind that an official should hear of. `reversed` is the entry that it undid, if it is an Undo. */
export type Correction = {
  sequence: number;
  reversed?: number;
  kind:
    | "revived"
    | "reopened"
    | "changed-split"
    | "after-proposal"
    | "customer-cut"
    | "report-withdrawn"
    | "void-withdrawn";
};

/** An official's cancellation of a ticket or, with a `broker`, its reassignment. */
export type Intervention = { official: string; at: number; reason: string; broker?: string; tradesBefore: number };

/** When a leg's market was noted, and the underlying's price then or first noted after. */
type LegNote = { at: number; underlying?: Price };

export type Cross = {
  number: number;
  receivedAt: number;
  ticket: Ticket;
  phase: Phase;
  roundsAsked: number;
  round?: Round;
  /** The last round in which a cross was proposed, even if that was undone, and the customers' orders noted by then. */
  announced?: { round: number; customers: string[] };
  /** While there is no round: the customers' orders that the next one starts with. */
  resting?: RestingOrder[];
  underlying?: { price: Price; at: number };
  awayMarket?: Market;
  /** By the leg's place on the ticket. */
  legMarkets: (LegMarket | undefined)[];
  legNotes: (LegNote | undefined)[];
  /** The feed's fresh quotes, the symbols whose markets here are the feed's, and where it has ever shown customers. */
  fed?: { quotes: FedQuote[]; symbols: string[]; booked: BookLevel[] };
  trades: Trade[];
  disputes: Dispute[];
  corrections: Correction[];
  /** The names of all who have been its broker. `brokerOf` says whose it is. */
  brokers: string[];
  interventions: Intervention[];
  /** Set if it was staged away from its floor. */
  offFloor?: NonNullable<EventOf<"TicketStaged">["offFloor"]> & { isHandedIn?: boolean };
  /** `at` is the handover, by the floor's clock. `lastAt` is the device's last stamp. */
  handover?: { at: number; lastAt: number; hasOtherRules: boolean; wasTakenAway?: boolean };
  /** The linked ticket that carried this order on. */
  continuedAs?: { cross: string; number: number };
  /** The order traded both on the floor and under a linked ticket. */
  isDouble?: boolean;
  /** What Undo would reverse, and the state that it would restore. */
  undo?: { sequence: number; event: CrossEvent; before: Cross };
  last: { sequence: number; at: number; clock: number };
};

export function isMarketInEffect(phase: Phase): boolean {
  return phase === "in-effect" || phase === "proposed";
}

export function isTakingQuotes(phase: Phase): boolean {
  return phase === "requested" || isMarketInEffect(phase);
}

export function hasTraded(phase: Phase): boolean {
  return phase === "executed" || phase === "traded-otherwise";
}

export function tradeOf({ trades }: Cross, round: number): Trade | undefined {
  return trades.find((trade) => trade.round.number === round);
}

/** The fills as they traded, before any ruling. */
export function tradedFills(trade: Trade): TradeFill[] {
  return trade.report?.fills ?? trade.due?.outcome.fills ?? [];
}

/** The fills that count against the order: those that traded, even if nullified since, or a voided trade's that a ruling restored. */
export function workedFills(trade: Trade): TradeFill[] {
  return isVoid(trade) ? (trade.adjustment ?? []) : tradedFills(trade);
}

/** The fills that stand, after any ruling. */
export function fillsOf(trade: Trade): TradeFill[] {
  return trade.adjustment ?? tradedFills(trade);
}

/** Whether the broker has said that it did not trade after all. */
export function isVoid({ report }: Trade): boolean {
  return report?.fills.length === 0;
}

export function endsInVoid({ phase, trades }: Cross): boolean {
  const last = trades.at(-1);
  return phase === "traded-otherwise" && last !== undefined && isVoid(last) && !last.adjustment?.length;
}

/** What the crowd took from the contra order on the floor. */
export function contraFillsOf(trade: Trade): TradeFill[] {
  const { report, due } = trade;
  if (!report) return due?.outcome.contraFills ?? [];
  if (report.contraFills || isVoid(trade) || !due) return report.contraFills ?? [];
  return contraFillsBeside(report.fills, due);
}

/** The crowd's due fills against the contra order, cut down to what the reported fills left of that order. */
function contraFillsBeside(fills: readonly TradeFill[], { situation, outcome }: Due): TradeFill[] {
  const size = situation.contra.quantity ?? situation.order.quantity;
  let left = size - sum(fills, ({ party, quantity }) => (party === "firm" ? quantity : 0));
  return outcome.contraFills.flatMap(({ id, party, quantity: due, price }) => {
    const quantity = Math.min(due, left);
    left -= quantity;
    return quantity > 0 ? { id, party, quantity, price } : [];
  });
}

export function tradedAtOf({ report, executedAt, round }: Trade): number {
  return report?.tradedAt ?? executedAt ?? round.requestedAt;
}

export function priceOfTrade(trade: Trade): Price | undefined {
  return trade.report?.price ?? trade.due?.situation.price;
}

export function totalsOfTrade(trade: Trade): Totals {
  return totalsOf(trade.round.quantity, workedFills(trade));
}

export function filled(cross: Cross): number {
  const traded = totalQuantity(cross.trades.flatMap(tradedFills));
  // A ruling can restore a voided trade whose contracts have traded again since, so the count stops at the order's size.
  return Math.max(traded, Math.min(cross.ticket.quantity, totalQuantity(cross.trades.flatMap(workedFills))));
}

export function remaining(cross: Cross): number {
  return cross.ticket.quantity - filled(cross);
}

export function contraUsedBy(trade: Trade): number {
  return totalsOfTrade(trade).firm + totalQuantity(contraFillsOf(trade));
}

export function contraUsed(cross: Cross): number {
  return sum(cross.trades, contraUsedBy);
}

export function contraRemaining(cross: Cross): number {
  return totalQuantity(contraOrdersOf(cross.ticket)) - contraUsed(cross);
}

/** A package may be executed at its net price, and have its legs priced afterwards. */
export function lacksLegPrices(trade: Trade): boolean {
  const isPriced = trade.legPricing || trade.adjustedNets?.some(({ net }) => net === trade.adjustedPrice);
  return isNet(trade.ticket) && !isPriced && fillsOf(trade).length > 0 && !isVoid(trade);
}

/** Whether the broker still has something to do with it. */
export function isLive(cross: Cross): boolean {
  return cross.phase !== "cancelled" && remaining(cross) > 0;
}
