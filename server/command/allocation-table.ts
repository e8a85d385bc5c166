import type { Case, Outcome } from "../../shared/allocation/allocate.ts";
import { formatCitation } from "../../shared/allocation/citation.ts";
import { explain, partyNamesOf, styleOfCase } from "../../shared/allocation/explain.ts";
import { capitalized } from "../../shared/base/text.ts";
import { formatPrice } from "../../shared/market/price.ts";
import { formatQuantity as count } from "../../shared/market/quantity.ts";
import { table } from "./io/table.ts";

export function allocationTable({ totals, fills, contraFills, steps, book }: Outcome, input: unknown): string[] {
  // `allocate` accepted the input, so it has a case's shape.
  const situation = input as Case;
  const style = styleOfCase(situation);
  const words = steps.map((step) => explain(step, style));
  const rows = [...fills, ...contraFills].map((fill) => [
    fill.id,
    count(fill.quantity),
    formatPrice(fill.price, style),
    words[fill.step]?.reason ?? "",
  ]);
  return [
    `${capitalized(situation.order.side)} ${count(situation.order.quantity)} under ${situation.rulebook}`,
    `Customer ${count(totals.customer)} · Firm ${count(totals.firm)} · ${partyNamesOf(situation).dpm} ${count(totals.dpm)} · Crowd ${count(totals.crowd)} · Unfilled ${count(totals.unfilled)}`,
    "",
    ...table([["Party", "Quantity", "Price", "Reason"], ...rows], [1, 2]),
    "",
    ...steps.map(
      (step, index) => `  ${index + 1}. ${words[index]?.sentence} (${step.rules.map(formatCitation).join("; ")})`,
    ),
    ...(book?.length
      ? [
          "",
          ...table(
            [
              ["Left in the book", "Size", "Price"],
              ...book.map(({ id, size, price }) => [id, count(size), formatPrice(price, style)]),
            ],
            [1, 2],
          ),
        ]
      : []),
  ];
}
