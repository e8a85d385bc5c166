import { type Decimal, decimal, type Price } from "../../market/decimal.ts";
import type { Market } from "../../market/market.ts";
import { formatPrice } from "../../market/price.ts";
import { advantage, opposite, quoteSide, type Side } from "../../market/side.ts";
import type { Actor, EventOf } from "./events.ts";
import { styleOfClass, underlyingOf } from "./option-class.ts";
import { type Cross, isMarketInEffect, type Lapse, type Round } from "./state.ts";

/** Clocks are nudged by time servers. A step back smaller than this is not taken for a reset. */
export const CLOCK_SLACK_MILLISECONDS = 1000;

/** The actor of a lapse that time alone has caused. */
export const CLOCK: Actor = { role: "clock", name: "" };

export type TimedLapse = { event: EventOf<"MarketLapsed">; at: number };

/** While a market is in effect: when it ends, and the clock's reading at the last event. */
export type Timer = { deadline: number; clock: number };

export function timerOf({ phase, round, last }: Cross): Timer | undefined {
  return isMarketInEffect(phase) && round?.established
    ? { deadline: round.established.deadline, clock: last.clock }
    : undefined;
}

/** A timer's lapse is dated at the deadline, however much later it is seen. */
export function lapseByClock({ deadline, clock }: Timer, now: number, wasSetBack = false): TimedLapse | undefined {
  if (now >= deadline) return { event: { type: "MarketLapsed", cause: "timer" }, at: deadline };
  const isSetBack = wasSetBack || now < clock - CLOCK_SLACK_MILLISECONDS;
  return isSetBack ? { event: { type: "MarketLapsed", cause: "clock-set-back" }, at: now } : undefined;
}

/** The lapse that the clock has caused since the cross's last event, if any. */
export function advance(cross: Cross, now: number, wasSetBack = false): TimedLapse | undefined {
  const timer = timerOf(cross);
  return timer && lapseByClock(timer, now, wasSetBack);
}

/** `used` is the share of the threshold that the move has taken: at 1 the market ends. */
export type UnderlyingMove = { percent: Decimal; used: Decimal; low: Decimal; high: Decimal };

export function moveOf({ reference, optionClass }: Round, price: Price): UnderlyingMove | undefined {
  if (reference === undefined) return undefined;
  const change = decimal(price).minus(reference);
  const reach = decimal(reference).times(optionClass.moveThresholdPercent).div(100);
  return {
    percent: change.times(100).div(reference),
    used: change.abs().div(reach),
    low: reach.neg().plus(reference),
    high: reach.plus(reference),
  };
}

/** Whether someone on `side` at `price` bids higher or offers lower than the market. */
export function improves(market: Market, side: Side, price: Price): boolean {
  return advantage(opposite(side), price, market[quoteSide(side)]) > 0;
}

export type PassedAnswer = { by: string; price: Price };

/** Someone who answered an improved proposal, and whom a cross at `price` would now pass over. */
export function answerPassedBy(round: Round, price: Price): PassedAnswer | undefined {
  const { established } = round;
  if (!established) return undefined;
  const cameLate = round.customers.filter(({ id }) => !established.customers.some((order) => order.id === id));
  const answer = [...round.responses.map((response) => ({ ...response, id: response.badge })), ...cameLate].find(
    (each) =>
      each.size > 0 &&
      improves(established.market, each.side, each.price) &&
      advantage(opposite(each.side), each.price, price) > 0,
  );
  return answer && { by: answer.id, price: answer.price };
}

export function lapseInWords(
  { cause, by, price = "0" }: Omit<Lapse, "at">,
  { optionClass, reference = "0" }: Round,
): string {
  const shown = formatPrice(price, styleOfClass(optionClass));
  switch (cause) {
    case "timer":
      return `The market's ${optionClass.marketLifeSeconds} seconds ran out.`;
    case "underlying":
      return `${underlyingOf(optionClass)} moved from ${formatPrice(reference)} to ${formatPrice(price)}, which is ${optionClass.moveThresholdPercent}% or more.`;
    case "improved":
      return `${by} improved the market at ${shown}.`;
    case "retreat":
      return `${by} had answered at ${shown}, so moving to a worse price ended the market.`;
    case "clock-set-back":
      return "This device's clock was set back, so the market's age is unknown.";
  }
}
