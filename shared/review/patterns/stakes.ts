import type { CboeReason } from "../../allocation/cboe/steps.ts";
import { type OutcomeOf, type Party, totalsOf } from "../../allocation/outcome.ts";
import { groupBy, sum } from "../../base/lists.ts";
import { type Decimal, decimal, type Price } from "../../market/decimal.ts";
import type { Market } from "../../market/market.ts";
import { premium } from "../../market/price.ts";
import { opposite, quoteSide, type Side } from "../../market/side.ts";
import type { Shift, Stake, TradeFacts } from "./facts.ts";

/** Contracts at one price. `isFromContra` marks those that the crowd took from the contra order, on the order's side. */
export type Lot = { id: string; party: Party; quantity: number; price: Price; isFromContra?: boolean };

export type Split = {
  side: Side;
  multiplier: number;
  market: Market | undefined;
  /** The contra order's name among the parties, if there is one. */
  contra: string | undefined;
  /** Absent if the rule gave no split. */
  due: { lots: Lot[]; steps: OutcomeOf<CboeReason>["steps"] } | undefined;
  traded: Lot[];
  standing: Lot[];
  /** The members who were in the market, whether or not they got anything. */
  present: Pick<Lot, "id" | "party">[];
};

const CUSTOMERS = "Public customers";
const ORDERS = "Original orders";
const ZERO = decimal(0);

type Change = { contracts: number; dollars: Decimal; onPrice: Decimal };
const NO_CHANGE: Change = { contracts: 0, dollars: ZERO, onPrice: ZERO };

/** Contracts that were lost at one price and gained at another were repriced. The rest changed hands. */
function changeIn(before: Lot[], after: Lot[], side: Side, multiplier: number): Change {
  const byPrice = new Map<Price, number>();
  for (const { price, quantity } of before) byPrice.set(price, (byPrice.get(price) ?? 0) - quantity);
  for (const { price, quantity } of after) byPrice.set(price, (byPrice.get(price) ?? 0) + quantity);
  const changes = [...byPrice].filter(([, contracts]) => contracts !== 0);
  if (changes.length === 0) return NO_CHANGE;
  const repriced = Math.min(...[1, -1].map((way) => sum(changes, ([, contracts]) => Math.max(0, contracts * way))));
  let [dollars, rise] = [ZERO, ZERO];
  for (const way of [1, -1]) {
    let left = repriced;
    for (const [price, contracts] of changes.filter(([, each]) => each * way > 0)) {
      const kept = Math.min(left, contracts * way);
      left -= kept;
      rise = rise.plus(premium(kept * way, price, multiplier));
      // A package's net price may be negative, and a party that is short of it is still short.
      dollars = dollars.plus(premium(contracts - kept * way, decimal(price).abs(), multiplier));
    }
  }
  return { contracts: sum(changes, ([, each]) => each), dollars, onPrice: side === "sell" ? rise : rise.neg() };
}

/** One key for each member, each customer's order and the contra order. */
function keyOf({ id, party }: Pick<Lot, "id" | "party">): string {
  return party === "firm" ? party : `${party === "customer" ? party : "member"} ${id.toUpperCase()}`;
}

/** Each party's change. What they gain on price is lost by the order, or by the contra order if they took from it. */
function changesIn(before: Lot[], after: Lot[], { side, multiplier }: Split): Map<string, Change> {
  const changes = new Map<string, Change>();
  if (before === after) return changes;
  const add = (key: string, { contracts, dollars, onPrice }: Change): void => {
    const was = changes.get(key) ?? NO_CHANGE;
    changes.set(key, {
      contracts: was.contracts + contracts,
      dollars: was.dollars.plus(dollars),
      onPrice: was.onPrice.plus(onPrice),
    });
  };
  for (const isFromContra of [false, true]) {
    const byParty = (lots: Lot[]): Map<string, Lot[]> =>
      groupBy(
        lots.filter((lot) => Boolean(lot.isFromContra) === isFromContra),
        keyOf,
      );
    const [was, is] = [byParty(before), byParty(after)];
    for (const key of new Set([...was.keys(), ...is.keys()])) {
      const change = changeIn(was.get(key) ?? [], is.get(key) ?? [], isFromContra ? side : opposite(side), multiplier);
      if (change === NO_CHANGE) continue;
      add(key, change);
      add(isFromContra ? "firm" : ORDERS, { ...NO_CHANGE, onPrice: change.onPrice.neg() });
    }
  }
  return changes;
}

function shiftOf(change: Change | undefined): Shift | undefined {
  if (!change || (change.contracts === 0 && change.dollars.isZero() && change.onPrice.isZero())) return undefined;
  return { contracts: change.contracts, dollars: change.dollars.toFixed(), onPrice: change.onPrice.toFixed() };
}

function stakesIn(split: Split): Stake[] {
  const { due, traded, standing, present, contra } = split;
  const off = changesIn(due?.lots ?? traded, traded, split);
  const moved = changesIn(traded, standing, split);
  const held = groupBy(standing, keyOf);
  const parties = new Map<string, Pick<Stake, "name" | "party">>([["firm", { name: contra ?? "", party: "firm" }]]);
  for (const each of [...present, ...(due?.lots ?? []), ...traded, ...standing]) {
    const { id, party } = each;
    if (!parties.has(keyOf(each))) parties.set(keyOf(each), { name: party === "customer" ? CUSTOMERS : id, party });
  }
  parties.set(ORDERS, { name: ORDERS, party: "customer" });
  return [...parties]
    .map(([key, { name, party }]) => ({
      name,
      party,
      contracts: sum(held.get(key) ?? [], ({ quantity }) => quantity),
      off: shiftOf(off.get(key)),
      moved: shiftOf(moved.get(key)),
    }))
    .filter((stake) => isMember(stake) || stake.off || stake.moved);
}

export function isMember({ party }: { party: Party }): boolean {
  return party === "dpm" || party === "crowd";
}

function improvementOn(lots: Lot[], { side, market, multiplier }: Split): Price | undefined {
  if (!market || lots.length === 0) return undefined;
  const quote = market[quoteSide(opposite(side))];
  const under = lots
    .filter(({ price }) => price !== quote)
    .reduce((total, lot) => total.plus(premium(lot.quantity, decimal(quote).minus(lot.price), multiplier)), ZERO);
  return (side === "buy" ? under : under.neg()).toFixed();
}

/** The figures of one trade. */
export function measure(split: Split): Pick<TradeFacts, "volume" | "share" | "improvement" | "stakes"> {
  const againstOrder = (lots: Lot[]): Lot[] => lots.filter(({ isFromContra }) => !isFromContra);
  const [traded, standing] = [againstOrder(split.traded), againstOrder(split.standing)];
  const { unfilled, ...volume } = totalsOf(0, standing);
  const share = split.due && {
    traded: sum(traded, ({ quantity }) => quantity),
    took: totalsOf(0, traded).firm,
    guarantee: sum(split.due.steps, (step) => (step.kind === "firm-guarantee" ? step.quantity : 0)),
  };
  return {
    volume,
    share: split.contra !== undefined && share?.traded ? share : undefined,
    improvement: improvementOn(standing, split),
    stakes: stakesIn(split),
  };
}
