import type { Price } from "../../market/decimal.ts";
import type { Dispute, Ruling, RulingDecision } from "./dispute.ts";
import { type Cross, contraFillsOf, isVoid, priceOfTrade, type Trade, type TradeFill, tradeOf } from "./state.ts";

// How a trade stands once officials have ruled on it.

export function disputesOf({ disputes }: Cross, { round }: Trade): Dispute[] {
  return disputes.filter((dispute) => dispute.round === round.number);
}

/** The rulings on a trade that have not been reversed, in the order that they were made. */
export function rulingsOn(cross: Cross, trade: Trade): Ruling[] {
  return disputesOf(cross, trade)
    .flatMap(({ ruling }) => ruling ?? [])
    .sort((one, other) => one.sequence - other.sequence);
}

/** The ruling that last changed a trade. */
export function standingRuling(cross: Cross, trade: Trade): Ruling | undefined {
  return rulingsOn(cross, trade).findLast(({ decision }) => decision !== "uphold");
}

export function standingPrice(trade: Trade): Price | undefined {
  return trade.adjustedPrice ?? priceOfTrade(trade);
}

/** The crowd's fills against the contra order. They follow the trade to a new price, and a nullified trade has none. */
export function standingContraFills(trade: Trade): TradeFill[] {
  if (trade.adjustment?.length === 0) return [];
  if (trade.adjustedContraFills) return trade.adjustedContraFills;
  const price = trade.adjustedPrice;
  return price === undefined ? contraFillsOf(trade) : contraFillsOf(trade).map((fill) => ({ ...fill, price }));
}

export function upheldBy(
  cross: Cross,
  { dispute, decision }: { dispute: number; decision: RulingDecision },
): Ruling["upholds"] {
  const trade = tradeOf(cross, cross.disputes[dispute - 1]?.round ?? 0);
  if (decision !== "uphold" || !trade) return undefined;
  if (trade.adjustment) return trade.adjustment.length > 0 ? "adjustment" : "nullification";
  return isVoid(trade) ? "void" : undefined;
}
