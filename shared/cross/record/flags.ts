import { decimal } from "../../market/decimal.ts";
import { type Cross, isVoid, lacksLegPrices, type Trade } from "../model/state.ts";
import { bookSkippedBy } from "../pricing/skipped-book.ts";
import { awayQuotePassed } from "../pricing/split.ts";
import { differencesFromDue } from "./difference.ts";
import { doubtsAbout } from "./doubts.ts";
import { silenceIn } from "./hearing.ts";

/** Reasons for an official to look at a cross. Its summary stores them, so that officials can search by them. */
export const FLAGS = [
  "open-dispute",
  "double-execution",
  "traded-otherwise",
  "differs",
  "after-lapse",
  "through-away",
  "skipped-customer",
  "correction",
  "off-floor",
  "ruled",
  "did-not-trade",
  "doubtful-handover",
  "legs-unpriced",
  "no-priority",
  "crowd-not-heard",
  "no-split",
  "other-price",
] as const;
export type Flag = (typeof FLAGS)[number];

function isAfterLapse({ round: { lapse }, report }: Trade): boolean {
  return lapse !== undefined && report !== undefined && report.tradedAt >= lapse.at;
}

/** A report keeps its price as it was sent, so "2.10" must count as the 2.1 that was proposed. */
export function isAtOtherPrice({ report, due }: Trade): boolean {
  return report !== undefined && due !== undefined && !decimal(report.price).eq(due.situation.price);
}

function lacksPriority({ legPricing }: Trade): boolean {
  return legPricing?.nets.some(({ priority }) => !priority) ?? false;
}

export function awayQuoteOf(trade: Trade): string | undefined {
  return trade.report ? awayQuotePassed(trade, trade.report.price) : trade.throughAway;
}

/** Whether a noted customer was reported short while others traded. */
export function shortsCustomer(lines: ReturnType<typeof differencesFromDue>): boolean {
  return (
    lines.some(({ party, traded, due }) => party === "customer" && traded < due) &&
    lines.some(({ party, traded }) => party !== "customer" && traded > 0)
  );
}

function flagsOfTrade(trade: Trade): Partial<Record<Flag, boolean>> {
  if (isVoid(trade)) return { "did-not-trade": true };
  const lines = trade.report && trade.due ? differencesFromDue(trade) : [];
  return {
    "traded-otherwise": trade.report !== undefined,
    differs: lines.some(({ traded, due }) => traded !== due),
    "legs-unpriced": lacksLegPrices(trade),
    "no-priority": lacksPriority(trade),
    "crowd-not-heard": silenceIn(trade)?.isHasty,
    "no-split": trade.report && !trade.due,
    "other-price": isAtOtherPrice(trade),
    "after-lapse": isAfterLapse(trade),
    "through-away": awayQuoteOf(trade) !== undefined,
    "skipped-customer": shortsCustomer(lines) || bookSkippedBy(trade) !== undefined,
  };
}

/** Whether a cross has had no ruling on a doubt, a reported trade or legs that lack priority. Each trade needs its own. */
export function awaitsRuling(cross: Cross): boolean {
  const ruled = cross.disputes.flatMap(({ round, ruling }) => (ruling ? [round] : []));
  const isInDoubt = cross.isDouble || doubtsAbout(cross).length > 0;
  return (
    (isInDoubt && ruled.length === 0) ||
    cross.trades.some((trade) => (trade.report || lacksPriority(trade)) && !ruled.includes(trade.round.number))
  );
}

/** The flags of a whole cross or, with `only`, those of that one trade. */
export function flagsOf(cross: Cross, only?: Trade): Flag[] {
  const { trades, disputes, corrections, isDouble, offFloor } = cross;
  const own = {
    "open-dispute": disputes.some(({ ruling }) => !ruling),
    ruled: disputes.some(({ ruling }) => ruling),
    correction: corrections.length > 0,
    "double-execution": isDouble,
    "off-floor": offFloor !== undefined,
    "doubtful-handover": doubtsAbout(cross).length > 0,
  };
  const all: Partial<Record<Flag, boolean>>[] = only ? [flagsOfTrade(only)] : [own, ...trades.map(flagsOfTrade)];
  return FLAGS.filter((flag) => all.some((each) => each[flag]));
}
