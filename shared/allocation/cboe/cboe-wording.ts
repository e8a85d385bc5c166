import { formatPrice } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { StepOf } from "../outcome.ts";
import { ofWhatIsLeft, type Wording, type Wordings } from "../wording.ts";
import { whyNoGuarantee } from "./refusals.ts";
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

export const CBOE_WORDS: Wordings<CboeReason> = {
  "better-price": ({ quantity, price }, style) => ({
    reason: "A better price",
    sentence: `Better price: ${count(quantity)} trade first at ${formatPrice(price, style)}`,
  }),
  customers: ({ standing, quantity }) => ({
    reason: "Customers first",
    sentence: `Customers in the ${standing} go first: ${count(quantity)}`,
  }),
  "book-at-market": ({ quantity, price }, style) => ({
    reason: "Book at the quote first",
    sentence: `Customers booked at ${formatPrice(price, style)} go first: ${count(quantity)}`,
  }),
  "no-guarantee": ({ cause, largestLeg, eligibleSize }) => ({
    reason: "No guarantee",
    sentence: `${whyNoGuarantee(cause, largestLeg, eligibleSize)}, so the crowd goes first`,
  }),
  "firm-guarantee": firmWords,
  "dpm-guarantee": dpmWords,
  "no-dpm-guarantee": ({ cause }) => ({ reason: "No guarantee", sentence: `DPM: no guarantee, as ${DPM_BARS[cause]}` }),
  crowd: (step) => ({
    reason: `Crowd, ${SHARED[step.method]}`,
    sentence: `Crowd${step.hasDpm ? " and DPM" : ""}: ${ofWhatIsLeft(step)}, ${SHARED[step.method]}`,
  }),
  "crowd-takes-contra": (step) => ({
    reason: "From the contra order",
    sentence: `Crowd: ${ofWhatIsLeft(step)} of the contra order`,
  }),
  balance: balanceWords,
  late: (step) => ({ reason: "Late, after all others", sentence: `Late orders: ${ofWhatIsLeft(step)}` }),
};
