import type { FedPrice } from "../../shared/floor/protocol.ts";
import type { ReadContext, WriteContext } from "./contexts.ts";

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
