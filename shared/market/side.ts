import { type Decimal, decimal, type Price } from "./decimal.ts";

export const SIDES = ["buy", "sell"] as const;
export type Side = (typeof SIDES)[number];

export function opposite(side: Side): Side {
  return side === "buy" ? "sell" : "buy";
}

/** Positive when `price` suits someone on `side` better than `other` does: lower for a buyer, higher for a seller. */
export function advantage(side: Side, price: Decimal | Price, other: Decimal | Price): number {
  const order = price === other ? 0 : (typeof price === "string" ? decimal(price) : price).cmp(other);
  return side === "buy" ? -order : order;
}

/** The half of a market where `side` rests: buyers bid and sellers offer. */
export function quoteSide(side: Side): "bid" | "offer" {
  return side === "buy" ? "bid" : "offer";
}
