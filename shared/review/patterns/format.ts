import { type Decimal, decimal } from "../../market/decimal.ts";
import { formatDollars } from "../../market/price.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { type Flow, percentOf } from "./figures.ts";

export function formatPercent(part: number, whole: number): string {
  return `${percentOf(part, whole).toFixed(0)}%`;
}

export function formatWait(milliseconds: number): string {
  return `${decimal(milliseconds).div(1000).toFixed(1)} s`;
}

function signOf(isAboveZero: boolean): string {
  return isAboveZero ? "+" : "";
}

/** A flow's gains less its losses. Each part is absent if nothing of its kind happened. */
export function formatNet({ gained, lost, gainedOnPrice, lostOnPrice }: Flow): {
  contracts?: string;
  dollars?: string;
  onPrice?: string;
} {
  const signed = (amount: Decimal): string => signOf(amount.gt(0)) + formatDollars(amount);
  const net = gained.contracts - lost.contracts;
  return {
    ...(gained.contracts + lost.contracts > 0 && {
      contracts: (net < 0 ? "−" : signOf(net > 0)) + formatQuantity(Math.abs(net)),
      dollars: signed(gained.dollars.minus(lost.dollars)),
    }),
    ...(gainedOnPrice.plus(lostOnPrice).gt(0) && { onPrice: signed(gainedOnPrice.minus(lostOnPrice)) }),
  };
}

export function formatCrosses(count: number): string {
  return `${formatQuantity(count)} ${count === 1 ? "cross" : "crosses"}`;
}
