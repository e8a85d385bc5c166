import type { FedQuote } from "../../shared/cross/model/events.ts";
import { FEED_STALE_MILLISECONDS, type FedPrice } from "../../shared/floor/protocol.ts";
import type { ReadContext, WriteContext } from "./contexts.ts";
import type { Tables } from "./tables.ts";

export function pricesSince({ database }: ReadContext, instant: number, root?: string): Promise<FedPrice[]> {
  const query = database.selectFrom("prices").selectAll().where("at", ">", instant);
  return (root ? query.where("root", "=", root) : query).execute();
}

export async function putPrices({ database, lock }: WriteContext, prices: FedPrice[]): Promise<void> {
  await lock("#prices");
  await database
    .insertInto("prices")
    .values(prices)
    .onConflict((conflict) =>
      conflict.column("root").doUpdateSet(({ ref }) => ({ price: ref("excluded.price"), at: ref("excluded.at") })),
    )
    .execute();
}

export async function freshQuotes({ database }: ReadContext, symbols: string[], now: number): Promise<FedQuote[]> {
  const fresh = database.selectFrom("quotes").where("at", ">", now - FEED_STALE_MILLISECONDS);
  const rows = await fresh.select("quote").where("symbol", "in", symbols).execute();
  return rows.flatMap(({ quote }) => (quote ? JSON.parse(quote) : []));
}

export async function hasQuotes({ database }: ReadContext): Promise<boolean> {
  return (await database.selectFrom("quotes").select("symbol").limit(1).executeTakeFirst()) !== undefined;
}

/** A quote that was overtaken on its way does not replace the later one. */
export async function putQuotes({ database, lock }: WriteContext, rows: Tables["quotes"][]): Promise<void> {
  await lock("#quotes");
  await database
    .insertInto("quotes")
    .values(rows)
    .onConflict((conflict) =>
      conflict
        .column("symbol")
        .doUpdateSet(({ ref }) => ({ quote: ref("excluded.quote"), at: ref("excluded.at") }))
        .whereRef("excluded.at", ">=", "quotes.at"),
    )
    .execute();
}

export async function dropQuotesBefore({ database, lock }: WriteContext, instant: number): Promise<void> {
  await lock("#quotes");
  await database.deleteFrom("quotes").where("at", "<", instant).execute();
}

/** The times of the feed's newest price and newest quote, or null where there is none. */
export async function lastFed({ database }: ReadContext): Promise<Record<"prices" | "quotes", number | null>> {
  async function newestIn(table: "prices" | "quotes"): Promise<number | null> {
    const row = await database.selectFrom(table).select("at").orderBy("at", "desc").limit(1).executeTakeFirst();
    return row?.at ?? null;
  }
  return { prices: await newestIn("prices"), quotes: await newestIn("quotes") };
}
