import * as z from "zod/mini";
import { groupBy, sum } from "../../base/lists.ts";
import { decimal } from "../../market/decimal.ts";
import { type Leg, optionsIn } from "../../market/legs.ts";
import { formatPrice } from "../../market/price.ts";
import { totalQuantity } from "../../market/quantity.ts";
import { priceSchema, sideSchema } from "../../market/schemas.ts";
import { opposite, type Side } from "../../market/side.ts";

/**
 * A tied order is quoted at the option's price, and each party also trades stock at `price`: `delta` times the
 * multiplier in shares for each contract. `buyerStock` is what the options' buyer does in the stock.
 */
export const tieSchema = z.strictObject({ price: priceSchema, delta: priceSchema, buyerStock: sideSchema });
export type Tie = z.infer<typeof tieSchema>;

/**
 * What the buyer of these legs does in stock to hedge them: who buys calls sells stock. Undefined for a package that
 * gains from a rise at some prices and from a fall at others, as a straddle does. Its ticket has to say.
 */
export function hedgeOf(legs: readonly Leg[]): Side | undefined {
  const options = optionsIn(legs);
  const held = (leg: Leg): number => (leg.side === "buy" ? leg.ratio : -leg.ratio);
  const belowAll = -sum(options, (leg) => (leg.right === "put" ? held(leg) : 0));
  // Above each strike, one more call is in the money, or one fewer put.
  const slopes = [
    belowAll,
    ...options.map(({ strike }) => belowAll + sum(options, (leg) => (leg.strike.lte(strike) ? held(leg) : 0))),
  ];
  const [rises, falls] = [slopes.some((slope) => slope > 0), slopes.some((slope) => slope < 0)];
  if (rises === falls) return undefined;
  return rises ? "sell" : "buy";
}

/** What someone on `side` of the options does in the stock. */
export function stockSideOf({ buyerStock }: Tie, side: Side): Side {
  return side === "buy" ? buyerStock : opposite(buyerStock);
}

/** The whole shares that go with so many contracts. */
export function sharesFor({ delta }: Tie, multiplier: number, contracts: number): number {
  return decimal(delta).times(multiplier).times(contracts).round().toNumber();
}

/** Each party's shares, by its id. They add up to the order's: odd shares go to the largest fractions, then the earliest (house). */
export function sharesByParty(
  tie: Tie,
  multiplier: number,
  fills: readonly { id: string; quantity: number }[],
): Map<string, number> {
  const parties = [...groupBy(fills, ({ id }) => id)].map(([id, own]) => ({
    id,
    exact: decimal(tie.delta).times(multiplier).times(totalQuantity(own)),
  }));
  const total = sharesFor(tie, multiplier, totalQuantity(fills));
  const odd = total - sum(parties, ({ exact }) => exact.floor().toNumber());
  const roundedUp = parties.toSorted((a, b) => b.exact.mod(1).cmp(a.exact.mod(1))).slice(0, odd);
  return new Map(
    parties.map((party) => [party.id, party.exact.floor().toNumber() + (roundedUp.includes(party) ? 1 : 0)]),
  );
}

/** "tied to 81.17, 28 delta". */
export function formatTie({ price, delta }: Pick<Tie, "price" | "delta">): string {
  return `tied to ${formatPrice(price)}, ${decimal(delta).times(100).toFixed()} delta`;
}
