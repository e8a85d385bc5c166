import { type Refused, refuse } from "../../base/result.ts";
import type { Decimal, Price } from "../../market/decimal.ts";
import { isOnIncrement, stepPrice, styleOf, tickAt } from "../../market/increments.ts";
import { isWithin } from "../../market/market.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { advantage, opposite } from "../../market/side.ts";
import { isNetOrder } from "../case.ts";
import type { CheckedCase, Ineligible } from "./case.ts";

export const NEEDS_CUSTOMER =
  "A firm may facilitate only a public customer. Cross this order against a customer's or a solicited order.";

export function whyNoGuarantee(cause: Ineligible, largestLeg: number, eligibleSize: number): string {
  if (cause === "broad-index") return "Broad-based index options have no guarantee";
  if (cause === "solicited") return "A solicited order has no guarantee";
  return `${formatQuantity(largestLeg)} is under this class's ${formatQuantity(eligibleSize)}`;
}

/** The first reason that Rule 6.74 does not allow this cross, with what would work. */
export function refusalFor(checked: CheckedCase): Refused | undefined {
  const { order, contra, market, settings, rows, value, ineligible } = checked;
  const show = (price: Decimal | Price): string => formatPrice(price, styleOf(settings.increments));
  const [better, worse] = order.side === "buy" ? ["lower", "higher"] : ["higher", "lower"];
  const rests = order.side === "buy" ? "bids" : "offers";

  if (contra.kind === "facilitation" && order.capacity === "broker-dealer") {
    return refuse("facilitation-needs-customer", NEEDS_CUSTOMER);
  }
  if (!isNetOrder(order) && !isOnIncrement(value, settings.increments)) {
    const near = ([-1, 1] as const)
      .map((way) => stepPrice(value, way, settings.increments))
      .filter((price) => price.gt(0));
    const tick = show(tickAt(value, settings.increments));
    return refuse("off-increment", `${show(value)} is not a multiple of ${tick}. Try ${near.map(show).join(" or ")}.`);
  }
  if (order.limit !== undefined && advantage(order.side, value, order.limit) < 0) {
    return refuse(
      "through-limit",
      `${show(value)} is through the order's limit. Cross at ${show(order.limit)} or ${better}.`,
    );
  }
  if (
    contra.kind !== "none" &&
    contra.limit !== undefined &&
    advantage(opposite(order.side), value, contra.limit) < 0
  ) {
    return refuse(
      "through-limit",
      `${show(value)} is through the contra order's limit. Cross at ${show(contra.limit)} or ${worse}.`,
    );
  }
  if (!isWithin(market, value)) {
    return refuse(
      "outside-market",
      `${show(value)} is outside the crowd's market. Cross from ${show(market.bid)} to ${show(market.offer)}.`,
    );
  }
  const alongside = rows.filter((row) => row.side === order.side);
  const [passed] = alongside
    .filter((row) => advantage(order.side, value, row.value) > 0)
    .sort((a, b) => advantage(order.side, a.value, b.value));
  if (passed) {
    return refuse(
      "outside-market",
      `${passed.id} ${rests} ${show(passed.value)}, and ${show(value)} would trade through it. Cross ${worse}.`,
    );
  }
  if (ineligible && !checked.isBetween) {
    const why = whyNoGuarantee(ineligible, checked.largestLeg, settings.eligibleSize);
    const hasRoom =
      settings.increments === "any" ||
      stepPrice(market.bid, 1, settings.increments, isNetOrder(order)).lt(market.offer);
    const between = `between ${show(market.bid)} and ${show(market.offer)}`;
    return refuse(
      "must-improve",
      `${why}. ${hasRoom ? `Cross ${between}.` : `No price lies ${between}: ask for a new market.`}`,
    );
  }
  const ahead = alongside.find((row) => row.role === "customer" && row.standing !== "late" && row.value.eq(value));
  return (
    ahead &&
    refuse(
      "customer-ahead",
      `A public customer (${ahead.id}) already ${rests} ${show(value)} and goes first. Cross ${worse}.`,
    )
  );
}
