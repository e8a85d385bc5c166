import * as z from "zod/mini";
import { totalQuantity } from "../market/quantity.ts";
import { contraSchema, crowdMarketSchema, type Row } from "./case.ts";
import { inTurn, type Share, share } from "./sharing.ts";

/** Fields that any case may carry. ISE's rulebooks check them, and read only what they need. */
export const optionalCrossFields = {
  contra: z.optional(z.partial(contraSchema)),
  market: z.optional(crowdMarketSchema),
};

export const customersAmong = (rows: readonly Row[]): Row[] => rows.filter((row) => row.role === "customer");
export const othersAmong = (rows: readonly Row[]): Row[] => rows.filter((row) => row.role !== "customer");

/** How ISE shares one price: public customers in time order, then everyone else by size. */
export function customersThenBySize(quantity: number, rows: readonly Row[]): Share<Row>[] {
  const customers = inTurn(quantity, customersAmong(rows));
  return [...customers, ...share("pro-rata", quantity - totalQuantity(customers), othersAmong(rows))];
}
