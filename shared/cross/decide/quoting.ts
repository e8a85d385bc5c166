import { accept, type Refused, refuse } from "../../base/result.ts";
import { decimal, type Price, priceOf } from "../../market/decimal.ts";
import { isOnIncrement, tickAt } from "../../market/increments.ts";
import { formatPrice } from "../../market/price.ts";
import { advantage, opposite, quoteSide, SIDES, type Side } from "../../market/side.ts";
import { type CommandOf, MAX_CUSTOMER_ORDERS } from "../model/commands.ts";
import type { CrossEvent } from "../model/events.ts";
import { improves } from "../model/lapse.ts";
import { CUSTOMER_NAMES, MAX_MEMBERS, type Member, styleOfClass } from "../model/option-class.ts";
import type { Cross, Quote, Round } from "../model/state.ts";
import { isNet } from "../model/ticket.ts";
import { interestAt } from "../pricing/split.ts";
import { CONTRA_NOT_A_CUSTOMERS, type Decision } from "./decision.ts";

function validatePrice(cross: Cross, { optionClass }: Round, side: Side, price: Price): Refused | undefined {
  if (isNet(cross.ticket)) return undefined;
  const value = decimal(price);
  if (value.lt(0) || (side === "sell" && value.isZero())) {
    return refuse("invalid", side === "buy" ? "A bid cannot be negative." : "An offer must be above zero.");
  }
  const { increments } = optionClass.settings;
  if (isOnIncrement(value, increments)) return undefined;
  const [shown, tick] = [value, tickAt(value, increments)].map((each) => formatPrice(each, styleOfClass(optionClass)));
  return refuse("off-increment", `${shown} is not a multiple of ${tick}, this class's increment at that price.`);
}

function validateMember(round: Round, { badge, role }: Pick<Member, "badge" | "role">): Refused | undefined {
  const known = [...round.optionClass.roster, ...round.quotes, ...round.responses];
  const clash = known.find((member) =>
    member.badge === badge ? member.role !== role : role === "dpm" && member.role === "dpm",
  );
  if (clash)
    return refuse(
      "invalid",
      clash.badge === badge
        ? `${badge} had another role when this market was requested.`
        : `${clash.badge} is this class's DPM.`,
    );
  const badges = new Set([badge, ...known.map((member) => member.badge)]);
  return badges.size > 2 * MAX_MEMBERS
    ? refuse("invalid", `A crowd holds at most ${2 * MAX_MEMBERS} members.`)
    : undefined;
}

function placeFor(
  cross: Cross,
  others: readonly { badge: string; place: number }[],
  togetherWith: string | undefined,
): number {
  return others.find(({ badge }) => badge === togetherWith)?.place ?? cross.last.sequence + 1;
}

function improvedBy(by: string, price: Price): CrossEvent {
  return { type: "MarketLapsed", cause: "improved", by, price };
}

/** Once the market is in, a quote may only grow or improve. */
function backsAway(earlier: Quote, quote: Pick<Quote, "bid" | "offer">): boolean {
  return SIDES.some((side) => {
    const [was, is] = [earlier[quoteSide(side)], quote[quoteSide(side)]];
    if (!was || !is) return was !== undefined;
    return was.price === is.price ? is.size < was.size : advantage(side, is.price, was.price) > 0;
  });
}

export function enterQuote(cross: Cross, round: Round, command: CommandOf<"enterQuote">): Decision {
  const { badge, role, togetherWith } = command;
  const [bid, offer] = [command.bid, command.offer].map((half) => half && { ...half, price: priceOf(half.price) });
  const fault =
    validateMember(round, command) ??
    (bid && validatePrice(cross, round, "buy", bid.price)) ??
    (offer && validatePrice(cross, round, "sell", offer.price));
  if (fault) return fault;
  if (bid && offer && decimal(bid.price).gte(offer.price))
    return refuse("invalid", `${badge}'s bid must be below their offer.`);
  const firm = round.established?.quotes.find((quote) => quote.badge === badge);
  if (firm && backsAway(firm, { bid, offer })) {
    return refuse(
      "firm-quote",
      `${badge}'s quote is firm while the market stands. If it was entered wrongly, undo back to it.`,
    );
  }

  // A member keeps their place for as long as their price against the order stays the same.
  const earlier = round.quotes.find((quote) => quote.badge === badge);
  const half = quoteSide(opposite(cross.ticket.side));
  const keepsPlace = earlier && !togetherWith && earlier[half]?.price === { bid, offer }[half]?.price;
  const place = keepsPlace ? earlier.place : placeFor(cross, round.quotes, togetherWith);
  const entered = { type: "QuoteEntered", badge, role, bid, offer, place } as const;
  const market = round.established?.market;
  if (market && offer && improves(market, "sell", offer.price))
    return accept([entered, improvedBy(badge, offer.price)]);
  if (market && bid && improves(market, "buy", bid.price)) return accept([entered, improvedBy(badge, bid.price)]);
  return accept([entered]);
}

