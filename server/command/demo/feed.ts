import type { Random } from "../../../shared/base/random.ts";
import { defaultClass, type OptionClass, underlyingOf } from "../../../shared/cross/model/option-class.ts";
import type { Summary } from "../../../shared/cross/record/summary.ts";
import { decimal, type Price, priceOf } from "../../../shared/market/decimal.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { optionsIn, rootOf } from "../../../shared/market/legs.ts";
import { LISTINGS } from "../../../shared/review/sample/cast.ts";
import { screenQuote } from "../../../shared/training/pit/screen-quotes.ts";
import type { Client } from "./client.ts";

/** A step of an underlying, as a part of its price. It is far too small to end a market. */
const STEP = "0.00008";

/**
 * Makes the simulated feed's next post. It quotes whatever is on a live ticket, which `reader` looks up, so that a
 * visitor may type any order. An underlying that it does not know starts at the order's first strike.
 */
export function simulatedFeed(feed: Client, reader: Client, random: Random): () => Promise<void> {
  const prices = new Map<string, Price>(Object.values(LISTINGS).map(({ root, underlying }) => [root, underlying]));
  return async () => {
    const classes = await reader.demand<OptionClass[]>("GET", "classes");
    const live = await reader.demand<Summary[]>("GET", "crosses");
    for (const [root, price] of prices)
      prices.set(root, priceOf(decimal(STEP).times(random.between(-1, 1)).plus(1).times(price).toDecimalPlaces(2)));
    const quotes = live.flatMap(({ legs }) => {
      const optionClass = classes.find(({ root }) => root === rootOf(legs)) ?? defaultClass(rootOf(legs));
      const underlying = underlyingOf(optionClass);
      const price = prices.get(underlying) ?? priceOf(optionsIn(legs)[0]?.strike ?? "100");
      prices.set(underlying, price);
      const today = exchangeDay(Date.now());
      return legs.map(({ symbol }) => screenQuote(symbol, price, today, optionClass.settings.increments));
    });
    await feed.demand("POST", "prices", { prices: [...prices].map(([root, price]) => ({ root, price })) });
    if (quotes.length > 0) await feed.demand("POST", "quotes", { quotes });
  };
}
