import { type Decimal, decimal } from "../../market/decimal.ts";
import { optionsIn } from "../../market/legs.ts";
import { formatMarket, type Market } from "../../market/market.ts";
import { packageName } from "../../market/package-name.ts";
import { formatDollars, premium } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { Round } from "../model/state.ts";
import { isNet, type Ticket } from "../model/ticket.ts";
import type { View } from "./view.ts";

// A slipped finger can make a figure ten times too large. The large button asks about such a figure once, and the next
// tap goes ahead. The thresholds are house choices.

const HUGE_ORDER = 50_000;
const HUGE_INTEREST = 5000;
const HUGE_PREMIUM = 50_000_000;

/** The most that these legs are plausibly worth: half an option's strike, or the span of a spread's strikes. */
function ceilingOf({ legs }: Ticket): Decimal | undefined {
  const strikes = optionsIn(legs)
    .map(({ strike }) => strike)
    .sort((a, b) => a.cmp(b));
  const [lowest = decimal(0), highest = lowest] = [strikes[0], strikes.at(-1)];
  if (legs.length === 1) return lowest.div(2).plus(1);
  return /^(call|put) spread$|butterfly|condor/.test(packageName(legs) ?? "") ? highest.minus(lowest) : undefined;
}

function aboutMarket({ cross: { ticket }, style, show }: View, market: Market): string | undefined {
  const [bid, offer] = [decimal(market.bid), decimal(market.offer)];
  const shown = `The market is ${formatMarket(market, style)}`;
  const width = offer.minus(bid);
  if (width.gt(1) && width.gt(bid.abs().div(2))) return `${shown}, which is very wide.`;
  const { limit } = ticket;
  const gap = limit === undefined ? undefined : bid.plus(offer).div(2).minus(limit).abs();
  if (limit !== undefined && gap?.gt(1) && gap.gt(decimal(limit).abs().times("0.75")))
    return `${shown}, far from the limit of ${show(limit)}.`;
  const isHigh = limit === undefined && ceilingOf(ticket)?.lt(bid);
  return isHigh ? `${shown}, which is very high for ${isNet(ticket) ? "these strikes" : "this strike"}.` : undefined;
}

function aboutSizes({ quantity, quotes, customers, responses }: Round): string[] {
  const sizes = [
    ...quotes.map(({ badge, bid, offer }) => ({ name: badge, size: Math.max(bid?.size ?? 0, offer?.size ?? 0) })),
    ...responses.map(({ badge, size }) => ({ name: badge, size })),
    ...customers.map(({ id, size }) => ({ name: id, size })),
  ];
  return sizes
    .filter(({ size }) => size >= HUGE_INTEREST && size >= 10 * quantity)
    .map(({ name, size }) => `${name} is in for ${count(size)}, against an order for ${count(quantity)}.`);
}

/** The figures on the screen that look like slips, each as a sentence. */
export function queriesAbout(view: View): string[] {
  const { cross, priced, open, optionClass } = view;
  const { quantity } = cross.ticket;
  const cost =
    priced && cross.phase === "proposed"
      ? premium(priced.round.quantity, priced.price, optionClass.multiplier).abs()
      : undefined;
  const market = priced && aboutMarket(view, priced.market);
  const queries = [
    quantity >= HUGE_ORDER && `The order is for ${count(quantity)} contracts.`,
    market,
    ...(open ? aboutSizes(open) : []),
    cost?.gte(HUGE_PREMIUM) && !market && `This comes to ${formatDollars(cost)}.`,
  ];
  return queries.filter((query) => typeof query === "string");
}
