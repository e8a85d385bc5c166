import { listed } from "../../base/text.ts";
import { decimal, type Price } from "../../market/decimal.ts";
import { isStock } from "../../market/legs.ts";
import { opposite, quoteSide, type Side } from "../../market/side.ts";
import type { Strategy } from "../../market/strategy.ts";
import { type Citation, exchangeRule, houseRule } from "../citation.ts";
import type { QuotedLeg, Venue } from "./case.ts";

/** Why an order has priority or lacks it. `legs` are the legs that it turns on, counted from 1. */
export type Ground = {
  kind:
    | "leg-improves"
    | "no-customer"
    | "venue-allows"
    | "customer-joined"
    | "all-join"
    | "none-joins"
    | "ordinary-joins";
  legs: number[];
  /** Why it has no special priority, if it has none. */
  ordinary?: "no-strategy" | "off-increment";
  rule: Citation;
};

export const PRIORITY_RULES: Record<Venue, Citation> = {
  ise: exchangeRule("ISE Rule 722(b)(2)"),
  cboe: exchangeRule("CBOE Rule 6.45"),
  amex: exchangeRule("Amex Rule 950(d), Commentary .01"),
  phlx: exchangeRule("Phlx Rule 1033"),
  pcx: exchangeRule("PCX Rule 6.75"),
};

/** One party's view: the price at which each option leg joins the quote on its own side, and where customers are. */
export type Joining = { prices: (Price | undefined)[]; customers: number[]; losesPriority: boolean };

export function joinings(legs: readonly QuotedLeg[], venue: Venue, strategy: Strategy): Joining[] {
  return [(side: Side): Side => side, opposite].map((sideOf) => {
    const prices = legs.map((leg) => (isStock(leg) ? undefined : leg[quoteSide(sideOf(leg.side))]));
    const customers = legs.flatMap((leg, index) =>
      !isStock(leg) && (sideOf(leg.side) === "buy" ? leg.customerBid : leg.customerOffer) ? [index + 1] : [],
    );
    const mindsCustomers = venue !== "pcx" || strategy === "stock-option";
    return {
      prices,
      customers,
      losesPriority: venue === "amex" || venue === "phlx" || (mindsCustomers && customers.length > 0),
    };
  });
}

function isAtQuote(leg: QuotedLeg, price: Price): boolean {
  return !isStock(leg) && (decimal(price).eq(leg.bid) || decimal(price).eq(leg.offer));
}

export function groundFor(
  legs: readonly QuotedLeg[],
  prices: readonly Price[],
  venue: Venue,
  strategy: Strategy,
  ordinary: Ground["ordinary"],
): Ground {
  if (ordinary) {
    const joined = legs.flatMap((leg, index) => (isAtQuote(leg, prices[index] ?? "0") ? [index + 1] : []));
    return {
      kind: joined.length > 0 ? "ordinary-joins" : "none-joins",
      legs: joined,
      ordinary,
      rule: houseRule("without special priority, no leg may join"),
    };
  }
  const rule =
    venue === "pcx" && strategy === "stock-option"
      ? houseRule("a stock-option order on PCX is judged as on ISE")
      : PRIORITY_RULES[venue];
  const joined = joinings(legs, venue, strategy).filter((party) =>
    party.prices.every((price, index) => price === undefined || decimal(price).eq(prices[index] ?? "0")),
  );
  const barred = joined.find((party) => party.losesPriority);
  if (barred)
    return venue === "amex" || venue === "phlx"
      ? { kind: "all-join", legs: [], rule }
      : { kind: "customer-joined", legs: barred.customers, rule };
  if (joined.length === 0) return { kind: "leg-improves", legs: [], rule };
  return { kind: joined.some((party) => party.customers.length > 0) ? "venue-allows" : "no-customer", legs: [], rule };
}

export function hasPriority({ kind }: Ground): boolean {
  return kind !== "customer-joined" && kind !== "all-join" && kind !== "ordinary-joins";
}

export function groundInWords({ kind, legs, ordinary }: Ground): string {
  const named = `leg${legs.length > 1 ? "s" : ""} ${listed(legs.map(String))}`;
  const why =
    ordinary === "no-strategy" ? "It is not a defined strategy" : "Its net price is off the smallest increment";
  const joins = "Every option leg only joins its quote";
  return {
    "leg-improves": "For each side, at least one leg betters its quote.",
    "no-customer": `${joins}, but no public customer is there.`,
    "venue-allows": `${joins}, which is enough on this venue even with a customer there.`,
    "customer-joined": `${joins}, and a public customer is ahead on ${named}.`,
    "all-join": `${joins}, and this venue needs one to better it.`,
    "none-joins": `${why}, but every option leg is inside its quotes.`,
    "ordinary-joins": `${why}, so it yields to the quotes that it joins on ${named}.`,
  }[kind];
}
