import { CBOE_DEFAULTS } from "../cboe/case.ts";
import type { OutcomeOf } from "../outcome.ts";
import { portion } from "../sharing.ts";
import type { IseFacilitationReason } from "./rulebook.ts";

type Right = Extract<OutcomeOf<IseFacilitationReason>["steps"][number], { kind: "facilitation-right" }>;

/** The habit from CBOE's rule that gives the firm `given` contracts, where its right was to some other number. */
export function iseMisreading(
  { percent, ordered, base, quantity }: Right,
  given: number,
): { name: string; correction: string } | undefined {
  if (given === quantity) return undefined;
  if (given === portion(base, percent, 100, "down"))
    return {
      name: `${percent}% of what customers leave`,
      correction: `On ISE the firm's ${percent}% is of the original order, however much customers take. It is CBOE that counts from what they leave.`,
    };
  const { firmAtMarket } = CBOE_DEFAULTS;
  if (![base, ordered].some((whole) => given === portion(whole, firmAtMarket, 100, "down"))) return undefined;
  return {
    name: `CBOE's ${firmAtMarket}% used on ISE`,
    correction: `On ISE the firm has ${percent}% of the original order, whether or not it improves the market.`,
  };
}
