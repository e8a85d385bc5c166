import { randomUUID } from "node:crypto";
import { moveOf } from "../../shared/cross/lapse.ts";
import { type Cross, isMarketInEffect } from "../../shared/cross/state.ts";
import { FEED } from "../../shared/cross/submit.ts";
import { decimal, type Price, priceOf } from "../../shared/market/decimal.ts";
import { accept, type Result, refuse } from "../../shared/market/result.ts";
import { floorHome } from "../store/home.ts";
import { marketsInEffect } from "../store/lists.ts";
import { putPrices } from "../store/prices.ts";
import type { Store } from "../store/store.ts";

const MOST_PRICES_TO_A_MARKET = 60;

/** A price that ends the market is always recorded. Others are sampled, so that a fast feed cannot swamp a record. */
function isWorthNoting({ phase, round, underlying }: Cross, price: Price, now: number): boolean {
  if (!round || !isMarketInEffect(phase)) return false;
  if (!underlying || (moveOf(round, price)?.used.gte(1) ?? true)) return true;
  const gap = Math.max(1, round.optionClass.marketLifeSeconds / MOST_PRICES_TO_A_MARKET) * 1000;
  return price !== underlying.price && now - underlying.at >= gap;
}

/** Keeps a feed's prices, and notes them on the markets in effect, which they may end. */
export async function takePrices(
  store: Store,
  posted: readonly { root: string; price: Price }[],
): Promise<Result<Record<string, never>>> {
  const bad = posted.findIndex(({ price }) => decimal(price).lte(0));
  if (bad >= 0) return refuse("invalid", `prices[${bad}].price must be above zero.`, `prices[${bad}].price`);
  const prices = posted.map(({ root, price }) => ({ root, price: priceOf(price), at: store.now() }));
  await store.write((writing) => putPrices(writing, [...new Map(prices.map((each) => [each.root, each])).values()]));
  const home = floorHome(store);
  for (const { id, root } of await marketsInEffect(store, Number.MAX_SAFE_INTEGER)) {
    for (const { price } of prices.filter((each) => each.root === root)) {
      const record = await home.load(id);
      if (record.ok && isWorthNoting(record.value.cross, price, store.now()))
        await home.submit({ id: randomUUID(), cross: id, actor: FEED, command: { type: "noteUnderlying", price } });
    }
  }
  return accept({});
}
