import { formatPrice } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { IseBookReason } from "../ise-book/rulebook.ts";
import { ofWhatIsLeft, type Wordings } from "../wording.ts";
import type { Fate, IseHandlingReason } from "./rulebook.ts";

const FATES: Record<Fate, (left: string, seconds: number) => string> = {
  exposed: (left, seconds) =>
    `The other ${left} are exposed to the crowd for ${seconds} more second${seconds === 1 ? "" : "s"}`,
  rests: (left) => `The other ${left} rest in the book`,
  cancelled: (left) => `Immediate or cancel: the other ${left} are cancelled`,
  killed: (left) => `Fill or kill: all ${left} cannot trade at once, so the order is cancelled`,
  "waits-for-all": (left) => `All or none: nothing trades until all ${left} can, and the order rests`,
};

export const ISE_HANDLING_WORDS: Wordings<Exclude<IseHandlingReason, IseBookReason>> = {
  "may-enter": ({ isAppointed }) => ({
    reason: "May be entered",
    sentence: isAppointed
      ? "A market maker may enter this kind of order in its appointed class"
      : "Outside its appointed classes, a market maker may enter what any non-customer may",
  }),
  "resting-better": ({ quantity, price }, style) => ({
    reason: "A better price",
    sentence: `Better price: ${count(quantity)} trade first at ${formatPrice(price, style)}`,
  }),
  "at-once": ({ percent, ordered, quantity }) => ({
    reason: `Up to ${percent}% at once`,
    sentence: `Contra order: up to ${percent}% of the ${count(ordered)} at once = ${count(quantity)}`,
  }),
  "exposure-responses": (step) => ({
    reason: "Answered the exposure",
    sentence: `Responses during the exposure: ${ofWhatIsLeft(step)}`,
  }),
  "after-exposure": (step) => ({
    reason: `After ${step.seconds} seconds`,
    sentence: `Contra order, after ${step.seconds} seconds: ${ofWhatIsLeft(step)}`,
  }),
  remainder: ({ fate, base, secondsLeft }) => ({
    reason: "Not traded",
    sentence: FATES[fate](count(base), secondsLeft),
  }),
};
