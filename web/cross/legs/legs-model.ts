import type { LegMarket } from "../../../shared/allocation/complex/case.ts";
import type { Ground } from "../../../shared/allocation/complex/priority.ts";
import { subjectOf } from "../../../shared/cross/entry/editors/editors.ts";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import type { View } from "../../../shared/cross/entry/view.ts";
import type { LegPricing } from "../../../shared/cross/model/events.ts";
import { lacksLegPrices, tradedFills } from "../../../shared/cross/model/state.ts";
import {
  isLegStale,
  legPricer,
  legsWithoutMarket,
  priceLegsOf,
  takesLegMarkets,
  withPriority,
} from "../../../shared/cross/pricing/leg-pricing.ts";
import { decimal, type Price } from "../../../shared/market/decimal.ts";
import { briefLeg, isStock, legsFor } from "../../../shared/market/legs.ts";
import type { PriceStyle } from "../../../shared/market/price.ts";
import type { Side } from "../../../shared/market/side.ts";
import { tradeShown } from "../split/shown.ts";

export type LegModel = {
  name: string;
  side: Side;
  ratio: number;
  style: PriceStyle;
  market?: LegMarket;
  notedAt?: number;
  isStale: boolean;
  price?: Price;
  isSelected: boolean;
};

/** Whether the order has priority or, if its legs cannot be priced, why. `nearest` are the net prices that would have it. */
export type VerdictModel = { nearest: Price[]; style: PriceStyle } & (
  | { ground: Ground; counterparties: number }
  | { ground?: undefined; trouble: string }
);

export type LegsModel = { legs: LegModel[]; verdict?: VerdictModel; isOpen: boolean; isBarred: boolean };

function pricingShown(view: View): LegPricing | undefined {
  const trade = tradeShown(view);
  const pricing = trade && lacksLegPrices(trade) ? priceLegsOf(view.cross, trade) : view.priced?.legs;
  return trade?.legPricing ?? (pricing?.ok ? pricing.value : undefined);
}

function nearestInMarket({ cross, priced }: View): Price[] {
  const pricer = priced && legPricer(cross, priced.round);
  if (!priced || !pricer?.ok) return [];
  return pricer.value
    .nearestWithPriority(priced.price)
    .filter((price) => decimal(price).gte(priced.market.bid) && decimal(price).lte(priced.market.offer));
}

function verdictOf(view: View): VerdictModel | undefined {
  const { priced, style } = view;
  const trade = tradeShown(view);
  const nets = pricingShown(view)?.nets;
  const net = nets?.find(({ priority }) => !priority) ?? nets?.[0];
  if (net) {
    const fills = trade ? tradedFills(trade) : priced?.split.ok ? priced.split.value.outcome.fills : [];
    const counterparties = new Set(fills.map(({ id }) => id)).size;
    return { ground: net.ground, counterparties, nearest: net.priority ? [] : nearestInMarket(view), style };
  }
  if (!priced || priced.legs.ok) return undefined;
  return { trouble: priced.legs.refusal.message, nearest: nearestInMarket(view), style };
}

export function legsOf({ view, state }: Screen): LegsModel {
  const subject = subjectOf(view, state);
  const { cross, priced } = view;
  const prices = pricingShown(view)?.nets[0]?.legPrices;
  const isOpen = takesLegMarkets(cross);
  const isPriced = cross.phase === "proposed" && legsWithoutMarket(cross).length === 0;
  return {
    legs: legsFor(cross.ticket.side, cross.ticket.legs).map((leg, index) => ({
      name: briefLeg(leg),
      side: leg.side,
      ratio: leg.ratio,
      style: isStock(leg) ? "decimal" : view.style,
      market: cross.legMarkets[index],
      notedAt: isOpen ? cross.legNotes[index]?.at : undefined,
      isStale: isOpen && isLegStale(cross, index),
      price: prices?.[index],
      isSelected: subject?.kind === "leg" && subject.index === index,
    })),
    verdict: verdictOf(view),
    isOpen,
    isBarred: isPriced && priced !== undefined && !withPriority(priced.legs).ok && subject?.kind !== "leg",
  };
}