function freshId(round: Round, standing: "book" | "crowd"): string {
  const taken = new Set([...round.customers, ...(round.established?.customers ?? [])].map(({ id }) => id));
  for (let number = 1; ; number++) {
    const id = CUSTOMER_NAMES[standing] + (number > 1 ? `-${number}` : "");
    if (!taken.has(id)) return id;
  }
}

export function noteCustomerOrder(cross: Cross, round: Round, command: CommandOf<"noteCustomerOrder">): Decision {
  const { standing, side, size } = command;
  const price = priceOf(command.price);
  const earlier = round.customers.find(({ id }) => id === command.id);
  if (!earlier && (command.id !== undefined || size === 0))
    return refuse("invalid", "That customer order is no longer noted.");
  if (!earlier && round.customers.length >= MAX_CUSTOMER_ORDERS) {
    return refuse(
      "invalid",
      `A cross holds at most ${MAX_CUSTOMER_ORDERS} customer orders. Add to one at the same price.`,
    );
  }
  if (earlier && earlier.standing !== standing)
    return refuse("invalid", "Remove this order, and note it again where it now stands.");
  const fault = size > 0 && validatePrice(cross, round, side, price);
  if (fault) return fault;

  const isUnmoved = earlier?.price === price && earlier.side === side;
  const id = earlier?.id ?? freshId(round, standing);
  const noted = {
    type: "CustomerOrderNoted",
    id,
    standing,
    side,
    price,
    size,
    place: isUnmoved ? earlier.place : cross.last.sequence + 1,
  } as const;
  const isNewInterest = size > (isUnmoved ? earlier.size : 0);
  const matchesProposal = standing === "crowd" && price === round.proposal;
  const endsMarket =
    round.established && isNewInterest && !matchesProposal && improves(round.established.market, side, price);
  return accept(endsMarket ? [noted, improvedBy(id, price)] : [noted]);
}

/** A better response is that member's new quote, which is how it comes back when the broker asks again. */
function asQuote(
  cross: Cross,
  round: Round,
  { badge, role, side, size }: CommandOf<"enterResponse">,
  price: Price,
): CrossEvent {
  const other = round.quotes.find((quote) => quote.badge === badge)?.[quoteSide(opposite(side))];
  const kept = other && advantage(side, price, other.price) > 0 ? other : undefined;
  const [bid, offer] = side === "buy" ? [{ price, size }, kept] : [kept, { price, size }];
  return { type: "QuoteEntered", badge, role, bid, offer, place: cross.last.sequence + 1 };
}

export function enterResponse(cross: Cross, round: Round, command: CommandOf<"enterResponse">): Decision {
  const { badge, role, side, size, togetherWith } = command;
  const price = priceOf(command.price);
  const fault = validateMember(round, command) ?? validatePrice(cross, round, side, price);
  if (fault) return fault;
  if (price !== round.proposal) {
    if (size > 0 && round.established && improves(round.established.market, side, price)) {
      return accept([asQuote(cross, round, command, price), improvedBy(badge, price)]);
    }
    const proposed = formatPrice(round.proposal ?? price, styleOfClass(round.optionClass));
    return refuse(
      "not-the-price",
      `The cross is proposed at ${proposed}. A response matches that price or betters the market.`,
    );
  }
  if (side === cross.ticket.side && cross.ticket.contra.kind !== "customer") {
    return CONTRA_NOT_A_CUSTOMERS;
  }
  const interest = interestAt(round, cross.ticket.side, price);
  const earlier = interest.find((each) => each.badge === badge && each.side === side);
  const place = earlier && !togetherWith ? earlier.place : placeFor(cross, interest, togetherWith);
  return accept([{ type: "ResponseEntered", badge, role, side, price, size, place }]);
}
