import { formatPrice, type PriceStyle } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { StepOf } from "../outcome.ts";
import { ofWhatIsLeft, type Wording, type Wordings } from "../wording.ts";
import type { IseBookReason } from "./rulebook.ts";

function pmmWords({
  bound,
  percent,
  others,
  size,
  allSize,
  base,
  quantity,
}: Extract<StepOf<IseBookReason>, { kind: "pmm-right" }>): Wording {
  if (bound === "size")
    return {
      reason: "Its right, up to its size",
      sentence: `PMM: its right is more than its size, so all ${count(size)}`,
    };
  if (bound === "size-share") {
    const sentence = `PMM: its ${count(size)} of the ${count(allSize)} quoted is more than ${percent}%, so that share of ${count(base)} = ${count(quantity)}`;
    return { reason: "Its share of the size", sentence };
  }
  const reason = `${percent}% of the ${count(base)} left`;
  return {
    reason,
    sentence: `PMM, with ${others || "no"} other${others === 1 ? "" : "s"} at the price: ${reason} = ${count(quantity)}`,
  };
}

const at = (step: { price: string }, style: PriceStyle): string => `at ${formatPrice(step.price, style)}`;

export const ISE_BOOK_WORDS: Wordings<IseBookReason> = {
  "ise-customers": (step, style) => ({
    reason: "Customers first",
    sentence: `Customers ${at(step, style)} go first: ${count(step.quantity)}`,
  }),
  "pmm-small-order": ({ smallOrderSize, quantity }) => ({
    reason: "Small-order right",
    sentence: `PMM: an order of ${smallOrderSize} or fewer goes to it first, up to its size: ${count(quantity)}`,
  }),
  "pmm-right": pmmWords,
  "ise-by-size": (step, style) => ({
    reason: "By size",
    sentence: `Others ${at(step, style)}: ${ofWhatIsLeft(step)}, by size`,
  }),
};
