import { validateLegMarket } from "../../allocation/complex/case.ts";
import { accept, refuse } from "../../base/result.ts";
import { decimal, type Price, priceOf } from "../../market/decimal.ts";
import { CABINET_PRICE, type Increments, isOnIncrement } from "../../market/increments.ts";
import type { Market } from "../../market/market.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity } from "../../market/quantity.ts";
import type { CommandOf } from "../model/commands.ts";
import type { Identity } from "../model/dispute.ts";
import type { EventOf } from "../model/events.ts";
import { moveOf } from "../model/lapse.ts";
import type { OptionClass } from "../model/option-class.ts";
import { restingCustomers } from "../model/resting.ts";
import { type Cross, hasTraded, isMarketInEffect, type Quote, type Round, remaining } from "../model/state.ts";
import { isNet } from "../model/ticket.ts";
import { isContraUsedUp } from "../pricing/contra-orders.ts";
import { crowdMarket, pricesIn } from "../pricing/crowd-market.ts";
import { hasAllowedPrice } from "../pricing/ladder.ts";
import { takesLegMarkets } from "../pricing/leg-pricing.ts";
import { type Decision, type Facts, outOfTurn } from "./decision.ts";

type Request = EventOf<"MarketRequested">;

/** The quotes that the broker may confirm or move. On a floor, a member's own entries are theirs alone. */
export function brokersQuotes({ quotes }: Round, identity: Identity): Quote[] {
  return quotes.filter(({ isOwnEntry }) => !isOwnEntry || identity !== "floor");
}

/**
 * After a lapse, or for a remainder, the last quotes come back. Priority starts afresh, so all share one place.
 * On a floor, those of members who have since left the roster do not.
 */
function lastQuotes({ round, last }: Cross, facts: Facts, { settings, roster }: OptionClass): Request["quotes"] {
  if (!round || round.optionClass.settings.increments !== settings.increments) return [];
  const hasLeft = ({ badge }: Quote): boolean =>
    facts.identity === "floor" &&
    round.optionClass.roster.some((member) => member.badge === badge) &&
    !roster.some((member) => member.badge === badge);
  return brokersQuotes(round, facts.identity)
    .filter((quote) => !hasLeft(quote))
    .map(({ badge, role, bid, offer }) => ({
      badge,
      role,
      bid,
      offer,
      place: last.sequence + 1,
    }));
}

/** A cabinet order trades at a cent, even in a class whose increments are coarser. */
export function classFor({ ticket }: Pick<Cross, "ticket">, optionClass: OptionClass): OptionClass {
  const { settings } = optionClass;
  const isCabinet = decimal(ticket.limit ?? 0).eq(CABINET_PRICE) && !isOnIncrement(CABINET_PRICE, settings.increments);
  return isCabinet ? { ...optionClass, settings: { ...settings, increments: "pennies" } } : optionClass;
}

export function requestMarket(cross: Cross, facts: Facts, carriesOn = false): Decision {
  // A market that stands cannot be shopped for a better one, unless it leaves the order no price at all.
  if (isMarketInEffect(cross.phase) && hasAllowedPrice(cross)) return outOfTurn(cross);
  const quantity = remaining(cross);
  if (quantity === 0) return refuse("out-of-turn", "This order is filled.");
  if (isContraUsedUp(cross) && !carriesOn) {
    const advice = `Raise its size on the ticket to work the remaining ${formatQuantity(quantity)}.`;
    return refuse("contra-used-up", `The contra order is used up. ${advice}`, "contra.quantity");
  }
  const bringsQuotesBack = cross.phase === "lapsed" || (carriesOn && hasTraded(cross.phase));
  const optionClass = classFor(cross, facts.optionClass);
  return accept([
    {
      type: "MarketRequested",
      optionClass,
      quantity,
      quotes: bringsQuotesBack ? lastQuotes(cross, facts, optionClass) : [],
      customers: restingCustomers(cross),
    },
  ]);
}

export function adoptIncrements(cross: Cross, round: Round, increments: Increments): Decision {
  if (increments === round.optionClass.settings.increments) return accept([]);
  const stranded = isNet(cross.ticket) ? undefined : pricesIn(round).find((price) => !isOnIncrement(price, increments));
  return stranded
    ? refuse(
        "off-increment",
        `${formatPrice(stranded)} is in this market already, and the new increments do not allow it.`,
      )
    : accept([{ type: "IncrementsChanged", increments }]);
}

export function establishMarket(round: Round, now: number): Decision {
  const market = crowdMarket(round);
  if (!market.ok) return market;
  return accept([
    { type: "MarketEstablished", market: market.value, deadline: now + round.optionClass.marketLifeSeconds * 1000 },
  ]);
}

export function noteUnderlying({ phase, round }: Cross, given: Price): Decision {
  const price = priceOf(given);
  if (decimal(price).lte(0)) return refuse("invalid", "The underlying's price must be above zero.");
  const noted = { type: "UnderlyingNoted", price } as const;
  const endsMarket = isMarketInEffect(phase) && round && moveOf(round, price)?.used.gte(1);
  return accept(endsMarket ? [noted, { type: "MarketLapsed", cause: "underlying", price }] : [noted]);
}

export function noteAwayMarket(market: Market | undefined): Decision {
  if (market && decimal(market.bid).gt(market.offer))
    return refuse("invalid", "The other exchanges' bid is above their offer.");
  return accept([{ type: "AwayMarketNoted", market }]);
}

export function noteLegMarket(cross: Cross, { leg, market }: CommandOf<"noteLegMarket">): Decision {
  const { ticket } = cross;
  if (!takesLegMarkets(cross)) return outOfTurn(cross);
  const symbol = isNet(ticket) ? ticket.legs[leg]?.symbol : undefined;
  if (!symbol) return refuse("invalid", `This ticket has no leg ${leg + 1}.`);
  return validateLegMarket({ ...market, symbol }, leg) ?? accept([{ type: "LegMarketNoted", leg, market }]);
}
