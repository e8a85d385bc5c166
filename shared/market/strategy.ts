import { sum } from "../base/lists.ts";
import { formatDay } from "./calendar.ts";
import { decimal } from "./decimal.ts";
import {
  expiriesOf,
  formatSymbol,
  isFirstLegBought,
  isStock,
  type Leg,
  legsFor,
  type OptionLeg,
  optionsIn,
  rootOf,
  SHARES_PER_CONTRACT,
} from "./legs.ts";
import { packageName } from "./package-name.ts";

export type Strategy =
  | "box"
  | "butterfly"
  | "collar"
  | "straddle"
  | "strangle"
  | "spread"
  | "combination"
  | "ratio"
  | "stock-option"
  | "none";

const allShare = (legs: OptionLeg[], read: (leg: OptionLeg) => unknown): boolean => new Set(legs.map(read)).size === 1;
const total = (legs: OptionLeg[], counts: (leg: OptionLeg) => boolean): number =>
  sum(legs, (leg) => (counts(leg) ? leg.ratio : 0));
/** Whether it gains as the stock rises. */
const isBullish = ({ side, right }: OptionLeg): boolean => (side === "buy") === (right === "call");

/** A call and a put of one strike and expiry that together stand in for stock. */
function isSynthetic([one, other]: OptionLeg[]): boolean {
  if (!one || !other) return false;
  return (
    one.right !== other.right &&
    one.side !== other.side &&
    one.strike.eq(other.strike) &&
    one.expiry === other.expiry &&
    one.ratio === other.ratio
  );
}

function isStockOption(stock: Leg, options: OptionLeg[]): boolean {
  const [option] = options;
  if (!option || options.some((leg) => isBullish(leg) === (stock.side === "buy"))) return false;
  const covered = option.ratio * SHARES_PER_CONTRACT;
  if (options.length > 1) return options.length === 2 && isSynthetic(options) && stock.ratio === covered;
  const isNeutral =
    option.delta !== undefined && decimal(option.delta).abs().times(covered).minus(stock.ratio).abs().lte("0.5");
  return stock.ratio === covered || isNeutral;
}

function isBox(legs: OptionLeg[]): boolean {
  const [bullish, bearish] = [legs.filter(isBullish), legs.filter((leg) => !isBullish(leg))];
  return (
    legs.length === 4 &&
    isSynthetic(bullish) &&
    isSynthetic(bearish) &&
    allShare(legs, (leg) => `${leg.ratio} ${leg.expiry}`)
  );
}

function isButterfly(legs: OptionLeg[]): boolean {
  const [low, body, high] = legs.toSorted((a, b) => a.strike.cmp(b.strike));
  if (!low || !body || !high || legs.length > 3 || !allShare(legs, (leg) => `${leg.right} ${leg.expiry}`)) return false;
  const hasWings =
    low.side === high.side && body.side !== low.side && low.ratio === high.ratio && body.ratio === 2 * low.ratio;
  return hasWings && body.strike.times(2).eq(low.strike.plus(high.strike));
}

function isCollar(legs: OptionLeg[]): boolean {
  const [call, put] = legs.toSorted((a, b) => a.right.localeCompare(b.right));
  return legs.length === 2 && call?.side === "sell" && put?.side === "buy" && put.strike.lt(call.strike);
}

/** The most specific name in ISE Rule 722(a). Its definitions count contracts, not legs, so a condor is a spread. */
export function strategyOf(legs: readonly Leg[]): Strategy {
  const options = optionsIn(legs);
  const stock = legs.find(isStock);
  if (stock) return isStockOption(stock, options) ? "stock-option" : "none";
  if (isBox(options)) return "box";
  if (isButterfly(options)) return "butterfly";
  const isOneClass = allShare(options, (leg) => leg.right);
  const one = total(options, (leg) => (isOneClass ? leg.side === "buy" : leg.right === "call"));
  const other = total(options, () => true) - one;
  const [few, many] = [Math.min(one, other), Math.max(one, other)];
  if (few !== many) return many === 2 * few || 2 * many === 3 * few ? "ratio" : "none";
  if (isOneClass) return "spread";
  if (!allShare(options, (leg) => leg.expiry)) return "combination";
  if (isCollar(options)) return "collar";
  if (!allShare(options, (leg) => leg.side)) return "combination";
  return allShare(options, (leg) => leg.strike.toFixed()) ? "straddle" : "strangle";
}

/**
 * Whether a package may be quoted this way round: as the buyer of its name trades it or, if it has no name, with its
 * first leg bought (house). Neither depends on the order, so a request never gives away the order's side.
 */
export function isQuotedWay(legs: readonly Leg[]): boolean {
  return packageName(legs) !== undefined || (!packageName(legsFor("sell", legs)) && isFirstLegBought(legs));
}

/** What traders call a package, or else what the rule does. */
function nameOf(legs: readonly Leg[]): string {
  const reverse = packageName(legsFor("sell", legs));
  return packageName(legs) ?? (reverse ? `short ${reverse}` : strategyName(legs));
}

/** A package's name under ISE Rule 722(a), for saying why it has priority or lacks it. */
export function strategyName(legs: readonly Leg[]): string {
  const strategy = strategyOf(legs);
  const options = optionsIn(legs);
  const right = allShare(options, (leg) => leg.right) ? `${options[0]?.right} ` : "";
  if (strategy === "none") return `${legs.length}-leg order`;
  if (strategy === "stock-option") return "stock-option order";
  return right + (strategy === "ratio" && right ? "ratio spread" : strategy);
}

/** "XYZ Sep/Oct 80/85", or the root alone for more than four legs. */
function rootMonthsAndStrikes(legs: readonly Leg[]): string {
  const options = optionsIn(legs);
  const months = new Set(expiriesOf(legs).map((expiry) => formatDay(expiry).slice(0, 3)));
  const strikes = new Set(
    options
      .map(({ strike }) => strike)
      .sort((a, b) => a.cmp(b))
      .map((strike) => strike.toFixed()),
  );
  return legs.length > 4 ? rootOf(legs) : `${rootOf(legs)} ${[...months].join("/")} ${[...strikes].join("/")}`;
}

/** What an order is in: one series in full, or a package by the name that its buyer would give it. */
export function formatLegs(legs: readonly Leg[]): string {
  return legs[0] && legs.length === 1 ? formatSymbol(legs[0]) : `${rootMonthsAndStrikes(legs)} ${nameOf(legs)}`;
}

/** As few words as tell one live ticket from another. */
export function briefLegs(legs: readonly Leg[]): string {
  return legs.length > 1
    ? formatLegs(legs)
    : `${rootMonthsAndStrikes(legs)} ${optionsIn(legs)[0]?.right === "call" ? "C" : "P"}`;
}
