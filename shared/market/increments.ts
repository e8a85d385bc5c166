import { type Decimal, decimal, type Price } from "./decimal.ts";
import type { PriceStyle } from "./price.ts";

export const INCREMENTS = ["any", "fractions", "nickels", "pennies", "all-pennies"] as const;
export type Increments = (typeof INCREMENTS)[number];

/** A cabinet trade closes a worthless option at a dollar a contract, whatever the class's increments (CBOE Rule 6.54). */
export const CABINET_PRICE: Price = "0.01";

/** Every tick divides this price, so both tiers meet on it. */
export const TIER_BREAK = 3;

/** The tick under $3, and from $3 up. A class with no increments is stepped in cents. */
const TICKS: Record<Increments, [Decimal, Decimal]> = {
  any: [decimal("0.01"), decimal("0.01")],
  fractions: [decimal("0.0625"), decimal("0.125")],
  nickels: [decimal("0.05"), decimal("0.1")],
  pennies: [decimal("0.01"), decimal("0.05")],
  "all-pennies": [decimal("0.01"), decimal("0.01")],
};

export function smallestTick(increments: Increments): Decimal {
  return TICKS[increments][0];
}

export function tickAt(price: Decimal, increments: Increments): Decimal {
  return TICKS[increments][price.lt(TIER_BREAK) ? 0 : 1];
}

export function isOnIncrement(price: Decimal | Price, increments: Increments): boolean {
  const value = decimal(price);
  return increments === "any" || value.mod(tickAt(value, increments)).isZero();
}

/** The next price above or below on the increments. A net price has no tiers, and moves by the smallest tick. */
export function stepPrice(price: Decimal | Price, direction: 1 | -1, increments: Increments, isNet = false): Decimal {
  const value = decimal(price);
  const leavesUpperTier = direction === -1 && value.eq(TIER_BREAK);
  const tick = isNet || leavesUpperTier ? smallestTick(increments) : tickAt(value, increments);
  const ticks = value.div(tick);
  return (direction === 1 ? ticks.floor() : ticks.ceil()).plus(direction).times(tick);
}

export function styleOf(increments: Increments): PriceStyle {
  return increments === "fractions" ? "fraction" : "decimal";
}
