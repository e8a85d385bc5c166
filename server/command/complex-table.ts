import { formatCitation } from "../../shared/allocation/citation.ts";
import type { ComplexCase } from "../../shared/allocation/complex/case.ts";
import type { ComplexAnswer } from "../../shared/allocation/complex/judge.ts";
import { groundInWords } from "../../shared/allocation/complex/priority.ts";
import { listed } from "../../shared/base/text.ts";
import { payOrReceive } from "../../shared/market/price.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { table } from "./io/table.ts";

export function complexTable(
  { strategy, priority, legPrices, netPrice, ground, nearestWithPriority = [] }: Extract<ComplexAnswer, { ok: true }>,
  input: unknown,
): string[] {
  // `judgeComplex` accepted the input, so it has a case's shape.
  const { legs } = input as ComplexCase;
  const rows = legs.map(({ side, quantity, symbol, bid, offer }, index) => [
    side,
    formatQuantity(quantity),
    symbol,
    bid,
    legPrices[index] ?? "",
    offer,
  ]);
  return [
    `Strategy: ${strategy}. Net ${netPrice}: ${payOrReceive("buy", netPrice)}.`,
    `${priority ? "Has" : "Lacks"} priority. ${groundInWords(ground)} (${formatCitation(ground.rule)})`,
    ...(nearestWithPriority.length > 0 ? [`It has priority at ${listed(nearestWithPriority, "or")}.`] : []),
    "",
    ...table([["Side", "Quantity", "Symbol", "Bid", "Price", "Offer"], ...rows], [1, 3, 4, 5]),
  ];
}
