import { groupDigits } from "../base/text.ts";

export const MAX_CONTRACTS = 1_000_000;

export function formatQuantity(quantity: number): string {
  return groupDigits(String(quantity));
}
