import { sum } from "../../base/lists.ts";
import { capitalized } from "../../base/text.ts";
import { type Ruling, rulingInWords } from "../../cross/model/dispute.ts";
import { disputesOf } from "../../cross/model/standing.ts";
import { type Cross, type Trade, tradedFills } from "../../cross/model/state.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { changesBy } from "../adjustment.ts";
import type { RegisterEntry, TradeFacts } from "./facts.ts";

export const ACT_NAMES: Record<RegisterEntry["act"], string> = {
  uphold: "Upheld",
  adjust: "Adjusted",
  nullify: "Nullified",
  reverse: "Reversed a ruling",
  open: "Awaits a ruling",
};

/** How a ruling left the trade, against what had traded. */
function effectOf(ruling: Ruling, trade: Trade): string {
  const { fills } = ruling;
  const traded = tradedFills(trade);
  if (!fills) return `The ${rulingInWords(ruling).object} stands`;
  if (fills.length === 0) return `${formatQuantity(sum(traded, ({ quantity }) => quantity))} contracts undone`;
  return capitalized(changesBy(trade, ruling).join("; ")) || "The fills are as they traded";
}

/** Every ruling on a trade, every reversal, and each dispute that is still open. */
export function registerOf(cross: Cross, trade: Trade): RegisterEntry[] {
  return disputesOf(cross, trade).flatMap(({ number, by, isOwnMotion, question, claim, at, reversed, ruling }) => {
    const about = { dispute: number, by, isOwnMotion, question, claim, isReversed: false };
    const entryOf = (made: Ruling): RegisterEntry => {
      const { decision: act, at, official, reasons } = made;
      return { ...about, act, at, official, reasons, effect: effectOf(made, trade) };
    };
    return [
      ...reversed.flatMap(({ ruling: undone, ...reversal }): RegisterEntry[] => [
        { ...entryOf(undone), isReversed: true },
        {
          ...about,
          act: "reverse",
          at: reversal.at,
          official: reversal.official,
          reasons: reversal.reasons,
          effect: `${undone.official}'s ruling is set aside`,
        },
      ]),
      ruling ? entryOf(ruling) : { ...about, act: "open", at: reversed.at(-1)?.at ?? at, effect: "" },
    ];
  });
}

export type RegisterLine = RegisterEntry & { trade: TradeFacts };

/** The register of these trades, the latest entry first. */
export function registerIn(trades: readonly TradeFacts[]): RegisterLine[] {
  return trades
    .flatMap((trade) => trade.register.map((entry) => ({ ...entry, trade })))
    .sort((one, other) => one.at - other.at)
    .reverse();
}
