import { formatPrice } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { IseBookReason } from "../ise-book/rulebook.ts";
import { ofWhatIsLeft, type Wordings } from "../wording.ts";
import type { IseFacilitationReason } from "./rulebook.ts";

const RESPONDERS = {
  all: "Better responses cover the order",
  customers: "Customers who responded better",
  others: "Others who responded better",
};

export const ISE_FACILITATION_WORDS: Wordings<Exclude<IseFacilitationReason, IseBookReason>> = {
  "better-response": ({ who, ownPrice, price, quantity }, style) => {
    const own = formatPrice(ownPrice, style);
    const where = price === ownPrice ? `their own ${own}` : `the facilitation price, not their own ${own}`;
    return { reason: "Responded better", sentence: `${RESPONDERS[who]}: ${count(quantity)} at ${where}` };
  },
  "facilitation-right": ({ percent, ordered, entitlement, quantity, base }) => {
    const reason = `${percent}% of the original ${count(ordered)}`;
    const short = quantity === base ? `, but only ${count(base)} are left` : `, of which it takes ${count(quantity)}`;
    return {
      reason: quantity < entitlement ? `Within ${reason}` : reason,
      sentence: `Firm: ${reason} = ${count(entitlement)}${quantity < entitlement ? short : ""}`,
    };
  },
  "firm-balance": (step) => ({
    reason: "The balance",
    sentence: `Firm: ${ofWhatIsLeft(step)}, which nobody else wanted`,
  }),
};
