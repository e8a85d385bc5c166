import { accept, type Result, refuse } from "../base/result.ts";
import { quoted, tidy } from "../base/text.ts";
import { decimal, priceOf } from "../market/decimal.ts";
import type { Market } from "../market/market.ts";
import { parsePrice } from "./parse-price.ts";

/** What may stand between a bid and an offer, the plainest first: dashes and slashes also sit inside prices. */
const SEPARATORS = [/@|at/gi, / [-/] /g, /-/g, /\//g];

function readings(text: string, separator: RegExp): Market[] {
  return [...text.matchAll(separator)].flatMap((mark) => {
    const bid = parsePrice(text.slice(0, mark.index));
    const offer = parsePrice(text.slice(mark.index + mark[0].length));
    return bid.ok && offer.ok ? [{ bid: priceOf(bid.value), offer: priceOf(offer.value) }] : [];
  });
}

/** Reads "5-5 1/4", "5 @ 5.25", "5/5.25" or "5 at 5¼". */
export function parseMarket(typed: string): Result<Market> {
  const text = tidy(typed);
  const fail = (cause: string): Result<Market> => refuse("not-a-market", `${quoted(text)} ${cause}`);
  const found = SEPARATORS.map((separator) => readings(text, separator)).find((each) => each.length > 0);
  if (!found) return fail("is not a market. Type a bid and an offer, like 5 @ 5 1/4.");
  const [market, other] = found.filter(({ bid, offer }) => decimal(bid).lte(offer));
  if (other) return fail("reads two ways. Put @ between the bid and the offer.");
  return market ? accept(market) : fail("has its bid above its offer.");
}
