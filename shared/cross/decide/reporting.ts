import { accept, type Refused, refuse } from "../../base/result.ts";
import { decimal, priceOf } from "../../market/decimal.ts";
import { formatTime } from "../../market/exchange-time.ts";
import { formatQuantity as count, totalQuantity } from "../../market/quantity.ts";
import type { CommandOf } from "../model/commands.ts";
import {
  type Cross,
  contraRemaining,
  hasTraded,
  isVoid,
  priceOfTrade,
  type Report,
  type Round,
  remaining,
  type Trade,
  type TradeFill,
  tradedAtOf,
  tradedFills,
  tradeOf,
} from "../model/state.ts";
import { isNet, type Ticket } from "../model/ticket.ts";
import { priceLegs } from "../pricing/leg-pricing.ts";
import { splitAt } from "../pricing/split.ts";
import { CONTRA_NOT_A_CUSTOMERS, type Decision, mayDo } from "./decision.ts";

const DISPUTED = refuse("out-of-turn", "This trade has been disputed, so only an official can change it.");
const NOT_POSITIVE = "A price must be above zero.";

/** What makes fills impossible, whether a broker reports them or an official rules them. */
export function validateFills(ticket: Ticket, fills: readonly TradeFill[]): Refused | undefined {
  if (fills.some(({ id }) => id.trim() === "")) return refuse("invalid", "Each fill needs its party's name.", "fills");
  if (ticket.contra.kind === "none" && fills.some(({ party }) => party === "firm"))
    return refuse("invalid", "This ticket has no contra order, so none can have traded.", "fills");
  const isPriced = isNet(ticket) || fills.every(({ price }) => decimal(price).gt(0));
  return isPriced ? undefined : refuse("invalid", NOT_POSITIVE, "price");
}

function isDisputed({ disputes }: Cross, round: Round): boolean {
  return disputes.some((dispute) => dispute.round === round.number);
}

export function validateContraFills(
  cross: Cross,
  round: Round,
  { fills, contraFills = [] }: Pick<Report, "fills" | "contraFills">,
): Refused | undefined {
  if (contraFills.length === 0) return undefined;
  if (cross.ticket.contra.kind !== "customer") return CONTRA_NOT_A_CUSTOMERS;
  if (contraFills.some(({ party }) => party === "firm"))
    return refuse("invalid", "The contra order cannot trade with itself.", "fills");
  const size = contraRemaining({
    ...cross,
    trades: cross.trades.filter((trade) => trade.round.number !== round.number),
  });
  const used = totalQuantity([...contraFills, ...fills.filter(({ party }) => party === "firm")]);
  return used > size
    ? refuse("invalid", `These take ${count(used)} from the contra order, which was for ${count(size)}.`, "fills")
    : undefined;
}

/** The trade was made by voice, so no rule bars it here. It only has to be possible. */
export function reportTrade(
  cross: Cross,
  round: Round,
  { type, ...report }: CommandOf<"reportTrade">,
  now: number,
): Decision {
  if (isDisputed(cross, round)) return DISPUTED;
  const { fills, contraFills = [] } = report;
  const total = totalQuantity(fills);
  if (total === 0) return refuse("invalid", "Enter the contracts that at least one party traded.", "fills");
  const earlier = tradeOf(cross, round.number);
  const corrected = earlier ? totalQuantity(tradedFills(earlier)) : 0;
  const most = Math.min(round.quantity, remaining(cross) + corrected);
  if (total > most)
    return refuse("invalid", `These add up to ${count(total)}, and the order was for ${count(most)}.`, "fills");
  if (!isNet(cross.ticket) && decimal(report.price).lte(0)) return refuse("invalid", NOT_POSITIVE, "price");
  const fault =
    validateFills(earlier?.ticket ?? cross.ticket, [...fills, ...contraFills]) ??
    validateContraFills(cross, round, report);
  if (fault) return fault;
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
  const legs = priceLegs(cross, round, report.price, fills);
  return accept([
    {
      type: "TradedOtherwise",
      ...report,
      legPricing: legs.ok ? legs.value : undefined,
      due: splits.find((split) => split.ok)?.value,
    },
  ]);
}

/** The trade that "Did not trade" would take back. */
export function voidableTrade(cross: Cross): Trade | undefined {
  const trade = cross.round && mayDo(cross, "voidTrade") ? tradeOf(cross, cross.round.number) : undefined;
  return trade && !isVoid(trade) ? trade : undefined;
}

/** "Did not trade" is recorded as a report with no fills, which every release can read. */
export function voidTrade(cross: Cross, round: Round, reason: string): Decision {
  const trade = tradeOf(cross, round.number);
  const price = trade && priceOfTrade(trade);
  if (!trade || price === undefined) return refuse("out-of-turn", "No trade is recorded for this market.");
  if (isVoid(trade)) return refuse("out-of-turn", "This is already recorded as not traded.");
  if (isDisputed(cross, round)) return DISPUTED;
  if (reason.trim() === "") return refuse("invalid", "Say why it did not trade. An official will read this.", "reason");
  return accept([{ type: "TradedOtherwise", price, fills: [], tradedAt: tradedAtOf(trade), reason }]);
}
