import type { Result } from "../../base/result.ts";
import type { Price } from "../../market/decimal.ts";
import { rootOf } from "../../market/legs.ts";
import { isWithin, type Market } from "../../market/market.ts";
import { formatPrice, type PriceStyle } from "../../market/price.ts";
import type { Due, LegPricing } from "../model/events.ts";
import {
  DEFAULT_USUAL_SIZE,
  defaultClass,
  type Member,
  type OptionClass,
  styleOfClass,
} from "../model/option-class.ts";
import { type Cross, isTakingQuotes, type Round } from "../model/state.ts";
import { crowdMarket } from "../pricing/crowd-market.ts";
import { openingPrice } from "../pricing/ladder.ts";
import { priceLegsIfKnown } from "../pricing/leg-pricing.ts";
import { type SkippedBook, skippedBook } from "../pricing/skipped-book.ts";
import { splitAt } from "../pricing/split.ts";

/** All that the cross screen's panels need, worked out once for each change. */
export type View = {
  cross: Cross;
  /** The class as it is now. Its roster may have grown since the request. */
  liveClass: OptionClass;
  /** The class that governs: fixed at the request. */
  optionClass: OptionClass;
  members: Member[];
  style: PriceStyle;
  show: (price: Price) => string;
  /** The round, while it takes quotes. */
  open?: Round;
  /** Once the crowd has made a market: the proposed or picked price, and the split at that price. */
  priced?: {
    round: Round;
    market: Market;
    price: Price;
    split: Result<Due>;
    legs: Result<LegPricing | undefined>;
    skipped?: SkippedBook;
  };
};

function pricedAt(cross: Cross, round: Round, picked: Price | undefined): View["priced"] {
  const found = crowdMarket(round);
  if (!found.ok) return undefined;
  const market = found.value;
  const isPickInside = picked !== undefined && isWithin(market, picked);
  const price = round.proposal ?? (isPickInside ? picked : openingPrice(cross, round, market));
  const split = splitAt(cross, round, price);
  return {
    round,
    market,
    price,
    split,
    legs: priceLegsIfKnown(cross, round, price, split.ok ? split.value.outcome.fills : []),
    skipped: split.ok
      ? skippedBook(cross.fed?.quotes, round, split.value.situation, split.value.outcome.totals.customer)
      : undefined,
  };
}

/** A memoized price formatter, since a crowd's badges show the same few prices many times over. */
function formatterFor(style: PriceStyle): View["show"] {
  const texts = new Map<Price, string>();
  return (price) => {
    const text = texts.get(price) ?? formatPrice(price, style);
    texts.set(price, text);
    return text;
  };
}

export function viewOf(cross: Cross, classes: readonly OptionClass[], picked: Price | undefined): View {
  const root = rootOf(cross.ticket.legs);
  const { round } = cross;
  const liveClass = classes.find((each) => each.root === root) ?? defaultClass(root);
  const optionClass = round?.optionClass ?? liveClass;
  const members = new Map(optionClass.roster.map((member) => [member.badge, member]));
  for (const member of liveClass.roster)
    members.set(member.badge, { ...member, role: members.get(member.badge)?.role ?? member.role });
  for (const { badge, role } of [...(round?.quotes ?? []), ...(round?.responses ?? [])]) {
    members.set(badge, { badge, role, usualSize: members.get(badge)?.usualSize ?? DEFAULT_USUAL_SIZE });
  }
  const style = styleOfClass(optionClass);
  const open = isTakingQuotes(cross.phase) ? round : undefined;
  const priced = open && pricedAt(cross, open, picked);
  return {
    cross,
    liveClass,
    optionClass,
    members: [...members.values()],
    style,
    show: formatterFor(style),
    open,
    priced,
  };
}
