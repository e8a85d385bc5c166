import { decimal } from "../market/decimal.ts";
import { styleOf } from "../market/increments.ts";
import type { PriceStyle } from "../market/price.ts";
import type { Case, Step } from "./allocate.ts";
import { cboeWords } from "./cboe/words.ts";
import type { Wording } from "./wording.ts";

export function explain(step: Step, style: PriceStyle): Wording {
  return cboeWords(step, style);
}

/** Fractions for a class that trades in them, and for a bare case whose prices are finer than cents. */
export function styleOfCase(situation: Case): PriceStyle {
  const increments = situation.settings?.increments ?? "any";
  if (increments !== "any") return styleOf(increments);
  const prices = [situation.price, ...(situation.interest ?? []).map((row) => row.price)];
  return prices.some((price) => decimal(price).decimalPlaces() > 2) ? "fraction" : "decimal";
}
