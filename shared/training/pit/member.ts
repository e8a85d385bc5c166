import type { Command } from "../../cross/model/commands.ts";
import { decimal, type Price, priceOf } from "../../market/decimal.ts";
import { type Increments, smallestTick, stepPrice, tickAt } from "../../market/increments.ts";
import type { Market } from "../../market/market.ts";
import { opposite, type Side } from "../../market/side.ts";
import { answering, quoting } from "../play.ts";
import type { Character } from "./characters.ts";

// One of the pit's characters at a real floor, where it knows only the market that it is shown.

type Terms = { increments: Increments; isNet: boolean };

/** The reach of a character who joins the market as it is. */
const USUAL_REACH = 2;

/** The character joins the market, or quotes wider if it is wary. It never betters one, which would end it. */
export function quoteAround({ badge, size, reach }: Character, market: Market, { increments, isNet }: Terms): Command {
  let { bid, offer } = market;
  for (let step = USUAL_REACH; step < reach; step++) {
    const lower = stepPrice(bid, -1, increments, isNet);
    if (isNet || lower.gte(0)) bid = priceOf(lower);
    offer = priceOf(stepPrice(offer, 1, increments, isNet));
  }
  return quoting(badge, size, bid, offer);
}

/** The character takes a proposal that is far enough from the market's middle, and passes on any other. */
export function answerTo(
  { badge, size, edge }: Character,
  { side: orderSide, price }: { side: Side; price: Price },
  { bid, offer }: Market,
  { increments, isNet }: Terms,
): Command {
  const middle = decimal(bid).plus(offer).div(2);
  const gain = orderSide === "buy" ? decimal(price).minus(middle) : middle.minus(price);
  const tick = isNet ? smallestTick(increments) : tickAt(middle, increments);
  return answering(badge, opposite(orderSide), gain.gte(tick.times(edge)) ? size : 0, price);
}
