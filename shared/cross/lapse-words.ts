import { formatPrice } from "../market/price.ts";
import { styleOfClass } from "./crowd-market.ts";
import type { Lapse, Round } from "./state.ts";

export function lapseInWords(
  { cause, by, price = "0" }: Omit<Lapse, "at">,
  { optionClass, reference = "0" }: Round,
): string {
  const shown = formatPrice(price, styleOfClass(optionClass));
  switch (cause) {
    case "timer":
      return `The market's ${optionClass.marketLifeSeconds} seconds ran out.`;
    case "underlying":
      return `${optionClass.root} moved from ${formatPrice(reference)} to ${formatPrice(price)}, which is ${optionClass.moveThresholdPercent}% or more.`;
    case "improved":
      return `${by} improved the market at ${shown}.`;
    case "retreat":
      return `${by} had answered at ${shown}, so moving to a worse price ended the market.`;
    case "clock-set-back":
      return "This device's clock was set back, so the market's age is unknown.";
  }
}
