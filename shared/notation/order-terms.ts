import { accept, type Result, refuse } from "../base/result.ts";
import { quoted, tidy } from "../base/text.ts";
import { decimal, type Price } from "../market/decimal.ts";
import { CABINET_PRICE } from "../market/increments.ts";
import type { Leg } from "../market/legs.ts";
import type { Side } from "../market/side.ts";
import { parseNetPrice, parseOutright } from "./parse-price.ts";
import { parseQuantity } from "./parse-quantity.ts";
import type { Meaning, Position, Token } from "./tokens.ts";

/** The stock price that an order is quoted against, and its delta, from 0 to 1. */
export type TypedTie = { price: Price; delta: string };

/** An order as it was typed. Its legs are as the package's buyer trades them, and `limit` is what that buyer pays. */
export type Order = {
  side: Side;
  quantity: number;
  legs: Leg[];
  limit?: Price;
  tie?: TypedTie;
  position?: Position;
  allOrNone?: boolean;
};

/** An order's limit. Empty, or "MKT", is no limit, and "cab" is a dollar a contract. */
export function parseLimit(typed: string, side: Side, isNet: boolean): Result<Price | undefined> {
  // "Even money" is read as "even".
  const text = tidy(typed).replace(/ money$/i, "");
  if (/^(MKT|MARKET)?$/i.test(text)) return accept(undefined);
  if (/^CAB(INET)?$/i.test(text)) return accept(CABINET_PRICE);
  return isNet ? parseNetPrice(text, side) : parseOutright(text);
}

/** Traders say a delta in hundredths, as 28, and systems give it as 0.28. */
export function parseDelta(typed: string): Result<string> {
  const [, digits, percent] = /^[-+]?(\d{0,3}\.\d{1,4}|\d{1,3}) ?(%)? ?d?$/i.exec(tidy(typed)) ?? [];
  const given = decimal(digits ?? 0);
  const delta = percent || given.gte(1) ? given.div(100) : given;
  return delta.gt(0) && delta.lte(1)
    ? accept(delta.toFixed())
    : refuse("not-a-ticket", `${quoted(tidy(typed))} is not a delta. A delta is above 0 and at most 100, like 28.`);
}

function meaningOf<Key extends keyof Meaning>(tokens: Token[], key: Key): Meaning[Key] {
  return tokens.find((token) => token[key] !== undefined)?.[key];
}

/** The parts of an order, besides its instrument, that a reading lacks. */
export function missingTerms(tokens: Token[]): string[] {
  const has = (key: keyof Meaning): boolean => meaningOf(tokens, key) !== undefined;
  return [
    !has("side") && !has("sign") && "a side",
    !has("size") && "a size",
    has("tiePrice") && !has("delta") && "the tie's delta",
    has("delta") && !has("tiePrice") && "the tie's stock price",
  ].filter((part) => part !== false);
}

/** The terms of a reading that can be read, and the first fault among those that cannot. */
export function readTerms(tokens: Token[], isNet: boolean): { terms: Partial<Order>; fault?: string } {
  const faults: string[] = [];
  function read<Value>(
    name: string,
    text: string | undefined,
    parse: (text: string) => Result<Value>,
  ): Value | undefined {
    const result = text === undefined ? undefined : parse(text);
    if (result?.ok === false) faults.push(`The ${name} is wrong. ${result.refusal.message}`);
    return result?.ok ? result.value : undefined;
  }
  const [said, sign] = [meaningOf(tokens, "side"), meaningOf(tokens, "sign")];
  if (said && sign && said !== sign) faults.push(`It says ${said}, but its size has the sign of a ${sign}.`);
  const side = said ?? sign;
  const quantity = read("size", meaningOf(tokens, "size"), parseQuantity);
  const limit = read("limit", meaningOf(tokens, "limit"), (text) => parseLimit(text, side ?? "buy", isNet));
  const price = read("tie's stock price", meaningOf(tokens, "tiePrice"), parseOutright);
  const delta = read("tie's delta", meaningOf(tokens, "delta"), parseDelta);
  const tie = price && delta ? { price, delta } : undefined;
  const all = {
    side,
    quantity,
    limit,
    tie,
    position: meaningOf(tokens, "position"),
    allOrNone: meaningOf(tokens, "allOrNone"),
  };
  return {
    terms: Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)),
    fault: faults[0],
  };
}

/** A line that reads as these terms and this instrument, and in no other way. */
export function formatOrder(
  { side, quantity, limit, tie, position, allOrNone }: Partial<Order>,
  instrument: string,
): string {
  const words = [
    side,
    position && `to ${position}`,
    quantity && `${quantity}x`,
    instrument,
    limit && `@ ${limit}`,
    tie && `vs ${tie.price} ${decimal(tie.delta).times(100)}%d`,
    allOrNone && "AON",
  ];
  return words.filter(Boolean).join(" ");
}
