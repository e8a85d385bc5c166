import type { LegMarket } from "../../allocation/complex/case.ts";
import { LegPricer, type LegVerdict } from "../../allocation/complex/judge.ts";
import { groundInWords } from "../../allocation/complex/priority.ts";
import { canonical } from "../../base/canonical.ts";
import { memoize } from "../../base/memoize.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { listed } from "../../base/text.ts";
import type { Price } from "../../market/decimal.ts";
import type { Increments } from "../../market/increments.ts";
import { productOf } from "../../market/products.ts";
import type { LegPricing } from "../model/events.ts";
import { moveOf } from "../model/lapse.ts";
import type { OptionClass } from "../model/option-class.ts";
import { standingPrice } from "../model/standing.ts";
import type { Cross, Round } from "../model/state.ts";
import { fillsOf, hasTraded, lacksLegPrices, type Trade } from "../model/state.ts";
import { isNet } from "../model/ticket.ts";

/** Every tap prices the same legs again, and a search is slow. The searches live as long as the legs' markets do. */
const searchesFor = memoize((_legMarkets: Cross["legMarkets"]) => new Map<string, LegPricer>());

/** Some products price legs more finely than the net, unless their class has been given other increments. */
function legIncrementsOf({ root, settings: { increments } }: OptionClass): Increments {
  const product = productOf(root);
  return (increments === product.increments && product.legIncrements) || increments;
}

function pricerOf({ ticket, legMarkets }: Cross, round: Round, markets: LegMarket[]): LegPricer {
  const legs = ticket.legs.flatMap(({ ratio, ...leg }, index) =>
    markets[index] ? [{ ...leg, quantity: ratio, ...markets[index] }] : [],
  );
  const order = { venue: "cboe", increments: legIncrementsOf(round.optionClass), legs } as const;
  const searches = searchesFor(legMarkets);
  const key = canonical(order);
  const pricer = searches.get(key) ?? new LegPricer(order);
  searches.set(key, pricer);
  return pricer;
}

/** A leg's market ends as the crowd's does: when the underlying has moved by the class's threshold since (house). */
export function isLegStale({ legNotes, round, underlying }: Cross, index: number): boolean {
  const move = round && underlying && moveOf({ ...round, reference: legNotes[index]?.underlying }, underlying.price);
  return move?.used.gte(1) ?? false;
}

/** The legs whose market is missing or stale. */
export function legsWithoutMarket(cross: Cross): number[] {
  const { ticket, legMarkets } = cross;
  if (!isNet(ticket)) return [];
  return ticket.legs.flatMap((_, index) => (legMarkets[index] && !isLegStale(cross, index) ? [] : [index]));
}

/** Legs' markets are noted while the order is worked, and afterwards for a trade that still lacks its legs' prices. */
export function takesLegMarkets({ phase, trades }: Cross): boolean {
  return (!hasTraded(phase) && phase !== "cancelled") || trades.some(lacksLegPrices);
}

/** The search over a multi-leg ticket's legs, once each has its market. */
export function legPricer(cross: Cross, round: Round, ownPrices: "kept" | "ignored" = "kept"): Result<LegPricer> {
  const lacking = legsWithoutMarket(cross);
  if (lacking.length > 0) {
    const legs = `leg${lacking.length > 1 ? "s" : ""} ${listed(lacking.map((index) => String(index + 1)))}`;
    const silence = cross.fed ? "The feed has no fresh quote. " : "";
    const cause = lacking.some((index) => isLegStale(cross, index)) ? "The underlying has moved. " : silence;
    return refuse("no-leg-markets", `${cause}Enter the market for ${legs}.`);
  }
  const markets = cross.legMarkets.flatMap((market) =>
    market ? [ownPrices === "kept" ? market : { ...market, price: undefined }] : [],
  );
  return accept(pricerOf(cross, round, markets));
}

function verdictAt(cross: Cross, round: Round, price: Price, net: Price): Result<LegVerdict> {
  // The broker's own leg prices are for the cross price. A fill at another net cannot keep them.
  const pricer = legPricer(cross, round, net === price ? "kept" : "ignored");
  const verdict = pricer.ok ? pricer.value.price(net) : pricer;
  return verdict.ok ? accept(verdict) : verdict;
}

/** Leg prices for the cross price and for each other net that some party trades at. A single option needs none. */
export function priceLegs(
  cross: Cross,
  round: Round,
  price: Price,
  fills: readonly { price: Price }[],
): Result<LegPricing | undefined> {
  if (!isNet(cross.ticket)) return accept(undefined);
  const nets: LegPricing["nets"] = [];
  for (const net of new Set([price, ...fills.map((fill) => fill.price)])) {
    const verdict = verdictAt(cross, round, price, net);
    if (!verdict.ok) return verdict;
    const { legPrices, priority, ground } = verdict.value;
    nets.push({ net, legPrices, priority, ground });
  }
  return accept({ markets: cross.legMarkets.flatMap((market) => market ?? []), nets });
}

/** A package executes at its net price even while a leg has no market. Its legs are then priced afterwards. */
export function priceLegsIfKnown(
  cross: Cross,
  round: Round,
  price: Price,
  fills: readonly { price: Price }[],
): Result<LegPricing | undefined> {
  return legsWithoutMarket(cross).length > 0 ? accept(undefined) : priceLegs(cross, round, price, fills);
}

/** Leg prices for a trade that is recorded without them. */
export function priceLegsOf(cross: Cross, trade: Trade): Result<LegPricing | undefined> {
  return priceLegs(cross, trade.round, standingPrice(trade) ?? "0", fillsOf(trade));
}

/** Leg prices for a package that a ruling moves to another net price, within the markets that it traded in. */
export function priceLegsAgain(
  cross: Cross,
  { ticket, round, legPricing }: Trade,
  price: Price,
  fills: readonly { price: Price }[],
): Result<LegPricing | undefined> {
  if (!legPricing) return priceLegsIfKnown(cross, round, price, fills);
  const legMarkets = legPricing.markets.map(({ price: _brokersOwn, ...market }) => market);
  return priceLegs({ ...cross, ticket, legMarkets, legNotes: [] }, round, price, fills);
}

/** Without priority the order must yield to the quotes that it joins, so it cannot be executed at that price. */
export function withPriority(pricing: Result<LegPricing | undefined>): Result<LegPricing | undefined> {
  const lacking = pricing.ok ? pricing.value?.nets.find(({ priority }) => !priority) : undefined;
  return lacking ? refuse("no-priority", `No priority at this price. ${groundInWords(lacking.ground)}`) : pricing;
}
