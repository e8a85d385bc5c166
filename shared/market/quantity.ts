import { sum } from "../base/lists.ts";
import { groupDigits } from "../base/text.ts";

export const MAX_CONTRACTS = 1_000_000;

export function totalQuantity(lines: readonly { quantity: number }[]): number {
  return sum(lines, ({ quantity }) => quantity);
}

export function formatQuantity(quantity: number): string {
  return groupDigits(String(quantity));
}
