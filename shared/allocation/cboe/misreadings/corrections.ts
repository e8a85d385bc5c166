import { formatQuantity } from "../../../market/quantity.ts";
import { type CboeSettings, dpmLimitOf } from "../case.ts";

// The words of those misreadings that say different things under different figures.

/** A rule set with several rates has no one figure to name. */
export function dpmRateInWords({ dpmRate, dpmRates }: CboeSettings): string {
  return dpmRates ? "full rate" : `${dpmRate}%`;
}

export function capCorrection(settings: CboeSettings): string {
  const { firmAtMarket, combinedCap } = settings;
  const [limit, room] = [dpmLimitOf(settings), combinedCap - firmAtMarket];
  const isLimitLower = limit * (100 - firmAtMarket) <= room * 100;
  const left = isLimitLower ? `${limit}% of the rest` : `${room}% of what customers left`;
  return `Firm and DPM together are guaranteed at most ${combinedCap}%. Once the firm takes its ${firmAtMarket}%, that leaves the DPM ${room === 0 ? "no guarantee" : left}.`;
}

export function noGuaranteeCorrection({ eligibleSize, indexGuarantee }: CboeSettings): string {
  const orders = `Orders under ${formatQuantity(eligibleSize)} contracts${indexGuarantee ? "" : " and broad-based index options"}`;
  return `${orders} have no guarantee, and the crowd goes first.`;
}

export function bookCorrection({ bookAtMarket }: CboeSettings): string {
  return bookAtMarket === "first"
    ? "This class fills the book at the quote first, even when the cross is between the quotes."
    : "The circular's second example fills the book at the quote first, but this class does not.";
}
