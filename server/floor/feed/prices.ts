import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { moveOf } from "../../../shared/cross/model/lapse.ts";
import { underlyingOf } from "../../../shared/cross/model/option-class.ts";
import { type Cross, isMarketInEffect } from "../../../shared/cross/model/state.ts";
import { FEED, type Submission, submit } from "../../../shared/cross/store/submit.ts";
import { decimal, type Price, priceOf } from "../../../shared/market/decimal.ts";
import { listClasses } from "../../store/classes.ts";
import { onCross, withoutAnswers } from "../../store/cross-store.ts";
import { StoreFailure } from "../../store/failure.ts";
import { marketsInEffect } from "../../store/lists.ts";
import { putPrices } from "../../store/prices.ts";
import { readRecord } from "../../store/records.ts";
import type { Store } from "../../store/store.ts";
import { eachInTurn } from "../each-in-turn.ts";
import { logFailureSparingly } from "../log.ts";

const MAX_PRICES_PER_MARKET = 60;

/** A price that ends the market is always recorded. Others are sampled, so that a fast feed cannot swamp a record. */
function isWorthNoting({ phase, round, underlying }: Cross, price: Price, now: number): boolean {
  if (!round || !isMarketInEffect(phase)) return false;
  if (!underlying || (moveOf(round, price)?.used.gte(1) ?? true)) return true;
  const gap = Math.max(1, round.optionClass.marketLifeSeconds / MAX_PRICES_PER_MARKET) * 1000;
  return price !== underlying.price && now - underlying.at >= gap;
}

/** Notes a feed's price on one cross. The server never retries this command, so no answer is stored for it. */
async function notePrice(store: Store, cross: string, price: Price): Promise<void> {
  const record = await readRecord(store, cross);
  if (!record.ok || !isWorthNoting(record.value.cross, price, store.now())) return;
  const submission: Submission = { id: "", cross, actor: FEED, command: { type: "noteUnderlying", price } };
  await onCross(store, cross, (transaction) => submit(withoutAnswers(transaction), submission, store.now));
}

/** Stores a feed's prices, and notes them on the markets in effect, which they may end. */
export async function takePrices(
  store: Store,
  posted: readonly { root: string; price: Price }[],
): Promise<Result<Record<string, never>>> {
  const bad = posted.findIndex(({ price }) => decimal(price).lte(0));
  if (bad >= 0) return refuse("invalid", `prices[${bad}].price must be above zero.`, `prices[${bad}].price`);
  const classes = await listClasses(store);
  const byRoot = new Map(classes.map((each) => [each.root, underlyingOf(each)]));
  const underlyings = new Set(byRoot.values());
  const ofRoot = (root: string): string => byRoot.get(root) ?? underlyingOf({ root });
  // A feed may name the underlying itself, or any root of its options.
  const prices = posted.map(({ root, price }) => ({
    root: underlyings.has(root) ? root : ofRoot(root),
    price: priceOf(price),
    at: store.now(),
  }));
  await store.write((writing) => putPrices(writing, [...new Map(prices.map((each) => [each.root, each])).values()]));
  const priced = new Set(prices.map(({ root }) => root));
  const markets = (await marketsInEffect(store)).filter(({ root }) => priced.has(ofRoot(root)));
  let failure: StoreFailure | undefined;
  await eachInTurn(markets, async ({ id, root }) => {
    try {
      for (const { price } of prices.filter((each) => each.root === ofRoot(root))) await notePrice(store, id, price);
    } catch (error) {
      logFailureSparingly(`Noting a price on cross ${id}`, error);
      if (error instanceof StoreFailure) failure = error;
    }
  });
  // A store failure goes back to the feed, since a retry may succeed. A bug on one cross is only logged.
  if (failure) throw failure;
  return accept({});
}
