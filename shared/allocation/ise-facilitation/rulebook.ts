import * as z from "zod/mini";
import { sum } from "../../base/lists.ts";
import { type Refused, refuse } from "../../base/result.ts";
import { priceOf } from "../../market/decimal.ts";
import { formatPrice } from "../../market/price.ts";
import { priceSchema } from "../../market/schemas.ts";
import { advantage } from "../../market/side.ts";
import { commonFields, levelsAgainst, type Order, readCase } from "../case.ts";
import { exchangeRule, houseRule } from "../citation.ts";
import { customersAmong, customersThenBySize, optionalCrossFields, othersAmong } from "../ise-levels.ts";
import { CONTRA, type OutcomeOf, Tally } from "../outcome.ts";
import { inTurn, portion, share } from "../sharing.ts";

export const BLOCK_SIZE = 50;
const FIRM_PERCENT = 40;

const caseSchema = z.strictObject({
  rulebook: z.literal("ise-facilitation-2000"),
  settings: z.optional(z.strictObject({ betterPriced: z.optional(z.enum(["own-price", "facilitation-price"])) })),
  ...commonFields,
  ...optionalCrossFields,
  price: priceSchema,
});
export type IseFacilitationCase = z.infer<typeof caseSchema>;

export type IseFacilitationReason =
  | { kind: "better-response"; who: "all" | "customers" | "others"; ownPrice: string }
  | { kind: "ise-customers" }
  | { kind: "facilitation-right"; percent: number; ordered: number; entitlement: number }
  | { kind: "ise-by-size" }
  | { kind: "firm-balance" };

export const FACILITATION_RULES = {
  mechanism: exchangeRule("ISE Rule 716(d)"),
  amended: exchangeRule("ISE Rule 716(d)(4), as amended by SR-ISE-00-03"),
  orderOfSteps: houseRule("the order of these steps"),
};

export function throughLimit({ side, limit }: Order, price: string): Refused | undefined {
  if (limit === undefined || advantage(side, price, limit) >= 0) return undefined;
  return refuse(
    "through-limit",
    `${formatPrice(price)} is through the order's limit. Use ${formatPrice(limit)} or ${side === "buy" ? "lower" : "higher"}.`,
  );
}

function refusalFor(order: Order, price: string): Refused | undefined {
  if (order.capacity === "broker-dealer")
    return refuse(
      "facilitation-needs-customer",
      "A firm may facilitate only a public customer. Send this order to the book.",
    );
  if (order.quantity < BLOCK_SIZE)
    return refuse(
      "not-eligible",
      `${order.quantity} is under the ${BLOCK_SIZE} that ISE's facilitation needs. Send this order to the book.`,
    );
  return throughLimit(order, price);
}

export function allocateIseFacilitation(input: unknown): OutcomeOf<IseFacilitationReason> | Refused {
  const read = readCase(caseSchema, input);
  if (!read.ok) return read;
  const { order, contra, settings, rows } = read.value;
  const price = priceOf(read.value.price);
  const refusal = refusalFor(order, price);
  if (refusal) return refusal;

  const tally = new Tally<IseFacilitationReason>(order.quantity);
  const levels = levelsAgainst(order.side, rows);
  const better = levels.filter(({ value }) => advantage(order.side, value, price) > 0);
  const isCovered = sum(better, (level) => sum(level.rows, (row) => row.size)) >= order.quantity;
  const isAmended = settings?.betterPriced !== "facilitation-price";
  for (const { price: ownPrice, rows } of better) {
    const reason = { kind: "better-response", ownPrice } as const;
    if (isCovered)
      tally.giveIfAny(
        { ...reason, who: "all" },
        [FACILITATION_RULES.mechanism],
        ownPrice,
        customersThenBySize(tally.left, rows),
      );
    else {
      tally.giveIfAny(
        { ...reason, who: "customers" },
        [FACILITATION_RULES.mechanism],
        price,
        inTurn(tally.left, customersAmong(rows)),
      );
      tally.giveIfAny(
        { ...reason, who: "others" },
        [isAmended ? FACILITATION_RULES.amended : FACILITATION_RULES.mechanism],
        isAmended ? ownPrice : price,
        inTurn(tally.left, othersAmong(rows)),
      );
    }
  }

  const atPrice = levels.find((level) => level.price === price)?.rows ?? [];
  tally.giveIfAny(
    { kind: "ise-customers" },
    [FACILITATION_RULES.orderOfSteps],
    price,
    inTurn(tally.left, customersAmong(atPrice)),
  );

  const contraSize = contra?.quantity ?? order.quantity;
  const entitlement = portion(order.quantity, FIRM_PERCENT, 100, "down");
  const guaranteed = Math.min(entitlement, tally.left, contraSize, contra?.claim ?? entitlement);
  const right = { kind: "facilitation-right", percent: FIRM_PERCENT, ordered: order.quantity, entitlement } as const;
  const rounding = (order.quantity * FIRM_PERCENT) % 100 === 0 ? [] : [houseRule("rounded down")];
  if (tally.left > 0)
    tally.give(right, [FACILITATION_RULES.mechanism, ...rounding], price, [{ who: CONTRA, quantity: guaranteed }]);

  tally.giveIfAny(
    { kind: "ise-by-size" },
    [FACILITATION_RULES.orderOfSteps],
    price,
    share("pro-rata", tally.left, othersAmong(atPrice)),
  );
  tally.giveIfAny(
    { kind: "firm-balance" },
    [FACILITATION_RULES.orderOfSteps],
    price,
    inTurn(tally.left, [{ ...CONTRA, size: contraSize - guaranteed }]),
  );
  return tally.outcome();
}
