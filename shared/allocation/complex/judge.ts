import { accept, type Refused, type Result, refuse } from "../../base/result.ts";
import { invalid } from "../../base/schema.ts";
import { listed } from "../../base/text.ts";
import { type Decimal, decimal, type Price, priceOf } from "../../market/decimal.ts";
import { type Increments, smallestTick, stepPrice, styleOf } from "../../market/increments.ts";
import { formatPrice } from "../../market/price.ts";
import { opposite, quoteSide } from "../../market/side.ts";
import { type Strategy, strategyOf } from "../../market/strategy.ts";
import { type ComplexCase, readComplexCase, validateLegMarket } from "./case.ts";
import { type Grid, gridOf, netOf } from "./grid.ts";
import { type Ground, groundFor, hasPriority, joinings } from "./priority.ts";

/** How many ticks either way are tried for a net price with priority. */
const REACH = 50;

export type LegVerdict = {
  ok: true;
  strategy: Strategy;
  priority: boolean;
  legPrices: Price[];
  netPrice: Price;
  ground: Ground;
};

/** A multi-leg order in its legs' markets. It keeps its searches, so asking about another net price is cheap. */
export class LegPricer {
  readonly strategy: Strategy;
  private readonly order: ComplexCase;
  private readonly increments: Increments;
  private readonly grids = new Map<string, Result<Grid>>();

  /** `order` has been checked. */
  constructor(order: ComplexCase) {
    this.order = order;
    this.increments = order.increments ?? "any";
    this.strategy = strategyOf(order.legs.map((leg) => ({ ...leg, ratio: leg.quantity })));
  }

  judge(legPrices: Price[]): LegVerdict {
    const { legs, venue } = this.order;
    const net = netOf(legs, legPrices);
    const ground = groundFor(legs, legPrices, venue, this.strategy, this.whyOrdinary(net));
    return {
      ok: true,
      strategy: this.strategy,
      priority: hasPriority(ground),
      legPrices,
      netPrice: net.toDecimalPlaces(12).toFixed(),
      ground,
    };
  }

  /** Leg prices on the increments, with priority if any have it. Whole cents are tried only when none add up (house). */
  at(netPrice: Decimal | Price): Result<LegVerdict | undefined> {
    const net = decimal(netPrice);
    const isOrdinary = this.whyOrdinary(net) !== undefined;
    const barred = joinings(this.order.legs, this.order.venue, this.strategy).flatMap((party) =>
      party.losesPriority ? [party.prices] : [],
    );
    for (const increments of new Set([this.increments, "any"] as const)) {
      const all = this.grid(increments, false);
      if (!all.ok) return all;
      const any = all.value.pricesFor(net);
      if (!any) continue;
      const nearest = this.judge(any);
      if (nearest.priority) return accept(nearest);
      const inside = this.grid(increments, isOrdinary);
      const better = inside.ok ? inside.value.pricesFor(net, isOrdinary ? [] : barred) : undefined;
      return accept(better ? this.judge(better) : nearest);
    }
    return accept(undefined);
  }

  price(netPrice: Price): LegVerdict | Refused {
    const found = this.at(netPrice);
    if (!found.ok) return found;
    if (found.value) return found.value;
    const show = (price: Decimal | Price): string => formatPrice(price, styleOf(this.increments));
    const near = this.nearestThatAddUp(decimal(netPrice)).map(show);
    const advice =
      near.length > 0
        ? `The nearest that work${near.length > 1 ? " are" : "s is"} ${listed(near)}.`
        : "Some leg's market holds no price.";
    return refuse("no-leg-prices", `No leg prices inside their markets add up to ${show(netPrice)}. ${advice}`);
  }

  /** The nearest net prices below and above, on the class's smallest tick, at which the order has priority. */
  nearestWithPriority(netPrice: Price): Price[] {
    const { legs } = this.order;
    const [lowest, highest] = [
      legs.map((leg) => leg.price ?? leg[quoteSide(leg.side)]),
      legs.map((leg) => leg.price ?? leg[quoteSide(opposite(leg.side))]),
    ].map((prices) => netOf(legs, prices));
    const tick = smallestTick(this.increments);
    return ([-1, 1] as const).flatMap((direction) => {
      let net = decimal(netPrice).clamp(tick.neg().plus(lowest ?? 0), tick.plus(highest ?? 0));
      for (let step = 0; step < REACH; step++) {
        net = stepPrice(net, direction, this.increments, true);
        const found = this.at(net);
        if (found.ok && found.value?.priority) return [net.toFixed()];
      }
      return [];
    });
  }

  private nearestThatAddUp(net: Decimal): Decimal[] {
    const around = [...this.grids.values()]
      .flatMap((grid) => (grid.ok ? grid.value.netsAround(net) : []))
      .sort((a, b) => a.cmp(b));
    return [around.findLast((each) => each.lt(net)), around.find((each) => each.gt(net))].flatMap((each) => each ?? []);
  }

  private whyOrdinary(net: Decimal): Ground["ordinary"] {
    if (this.strategy === "none") return "no-strategy";
    return this.increments === "any" || net.mod(smallestTick(this.increments)).isZero() ? undefined : "off-increment";
  }

  private grid(increments: Increments, mustImprove: boolean): Result<Grid> {
    const key = `${increments} ${mustImprove}`;
    const grid = this.grids.get(key) ?? gridOf(this.order.legs, increments, mustImprove);
    this.grids.set(key, grid);
    return grid;
  }
}

export type ComplexAnswer = (LegVerdict & { nearestWithPriority?: Price[] }) | Refused;

/** Names a multi-leg order, prices whichever legs have no price, and says whether it has priority. */
export function judgeComplex(input: unknown): ComplexAnswer {
  const read = readComplexCase(input);
  if (!read.ok) return read;
  const { legs, netPrice } = read.value;
  const outside = legs.map(validateLegMarket).find(Boolean);
  if (outside) return outside;
  const pricer = new LegPricer(read.value);
  const given = legs.flatMap(({ price }) => (price === undefined ? [] : [priceOf(price)]));
  if (given.length === legs.length) {
    const verdict = pricer.judge(given);
    return netPrice === undefined || netOf(legs, given).eq(netPrice)
      ? verdict
      : invalid("netPrice", `is not what the legs' prices add up to, which is ${verdict.netPrice}`);
  }
  if (netPrice === undefined)
    return invalid(
      "netPrice",
      `is needed, as leg ${legs.findIndex(({ price }) => price === undefined) + 1} has no price`,
    );
  const verdict = pricer.price(netPrice);
  return verdict.ok && !verdict.priority
    ? { ...verdict, nearestWithPriority: pricer.nearestWithPriority(netPrice) }
    : verdict;
}
