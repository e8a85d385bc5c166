import { isStock, type Leg, type OptionLeg, optionsIn, SHARES_PER_CONTRACT } from "./legs.ts";

// What traders call a package. ISE Rule 722's names, in strategy.ts, are fewer, and decide only priority.

function pairName(bought: OptionLeg, sold: OptionLeg): string | undefined {
  const { right } = bought;
  const isOneStrike = bought.strike.eq(sold.strike);
  if (right !== sold.right) {
    if (isOneStrike) return right === "call" ? "combination" : "put-over combination";
    return right === "call" ? "risk reversal" : "collar";
  }
  if (bought.expiry !== sold.expiry)
    return bought.expiry > sold.expiry ? `${right} ${isOneStrike ? "calendar" : "diagonal"}` : undefined;
  const buysDearer = bought.strike.lt(sold.strike) === (right === "call");
  if (buysDearer) return `${right} ${bought.ratio === sold.ratio ? "spread" : "ratio spread"}`;
  return bought.ratio > sold.ratio ? `${right} backspread` : undefined;
}

/** Legs from the lowest strike up, the nearer expiry and then the put first: + is bought, and C a call. */
const PATTERNS = new Map([
  ["+C -C +C", "call butterfly"],
  ["+P -P +P", "put butterfly"],
  ["+C -C -C +C", "call condor"],
  ["+P -P -P +P", "put condor"],
  ["-P +P +C -C", "iron condor"],
  ["-P +C +P -C", "box"],
  ["+P -C -P +C", "jelly roll"],
]);

function patternName(options: OptionLeg[]): string | undefined {
  const legs = options.toSorted(
    (a, b) => a.strike.cmp(b.strike) || a.expiry.localeCompare(b.expiry) || b.right.localeCompare(a.right),
  );
  const pattern = legs.map(({ side, right }) => (side === "buy" ? "+" : "-") + (right === "call" ? "C" : "P"));
  const name = PATTERNS.get(pattern.join(" "));
  const distinct = (read: (leg: OptionLeg) => unknown): number => new Set(legs.map(read)).size;
  const [strikes, expiries] = [distinct(({ strike }) => strike.toFixed()), distinct(({ expiry }) => expiry)];
  const isEven = distinct(({ ratio }) => ratio) === 1;
  if (name === "jelly roll") return isEven && strikes === 1 && expiries === 2 ? name : undefined;
  if (expiries > 1) return undefined;
  if (name === "box") return isEven && strikes === 2 ? name : undefined;
  if (name !== "iron condor") return name;
  if (!isEven) return undefined;
  return strikes === 3 ? "iron butterfly" : name;
}

/** The name of the package whose buyer trades these legs. Undefined if traders have none, or name only its reverse. */
export function packageName(legs: readonly Leg[]): string | undefined {
  const options = optionsIn(legs);
  const [one, other] = options;
  const stock = legs.find(isStock);
  if (stock) {
    const isWrite = !other && one?.right === "call" && one.side === "sell";
    return isWrite && stock.side === "buy" && stock.ratio === one.ratio * SHARES_PER_CONTRACT ? "buy-write" : undefined;
  }
  if (!one || !other) return undefined;
  if (options.length > 2) return patternName(options);
  if (one.side !== other.side) return one.side === "buy" ? pairName(one, other) : pairName(other, one);
  if (one.side === "sell" || one.right === other.right) return undefined;
  return one.strike.eq(other.strike) ? "straddle" : "strangle";
}
