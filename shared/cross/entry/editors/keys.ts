import { type Decimal, decimal } from "../../../market/decimal.ts";
import { smallestTick, stepPrice, tickAt } from "../../../market/increments.ts";
import { formatPrice } from "../../../market/price.ts";
import { formatQuantity } from "../../../market/quantity.ts";
import { parsePrice } from "../../../notation/parse-price.ts";
import { parseQuantity } from "../../../notation/parse-quantity.ts";
import { isNet } from "../../model/ticket.ts";
import type { KeyTap } from "../tap.ts";
import type { View } from "../view.ts";
import type { Cell, Typed } from "./editor.ts";

type Key =
  | { kind: "digit"; digit: string }
  /** What follows the whole dollars: " 1/4" or ".25". */
  | { kind: "part"; part: string }
  | { kind: "size"; size: number }
  | { kind: "step"; direction: 1 | -1 }
  | { kind: "sign" | "back" };

const SIZE_STEP = 10;
const MAX_ENTRY_LENGTH = 14;
const FRACTIONS = ["1/8", "1/4", "3/8", "1/2", "5/8", "3/4", "7/8", "1/16", "3/16"];
const CENTS = [".05", ".10", ".20", ".25", ".30", ".40", ".50", ".75", ".80"];

/** The usual sizes for an order of at least so many. */
const SIZES: [least: number, sizes: number[]][] = [
  [10_000, [200, 500, 1000, 2000, 2500, 3000, 5000, 10_000]],
  [2500, [100, 200, 250, 300, 500, 1000, 1500, 2000]],
  [200, [25, 50, 100, 200, 250, 300, 500, 1000]],
  [0, [1, 2, 5, 10, 20, 25, 50, 100]],
];

/** The usual widths of a market, in ticks. */
const PENNY_WIDTHS = [1, 2, 3, 4, 5, 10, 15, 20, 30];
const COARSE_WIDTHS = [1, 2, 3, 4, 5, 6, 8, 10, 20];

type Preset = { text: string; name?: string; key: Key | { kind: "offer"; offer: string } };

function holdsNetPrice({ cross }: View, cell: Cell): boolean {
  return cell.kind === "price" && isNet(cross.ticket);
}

/** Once a decimal bid has its first decimal, the presets are the likely offers, so that one tap finishes the quote. */
function offersAbove(view: View, cell: Cell, typed: Typed): Preset[] | undefined {
  const bid = parsePrice(typed.bid ?? "");
  if (cell.key !== "bid" || typed.offer || !bid.ok || !/\.\d\d?$/.test(typed.bid ?? "")) return undefined;
  const isNetPrice = holdsNetPrice(view, cell);
  const increments = cell.kind === "stock" ? "all-pennies" : view.optionClass.settings.increments;
  const above = (price: Decimal): Decimal => stepPrice(price, 1, increments, isNetPrice);
  const tick = isNetPrice ? smallestTick(increments) : tickAt(bid.value, increments);
  let last = bid.value;
  return (tick.eq("0.01") ? PENNY_WIDTHS : COARSE_WIDTHS).map((ticks) => {
    // Past $3 the ticks are wider, so two widths may round to one offer. The second then takes the next.
    const offer = above(tick.times(ticks - 1).plus(bid.value));
    last = offer.gt(last) ? offer : above(last);
    const text = formatPrice(last);
    return { text, name: `Offer ${text}`, key: { kind: "offer", offer: text } };
  });
}

