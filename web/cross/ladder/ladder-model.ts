import type { Screen } from "../../../shared/cross/entry/session.ts";
import type { View } from "../../../shared/cross/entry/view.ts";
import { type LadderRange, ladderRange, type Rung, rungAt } from "../../../shared/cross/pricing/ladder.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { formatDollars, type PriceStyle } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";

const BARRED_NOTES: Record<string, string> = {
  "off-increment": "Off the increment",
  "through-limit": "Through a limit",
  "outside-market": "Through a better order",
  "must-improve": "No guarantee: must improve",
  "customer-ahead": "A customer is ahead",
};

export type LadderModel = {
  range?: LadderRange;
  picked?: Price;
  style: PriceStyle;
  isOpen: boolean;
  claim: string;
  hasLongFigures: boolean;
};

/** What a rung says beside its price: the firm's guarantee and the customer's saving, or a note in their place. */
export type RungTerms = { firm?: string; saving?: string; note?: string; isBarred?: boolean };

export function ladderOf({ view: { cross, priced, open, style }, state }: Screen): LadderModel {
  return {
    range: priced && ladderRange(cross, priced.round, priced.market, state.ladderCentre),
    picked: priced?.price,
    style,
    isOpen: open !== undefined,
    claim: open?.claim === undefined ? "Claim less" : `Claim: ${formatQuantity(open.claim)}`,
    hasLongFigures: cross.ticket.quantity > 9999,
  };
}

function rungTerms(rung: Rung): RungTerms {
  if (rung.barred) return { note: BARRED_NOTES[rung.barred.code] ?? "Not allowed", isBarred: true };
  if (rung.endsMarket) return { note: `Ends the market: ${rung.endsMarket.by} answered` };
  if (rung.legTrouble) return { note: rung.legTrouble };
  return { firm: formatQuantity(rung.firmGuarantee), saving: formatDollars(rung.saving) };
}

export function termsAt({ cross, priced }: View, prices: readonly Price[]): Partial<Record<Price, RungTerms>> {
  if (!priced) return {};
  return Object.fromEntries(
    prices.map((price) => [price, rungTerms(rungAt(cross, priced.round, priced.market, price))]),
  );
}
