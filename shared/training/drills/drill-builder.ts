import type { InterestRow } from "../../allocation/case.ts";
import { CBOE_DEFAULTS, type CboeCase } from "../../allocation/cboe/case.ts";
import { JUNE_2000, type RuleSet } from "../../allocation/cboe/rule-set.ts";
import { sum } from "../../base/lists.ts";
import type { Random } from "../../base/random.ts";
import { decimal, type Price } from "../../market/decimal.ts";
import type { Side } from "../../market/side.ts";
import type { Level } from "../topics.ts";

/** What a recipe builds from. `at(n)` is the price n ticks better for the order than the crowd's quote. */
export type DrillBuilder = {
  random: Random;
  /** The figures that the drill is under, if they are not those of 2000. */
  ruleSet?: RuleSet;
  side: Side;
  /** Ticks between the bid and the offer: at least 2, so that there is a price between. */
  width: number;
  at(ticks: number): Price;
  between: Price;
  /** What is left after customers. At the easy level it is whole hundreds. */
  base: number;
  /** A size between two percentages of the base, as round as the level wants. */
  part(least: number, most: number): number;
  /** A size that stands to the rule set's eligible size as `size` does to 500. */
  scaled(size: number): number;
  row(id: string, price: Price, size: number, more?: Partial<InterestRow>): InterestRow;
  /** A DPM and two market makers who between them want it all. */
  crowd(price: Price): InterestRow[];
  cross(price: Price, interest: InterestRow[], more?: Changes): CboeCase;
};

type Changes = { [Key in "order" | "contra" | "market" | "settings"]?: Partial<NonNullable<CboeCase[Key]>> };

const UNITS: Record<Level, number> = { easy: 100, medium: 10, hard: 1 };
const ROLES: Partial<Record<string, InterestRow["role"]>> = { DPM: "dpm", BOOK: "customer", CUST: "customer" };

/** Whether a row is a public customer who trades with the order ahead of the guarantees. */
function tradesFirst({ role, price, side, standing }: InterestRow, crossPrice: Price): boolean {
  return role === "customer" && price === crossPrice && !side && standing !== "late";
}

export function drillBuilder(random: Random, level: Level, ruleSet?: RuleSet): DrillBuilder {
  const { settings: figures, ...label } = ruleSet ?? JUNE_2000;
  const sizeAbove = Math.max(0, figures.eligibleSize - CBOE_DEFAULTS.eligibleSize);
  const side = random.pick(["buy", "sell"] as const);
  const increments = random.pick(["fractions", "nickels"] as const);
  const tick = decimal(increments === "fractions" ? "0.125" : "0.1");
  const width = random.between(2, 4);
  const bid = tick.times(random.between(32, 96));
  const market = { bid: bid.toFixed(), offer: tick.times(width).plus(bid).toFixed() };
  const at = (ticks: number): Price =>
    (side === "buy" ? tick.times(-ticks).plus(market.offer) : tick.times(ticks).plus(market.bid)).toFixed();
  const unit = UNITS[level];
  const base =
    100 * Math.ceil(sizeAbove / 100) + unit * random.between(500 / unit, (level === "easy" ? 2000 : 3000) / unit);
  const grain = Math.min(unit, 50);
  const part = (least: number, most: number): number =>
    Math.max(grain, grain * Math.floor((base * random.between(least, most)) / 100 / grain));
  const row: DrillBuilder["row"] = (id, price, size, more) => ({
    id,
    role: ROLES[id] ?? "market-maker",
    price,
    size,
    ...more,
  });
  return {
    random,
    ruleSet,
    side,
    width,
    at,
    between: at(random.between(1, width - 1)),
    base,
    part,
    scaled: (size) => Math.floor((size * figures.eligibleSize) / CBOE_DEFAULTS.eligibleSize),
    row,
    crowd: (price) =>
      random.shuffled([
        row("DPM", price, part(40, 70)),
        row("ABC", price, part(55, 80)),
        row("JKL", price, part(55, 80)),
      ]),
    cross: (price, interest, more = {}) => ({
      rulebook: "cboe-2000",
      settings: { ...(ruleSet && { ...figures, ruleSet: label }), increments, ...more.settings },
      order: {
        side,
        quantity: base + sum(interest, (each) => (tradesFirst(each, price) ? each.size : 0)),
        ...more.order,
      },
      contra: { kind: "facilitation", ...more.contra },
      market: { ...market, ...more.market },
      price,
      interest,
    }),
  };
}
