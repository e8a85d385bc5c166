import { decimal, type Price, priceOf } from "./decimal.ts";
import { formatPrice, type PriceStyle, parsePrice } from "./price.ts";
import { accept, type Result, refuse } from "./result.ts";
import { quoted, tidy } from "./text.ts";

export type Market = { bid: Price; offer: Price };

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

export function formatMarket({ bid, offer }: Market, style: PriceStyle = "decimal"): string {
  return `${formatPrice(bid, style)} ${offer.startsWith("-") ? "@" : "–"} ${formatPrice(offer, style)}`;
}
