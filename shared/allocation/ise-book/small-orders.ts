import { type Refused, refuse } from "../../base/result.ts";
import { decimal } from "../../market/decimal.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import { allocateIseBook } from "./rulebook.ts";

const MAX_PERCENT = 40;

export type SmallOrderReport = {
  ok: true;
  orders: number;
  volume: number;
  toPmm: number;
  percent: string;
  exceeds: boolean;
};

/** ISE's twice-yearly check: do small orders filled by the PMM come to more than 40% of all volume? */
export function checkSmallOrders(cases: readonly unknown[]): SmallOrderReport | Refused {
  let [volume, toPmm] = [0, 0];
  for (const [index, situation] of cases.entries()) {
    const outcome = allocateIseBook(situation);
    if (!outcome.ok) return refuse(outcome.refusal.code, `Case ${index + 1}: ${outcome.refusal.message}`);
    for (const { quantity, kind } of outcome.steps) {
      volume += quantity;
      if (kind === "pmm-small-order") toPmm += quantity;
    }
  }
  // Rounded up, so that a share over the line never shows as on it.
  const percent = volume === 0 ? "0" : decimal(toPmm).times(100).div(volume).toDecimalPlaces(1, 0).toFixed();
  return { ok: true, orders: cases.length, volume, toPmm, percent, exceeds: toPmm * 100 > volume * MAX_PERCENT };
}

export function smallOrdersInWords({ orders, volume, toPmm, percent, exceeds }: SmallOrderReport): string {
  const verdict = exceeds
    ? `That is over ${MAX_PERCENT}%, so ISE must lower the small-order size.`
    : `That is within ${MAX_PERCENT}%, so the small-order size stands.`;
  return `In ${count(orders)} order${orders === 1 ? "" : "s"}, the PMM's small-order right took ${count(toPmm)} of ${count(volume)} contracts: ${percent}%. ${verdict}`;
}
