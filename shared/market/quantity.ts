import { groupDigits } from "../base/text.ts";

export const MOST_CONTRACTS = 1_000_000;

export function formatQuantity(quantity: number): string {
  return groupDigits(String(quantity));
}
