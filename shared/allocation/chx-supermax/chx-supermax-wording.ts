import { formatPrice } from "../../market/price.ts";
import { formatQuantity } from "../../market/quantity.ts";
import type { Wordings } from "../wording.ts";
import type { ChxReason } from "./rulebook.ts";

export const CHX_WORDS: Wordings<ChxReason> = {
  supermax(step) {
    const [quote, spread, least, price] = [step.quote, step.spread, step.minimumSpread, step.price].map((each) =>
      formatPrice(each, "fraction"),
    );
    const fill = `${formatQuantity(step.quantity)} at ${price}`;
    if (step.basis === "manual")
      return {
        reason: "A better order at the post",
        sentence: `A better order was presented at the post, so the specialist fills ${fill}`,
      };
    if (step.basis === "at-quote")
      return {
        reason: "At the quote",
        sentence: `The spread of ${spread} is under ${least}, so the specialist fills ${fill}, the quote`,
      };
    return {
      reason: "Improved by 1/64",
      sentence: `The spread of ${spread} is at least ${least}, so the specialist betters ${quote} by 1/64: ${fill}`,
    };
  },
};
