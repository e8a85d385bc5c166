import { CONTRA_ID } from "../allocation/case.ts";
import { listed } from "../base/text.ts";
import type { Ruling } from "../cross/model/dispute.ts";
import { styleOfClass } from "../cross/model/option-class.ts";
import { byOwner } from "../cross/model/owners.ts";
import { standingContraFills, standingPrice } from "../cross/model/standing.ts";
import { contraFillsOf, fillsOf, priceOfTrade, type Trade, type TradeFill, tradedFills } from "../cross/model/state.ts";
import { contraNameOf, isNet } from "../cross/model/ticket.ts";
import { differences } from "../cross/record/difference.ts";
import { type Decimal, decimal, type Price } from "../market/decimal.ts";
import { isOnIncrement } from "../market/increments.ts";
import { formatMarket } from "../market/market.ts";
import { formatDollars, formatPrice, premium } from "../market/price.ts";
import { formatQuantity as count } from "../market/quantity.ts";
import { advantage } from "../market/side.ts";

// Where an adjustment starts, and what it does, in words: before it is recorded, and after.

export type Adjustment = Pick<Ruling, "fills" | "contraFills" | "price">;
export type Split = { price: Price; fills: readonly TradeFill[]; contraFills: readonly TradeFill[] };

/** An adjustment starts from an earlier one, or else from what was due at the price that traded. */
export function startingSplit(trade: Trade): Split {
  const price = standingPrice(trade) ?? "0";
  if (!trade.adjustment?.length && trade.due?.situation.price === price) return { price, ...trade.due.outcome };
  const fills = fillsOf(trade).length > 0 ? fillsOf(trade) : (trade.voided ?? tradedFills(trade));
  return { price, fills, contraFills: standingContraFills(trade) };
}

function show({ round }: Trade, price: Price): string {
  return formatPrice(price, styleOfClass(round.optionClass));
}

function asTraded(trade: Trade): Split {
  return { price: priceOfTrade(trade) ?? "0", fills: tradedFills(trade), contraFills: contraFillsOf(trade) };
}

function changesBetween(trade: Trade, was: Split, { fills = [], contraFills, price: given }: Adjustment): string[] {
  const price = given ?? priceOfTrade(trade) ?? "0";
  const nameOf = (id: string): string => (id === CONTRA_ID ? contraNameOf(trade.ticket) : id);
  const moves = (is: readonly TradeFill[], before: readonly TradeFill[], what = ""): string[] =>
    differences(is, before, 1).flatMap(({ id, traded, due }) =>
      traded === due ? [] : `${nameOf(id)}${what} from ${count(due)} to ${count(traded)}`,
    );
  // Those who follow the trade to its new price need no words of their own.
  const repriced = byOwner(fills).flatMap(({ id, price: is }) => {
    const earlier = byOwner(was.fills).filter((fill) => fill.id === id);
    const isAsBefore = earlier.some((fill) => fill.price === is || (fill.price === was.price && is === price));
    return earlier[0] && !isAsBefore
      ? `${nameOf(id)}'s price from ${show(trade, earlier[0].price)} to ${show(trade, is)}`
      : [];
  });
  return [
    ...(price === was.price ? [] : [`the price from ${show(trade, was.price)} to ${show(trade, price)}`]),
    ...moves(fills, was.fills),
    ...new Set(repriced),
    ...(contraFills ? moves(contraFills, was.contraFills, "'s part of the contra order") : []),
  ];
}

/** What a ruling changed from how it traded: "FRM from 200 to 160". */
export function changesBy(trade: Trade, ruling: Adjustment): string[] {
  return changesBetween(trade, asTraded(trade), ruling);
}

/** What an adjustment would change from how the trade stands now, and what that costs the order. Absent if nothing. */
export function previewOf(trade: Trade, adjustment: Adjustment): string | undefined {
  const was = { price: standingPrice(trade) ?? "0", fills: fillsOf(trade), contraFills: standingContraFills(trade) };
  const changes = changesBetween(trade, was, adjustment);
  if (changes.length === 0) return undefined;
  const worth = (fills: readonly TradeFill[]): Decimal =>
    fills.reduce(
      (all, fill) => all.plus(premium(fill.quantity, fill.price, trade.round.optionClass.multiplier)),
      decimal(0),
    );
  const rise = was.fills.length > 0 ? worth(adjustment.fills ?? []).minus(worth(was.fills)) : decimal(0);
  const verb = trade.ticket.side === "buy" ? "pays" : "receives";
  const cost = rise.isZero() ? "" : ` The order ${verb} ${formatDollars(rise.abs())} ${rise.gt(0) ? "more" : "less"}.`;
  return `This changes ${listed(changes)}.${cost}`;
}

/** What looks like a slip in an adjustment. An official may mean it, so each is asked about and none is refused. */
export function queriesAboutAdjustment(trade: Trade, { fills = [], price }: Adjustment): string[] {
  const { ticket, round } = trade;
  const { market } = round.established ?? {};
  const isNew = price !== undefined && price !== standingPrice(trade);
  const throughLimits = byOwner(fills).flatMap(({ id, price: filled }) => {
    const order = round.customers.find((each) => each.id === id);
    return order && advantage(order.side, filled, order.price) < 0
      ? `${id} would ${order.side} at ${show(trade, filled)}, through its limit of ${show(trade, order.price)}.`
      : [];
  });
  return [
    isNew &&
      market &&
      (decimal(price).lt(market.bid) || decimal(price).gt(market.offer)) &&
      `${show(trade, price)} is outside the market of ${formatMarket(market, styleOfClass(round.optionClass))}.`,
    isNew &&
      !isNet(ticket) &&
      !isOnIncrement(price, round.optionClass.settings.increments) &&
      `${show(trade, price)} is not on this class's increments.`,
    ...throughLimits,
  ].flatMap((query) => query || []);
}
