import * as z from "zod/mini";
import { underlyingSchema } from "../../../shared/cross/model/option-class.ts";
import { priceSchema } from "../../../shared/market/schemas.ts";
import { takePrices } from "../feed/prices.ts";
import { postedQuoteSchema, takenQuotesSchema, takeQuotes } from "../feed/quotes.ts";
import { LIMITS } from "./limits.ts";
import { type Route, route } from "./route.ts";

function batchOf<Item extends z.ZodMiniType>(item: Item, name: string): z.ZodMiniArray<Item> {
  return z
    .array(item)
    .check(
      z.minLength(1, { error: `must hold a ${name}` }),
      z.maxLength(LIMITS.pricesPerPost, { error: `must hold at most ${LIMITS.pricesPerPost} ${name}s` }),
    );
}

export const FEED_ROUTES: Route[] = [
  route(
    ["feed"],
    {
      method: "POST",
      path: "/api/prices",
      summary: "Post underlying prices, which end markets that they move too far",
      input: z.strictObject({
        prices: batchOf(z.strictObject({ root: underlyingSchema, price: priceSchema }), "price"),
      }),
      output: z.object({}),
    },
    ({ store }, { prices }) => takePrices(store, prices),
  ),
  route(
    ["feed"],
    {
      method: "POST",
      path: "/api/quotes",
      summary: "Post the best bid and offer of options or stocks, with the public customers' size at each",
      input: z.strictObject({ quotes: batchOf(postedQuoteSchema, "quote") }),
      output: takenQuotesSchema,
    },
    ({ store }, { quotes }) => takeQuotes(store, quotes),
  ),
];
