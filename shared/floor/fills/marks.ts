import { isSame } from "../../base/canonical.ts";
import { keysOf } from "../../base/lists.ts";
import { capitalized, listed } from "../../base/text.ts";
import { rulingInWords } from "../../cross/model/dispute.ts";
import { styleOf } from "../../market/increments.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity } from "../../market/quantity.ts";
import {
  allDisputes,
  type CrowdDispute,
  type CrowdFill,
  type CrowdTrade,
  dealIn,
  standingFills,
} from "../crowd-trade.ts";
import type { CrowdRequest } from "../request.ts";

export const MARK_NAMES = {
  void: "Did not trade",
  nullified: "Nullified",
  adjusted: "Changed by a ruling",
  corrected: "Changed by the broker",
  doubled: "Executed twice",
  disputed: "In dispute",
  unpriced: "Legs not priced yet",
  "off-floor": "Entered off the floor",
} as const;
export type Mark = keyof typeof MARK_NAMES;

/** Whether the ruling that stands gives the member something else than they traded. */
export function isAdjusted({ adjusted, fills }: CrowdTrade): boolean {
  return adjusted !== undefined && !isSame(dealIn(adjusted), dealIn(fills));
}

/** What a member should know before they book a fill, the weightiest first. */
export function marksOf(trade: CrowdTrade): Mark[] {
  const isChanged = isAdjusted(trade);
  const marks: Record<Mark, boolean> = {
    void: trade.voided !== undefined && !isChanged,
    nullified: isChanged && trade.isNullified === true,
    adjusted: isChanged && !trade.isNullified,
    corrected: trade.replaced !== undefined,
    doubled: trade.isDouble === true,
    disputed: allDisputes(trade).some(({ ruling }) => !ruling),
    unpriced: trade.legs.length > 1 && standingFills(trade).some(({ legPrices }) => !legPrices),
    "off-floor": trade.offFloor !== undefined,
  };
  return keysOf(marks).filter((mark) => marks[mark]);
}

/** "Sold 300 at 5 1/4". It is empty if there are no fills. */
export function dealInWords(fills: readonly CrowdFill[], { increments }: CrowdRequest): string {
  const words = dealIn(fills).map(
    ({ side, quantity, price }) =>
      `${side === "buy" ? "bought" : "sold"} ${formatQuantity(quantity)} at ${formatPrice(price, styleOf(increments))}`,
  );
  return capitalized(listed(words));
}

/** An official's last word on a dispute, with the reasons. */
export function decisionInWords({ ruling, reversal }: CrowdDispute): string | undefined {
  if (!ruling) return reversal && `${reversal.official} reversed the ruling: “${reversal.reasons}”`;
  const { verb, object } = rulingInWords(ruling);
  return `${ruling.official} ${verb} the ${object}: ${ruling.reasons}`;
}
