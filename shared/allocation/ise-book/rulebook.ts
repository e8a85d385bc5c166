import * as z from "zod/mini";
import { sum } from "../../base/lists.ts";
import type { Refused } from "../../base/result.ts";
import { wholeNumber } from "../../base/schema.ts";
import type { Price } from "../../market/decimal.ts";
import { priceSchema } from "../../market/schemas.ts";
import { advantage } from "../../market/side.ts";
import { commonFields, type InterestRow, levelsAgainst, type Row, readCase } from "../case.ts";
import { exchangeRule, houseRule } from "../citation.ts";
import { customersAmong, optionalCrossFields, othersAmong } from "../ise-levels.ts";
import { type OutcomeOf, Tally } from "../outcome.ts";
import { inTurn, portion, share } from "../sharing.ts";

export const SMALL_ORDER_SIZE = 5;
/** The PMM's percentage, by how many other non-customers are at the price. */
const PMM_PERCENTS = [100, 60, 40];
const PMM_LEAST_PERCENT = 30;

const caseSchema = z.strictObject({
  rulebook: z.literal("ise-book-2000"),
  settings: z.optional(z.strictObject({ smallOrderSize: z.optional(wholeNumber(0)) })),
  ...commonFields,
  ...optionalCrossFields,
  price: z.optional(priceSchema),
});
export type IseBookCase = z.infer<typeof caseSchema>;

export type IseBookReason =
  | { kind: "ise-customers" }
  | { kind: "pmm-small-order"; smallOrderSize: number }
  | {
      kind: "pmm-right";
      bound: "percentage" | "size-share" | "size";
      percent: number;
      others: number;
      size: number;
      allSize: number;
    }
  | { kind: "ise-by-size" };

export const ISE_BOOK_RULES = {
  customers: exchangeRule("ISE Rule 713(d)"),
  allocation: exchangeRule("ISE Rule 713, Supplementary Material .01"),
  roundUp: houseRule("rounded up, largest first"),
};

function pmmRight(tally: Tally<IseBookReason>, pmm: Row, others: Row[], price: Price, smallOrderSize: number): void {
  if (tally.ordered <= smallOrderSize) {
    tally.give(
      { kind: "pmm-small-order", smallOrderSize },
      [ISE_BOOK_RULES.allocation],
      price,
      inTurn(tally.left, [pmm]),
    );
    return;
  }
  const { size } = pmm;
  const allSize = size + sum(others, (row) => row.size);
  const percent = PMM_PERCENTS[others.length] ?? PMM_LEAST_PERCENT;
  const [byPercent, bySize] = [portion(tally.left, percent, 100, "up"), portion(tally.left, size, allSize, "up")];
  const due = Math.max(byPercent, bySize);
  const bound = size < due ? "size" : bySize > byPercent ? "size-share" : "percentage";
  const isWhole =
    bound === "size" || (bound === "percentage" ? (tally.left * percent) % 100 : (tally.left * size) % allSize) === 0;
  const rules = isWhole ? [ISE_BOOK_RULES.allocation] : [ISE_BOOK_RULES.allocation, houseRule("rounded up")];
  tally.give(
    { kind: "pmm-right", bound, percent, others: others.length, size, allSize },
    rules,
    price,
    inTurn(due, [pmm]),
  );
}

export type IseBookOutcome = OutcomeOf<IseBookReason> & { book: Pick<InterestRow, "id" | "role" | "price" | "size">[] };

/** An incoming order against ISE's book, best price first. `book` is what is left opposite the order. */
export function allocateIseBook(input: unknown): IseBookOutcome | Refused {
  const read = readCase(caseSchema, input);
  if (!read.ok) return read;
  const { order, settings, rows } = read.value;
  const tally = new Tally<IseBookReason>(order.quantity);
  const levels = levelsAgainst(order.side, rows);

  for (const [depth, { price, value, rows }] of levels.entries()) {
    if (tally.left === 0 || (order.limit !== undefined && advantage(order.side, value, order.limit) < 0)) break;
    tally.giveIfAny(
      { kind: "ise-customers" },
      [ISE_BOOK_RULES.customers],
      price,
      inTurn(tally.left, customersAmong(rows)),
    );
    const pmm = depth === 0 ? rows.find((row) => row.role === "dpm") : undefined;
    const others = othersAmong(rows).filter((row) => row !== pmm);
    if (pmm && tally.left > 0) pmmRight(tally, pmm, others, price, settings?.smallOrderSize ?? SMALL_ORDER_SIZE);
    tally.giveIfAny(
      { kind: "ise-by-size" },
      [ISE_BOOK_RULES.allocation, ISE_BOOK_RULES.roundUp],
      price,
      share("pro-rata", tally.left, others),
    );
  }

  const outcome = tally.outcome();
  const traded = new Map(outcome.fills.map(({ id, quantity }) => [id, quantity]));
  const book = levels.flatMap(({ rows }) =>
    rows.map(({ id, role, price, size }) => ({ id, role, price, size: size - (traded.get(id) ?? 0) })),
  );
  return { ...outcome, book: book.filter(({ size }) => size > 0) };
}
