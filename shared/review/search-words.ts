import { memoizeText } from "../base/memoize.ts";
import { tidy } from "../base/text.ts";
import type { RulingDecision } from "../cross/model/dispute.ts";
import type { Summary } from "../cross/record/summary.ts";
import type { Day } from "../market/calendar.ts";
import { type Decimal, decimal, type Price } from "../market/decimal.ts";
import { formatTime } from "../market/exchange-time.ts";
import { type Leg, optionsIn } from "../market/legs.ts";
import type { Right } from "../market/series.ts";
import type { Side } from "../market/side.ts";
import { formatLegs } from "../market/strategy.ts";
import { FLAG_NAMES } from "./findings/finding.ts";

const MAX_CACHED = 2000;

/**
 * How each fact about a cross is spelled in its words, after a comma. A name never holds a comma, so it cannot pass for
 * a fact. A spelling that ends in a comma matches a whole fact, and any other matches a fact's start. All is upper case,
 * since SQLite's LIKE ignores case and PostgreSQL's does not.
 */
export const FACT = {
  symbol: (symbol: string): string => `,O${symbol},`,
  strike: (strike: Decimal): string => `,K${strike.toFixed()},`,
  right: (right: Right): string => `,R${right.toUpperCase()},`,
  /** The expiry's month as two digits, with or without its year. */
  month: (month: string, year = ""): string => `,M${month}-${year}`,
  /** An expiry or the ticket's own day, or the year of one. */
  day: (start: Day): string => `,D${start}`,
  /** The same day in any year. This is the end of a `day`. */
  date: (month: string, date: string): string => `-${month}-${date},`,
  /** Without its sign, since a credit is spoken as a positive number. */
  price: (price: Decimal | Price): string => `,P${decimal(price).abs().toFixed()},`,
  time: (start: string): string => `,T${start}`,
  side: (side: Side): string => `,S${side.toUpperCase()},`,
  size: (size: number): string => `,Q${size},`,
  /** A word of a package's name, or its start. */
  strategy: (start: string): string => `,N${start}`,
  /** A word of a finding's name, or its start. */
  finding: (start: string): string => `,F${start}`,
  ruling: (decision: RulingDecision): string => `,V${decision.toUpperCase()},`,
};

export function wordsIn(text: string): string[] {
  return tidy(text)
    .toUpperCase()
    .split(/[ ,\p{Cc}]+/u)
    .filter(Boolean);
}

function factsOfLegs(legs: Leg[]): string[] {
  const packageWords = legs.length > 1 ? (formatLegs(legs).match(/\b[a-z]+/g) ?? []) : [];
  return [
    ...optionsIn(legs).flatMap(({ symbol, strike, right, expiry }) => [
      FACT.symbol(symbol),
      FACT.strike(strike),
      FACT.right(right),
      FACT.month(expiry.slice(5, 7), expiry.slice(0, 4)),
      FACT.day(expiry),
    ]),
    ...packageWords.map((word) => FACT.strategy(word.toUpperCase())),
  ];
}

// Decimal arithmetic is most of the cost of a cross's words, and a few series and prices recur in many crosses.
const legFacts = memoizeText(MAX_CACHED, (json) => factsOfLegs(JSON.parse(json)));
const priceFacts = memoizeText(MAX_CACHED, (price) => [FACT.price(price)]);

function factsOf({ day, receivedAt, side, quantity, legs, price, flags, trades = [] }: Summary): string[] {
  return [
    ...legFacts(JSON.stringify(legs)),
    ...flags.flatMap((flag) => wordsIn(FLAG_NAMES[flag] ?? "")).map(FACT.finding),
    ...(flags.includes("open-dispute") || flags.includes("ruled") ? [FACT.finding("DISPUTED")] : []),
    FACT.side(side),
    FACT.size(quantity),
    FACT.day(day),
    FACT.time(formatTime(receivedAt)),
    // A summary that has yet to be rebuilt has this price and no trades.
    ...(price === undefined ? [] : priceFacts(price)),
    ...trades.flatMap((trade) => [
      FACT.time(formatTime(trade.at)),
      FACT.size(trade.quantity),
      ...[trade.price, trade.adjustedPrice ?? [], trade.otherPrices].flat().flatMap(priceFacts),
      ...(trade.ruling ? [FACT.ruling(trade.ruling)] : []),
    ]),
  ];
}

/**
 * The text that a cross is found by: its number, classes and parties, each between spaces, and then its facts. A floor
 * stores it, so a change here needs a new `SUMMARY_VERSION`.
 */
export function wordsOf(summary: Summary): string {
  const { number, legs, parties } = summary;
  // A FLEX root starts with a digit, and is also found by its ticker.
  const symbols = legs.flatMap(({ symbol }) => (/^\d/.test(symbol) ? [symbol, symbol.slice(1)] : symbol));
  const names = wordsIn([`#${number}`, ...symbols, ...parties].join(" "));
  return ["", ...names, [...new Set(factsOf(summary)), ","].join("")].join(" ");
}
