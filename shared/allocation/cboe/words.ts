import { formatPrice, type PriceStyle } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { StepOf } from "../outcome.ts";
import type { Wording } from "../wording.ts";
import { whyNoGuarantee } from "./bars.ts";
import type { CboeReason } from "./steps.ts";

type Of<Kind> = Extract<StepOf<CboeReason>, { kind: Kind }>;

const SHARED = { sequence: "in time order", equal: "in equal shares", "pro-rata": "by size" };
const DPM_BARS = {
  "between-quotes": "the price is not its own quote",
  "quoted-worse": "it quoted worse than the crowd",
  "firm-is-dpm": "it is the firm, which used its crossing right",
};

function firmWords({ percent, base, entitlement, bound, quantity }: Of<"firm-guarantee">): Wording {
  const share = `${percent}% of the ${count(base)} left`;
  const sum = `Firm: ${share} = ${count(entitlement)}`;
  if (bound === "percentage") return { reason: share, sentence: sum };
  return bound === "claim"
    ? {
        reason: `Claims less than its ${count(entitlement)}`,
        sentence: `${sum}, of which it claims ${count(quantity)}`,
      }
    : { reason: "All of the contra order", sentence: `${sum}, but the contra order has only ${count(quantity)}` };
}

function dpmWords({ percent, base, afterCustomers, bound, quantity }: Of<"dpm-guarantee">): Wording {
  if (bound === "size")
    return { reason: "Guaranteed, up to its size", sentence: `DPM: guaranteed all of its size, ${count(quantity)}` };
  if (bound === "cap") {
    const sum = `${percent}% of ${count(afterCustomers)}, less the firm's ${count(afterCustomers - base)}`;
    return { reason: `Up to the ${percent}% cap`, sentence: `DPM: capped at ${sum} = ${count(quantity)}` };
  }
  const reason = `${percent}% of the ${count(base)} left`;
  return { reason, sentence: `DPM: ${reason} = ${count(quantity)}` };
}

function balanceWords({ contra, dpm }: Of<"balance">): Wording {
  const parts = [contra ? `${count(contra)} to the contra order` : "", dpm ? `${count(dpm)} to the DPM` : ""];
  return {
    reason: "What the crowd left",
    sentence: `Balance that the crowd left: ${parts.filter(Boolean).join(", ")}`,
  };
}

export function cboeWords(step: StepOf<CboeReason>, style: PriceStyle): Wording {
  const [quantity, price] = [count(step.quantity), formatPrice(step.price, style)];
  const portion = step.quantity === step.base ? `the ${quantity} left` : `${quantity} of the ${count(step.base)} left`;
  switch (step.kind) {
    case "better-price":
      return { reason: "A better price", sentence: `Better price: ${quantity} trade first at ${price}` };
    case "customers":
      return { reason: "Customers first", sentence: `Customers in the ${step.standing} go first: ${quantity}` };
    case "book-at-market":
      return { reason: "Book at the quote first", sentence: `Customers booked at ${price} go first: ${quantity}` };
    case "no-guarantee":
      return {
        reason: "No guarantee",
        sentence: `${whyNoGuarantee(step.cause, step.largestLeg, step.eligibleSize)}, so the crowd goes first`,
      };
    case "firm-guarantee":
      return firmWords(step);
    case "dpm-guarantee":
      return dpmWords(step);
    case "no-dpm-guarantee":
      return { reason: "No guarantee", sentence: `DPM: no guarantee, as ${DPM_BARS[step.cause]}` };
    case "crowd":
      return {
        reason: `Crowd, ${SHARED[step.method]}`,
        sentence: `Crowd${step.hasDpm ? " and DPM" : ""}: ${portion}, ${SHARED[step.method]}`,
      };
    case "crowd-takes-contra":
      return {
        reason: "From the contra order",
        sentence: `Crowd: ${quantity} of the ${count(step.base)} left of the contra order`,
      };
    case "balance":
      return balanceWords(step);
    case "late":
      return { reason: "Late, after all others", sentence: `Late orders: ${portion}` };
  }
}