/** The nine keys beside the digits, while `cell` is active. With no cell they are the sizes. */
export function presetsFor(view: View, cell: Cell | undefined, typed: Typed): Preset[] {
  const { cross, open, style } = view;
  if (!cell || cell.kind === "size") {
    const all = open?.quantity ?? cross.ticket.quantity;
    const [, sizes = []] = SIZES.find(([least]) => all >= least) ?? [];
    const presets = sizes.map((size): Preset => ({ text: formatQuantity(size), key: { kind: "size", size } }));
    return [...presets, { text: "All", key: { kind: "size", size: all } }];
  }
  const isFractional = style === "fraction" && cell.kind !== "stock";
  const offers = isFractional ? undefined : offersAbove(view, cell, typed);
  if (offers) return offers;
  const presets = (isFractional ? FRACTIONS : CENTS).map(
    (part): Preset => ({ text: part, key: { kind: "part", part } }),
  );
  const hasSign = holdsNetPrice(view, cell);
  return hasSign ? presets.with(-1, { text: "±", name: "Change sign", key: { kind: "sign" } }) : presets;
}

/** The key that a tap on the keypad stands for while `cell` is active. */
export function keyAt(view: View, cell: Cell, typed: Typed, tap: KeyTap): Preset["key"] | undefined {
  switch (tap.place) {
    case "digit":
      return { kind: "digit", digit: tap.digit };
    case "preset":
      return presetsFor(view, cell, typed)[tap.index]?.key;
    case "step":
      return { kind: "step", direction: tap.direction };
    case "delete":
      return { kind: "back" };
  }
}

/** A nickel at a time, or a cent for a cheap stock, so that a few steps never cross a usual threshold. */
export function stepUnderlying(price: string, direction: 1 | -1): string {
  const step = decimal(decimal(price).lt(40) ? "0.01" : "0.05");
  return step.times(direction).plus(price).toFixed();
}

function stepped(view: View, cell: Cell, text: string, direction: 1 | -1): string {
  if (cell.kind === "size") {
    const size = parseQuantity(text, 0);
    return formatQuantity(Math.max(0, (size.ok ? size.value : 0) + direction * SIZE_STEP));
  }
  const price = parsePrice(text);
  if (!price.ok) return text;
  if (cell.kind === "stock") return formatPrice(stepUnderlying(price.value.toFixed(), direction));
  const isNetPrice = holdsNetPrice(view, cell);
  const next = stepPrice(price.value, direction, view.optionClass.settings.increments, isNetPrice);
  return next.lt(0) && !isNetPrice ? text : view.show(next.toFixed());
}

/** A cell's text after a key. The first digit replaces the `current` text; other keys edit it. */
export function afterKey(view: View, cell: Cell, typed: string | undefined, current: string, key: Key): string {
  const text = typed || current;
  switch (key.kind) {
    case "digit": {
      // A fraction ends a price, so a digit after one starts a new price.
      const before = typed === undefined || typed.includes("/") ? "" : typed;
      return (before + key.digit).slice(0, MAX_ENTRY_LENGTH);
    }
    case "part": {
      const [, sign = "", whole = ""] = /^([-−]?)(\d+(?![\d/]))?/.exec(text) ?? [];
      if (key.part.startsWith(".")) return sign + (whole || "0") + key.part;
      return sign + (whole === "" || whole === "0" ? key.part : `${whole} ${key.part}`);
    }
    case "size":
      return formatQuantity(key.size);
    case "step":
      return stepped(view, cell, text, key.direction);
    case "sign":
      return /^[-−]/.test(text) ? text.slice(1) : `−${text}`;
    case "back":
      return typed === undefined ? "" : typed.replace(/ ?\d+\/\d+$|,?.$/, "");
  }
}

/** An empty offer starts from the bid, and rolls into the next dollar: after 5, ¼ is 5¼, and after 4⅞, ⅛ is 5⅛. */
export function offerFrom(view: View, cell: Cell, bid: string, key: Key): string {
  const text = afterKey(view, cell, undefined, bid, key);
  const [from, offer] = [parsePrice(bid), parsePrice(text)];
  if (key.kind !== "part" || !from.ok || !offer.ok || offer.value.gt(from.value) || from.value.isNeg()) return text;
  return afterKey(view, cell, undefined, from.value.floor().plus(1).toFixed(), key);
}
