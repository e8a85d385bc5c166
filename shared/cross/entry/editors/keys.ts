import { decimal } from "../../../market/decimal.ts";
import { stepPrice } from "../../../market/increments.ts";
import { formatPrice } from "../../../market/price.ts";
import { formatQuantity } from "../../../market/quantity.ts";
import { parsePrice } from "../../../notation/parse-price.ts";
import { parseQuantity } from "../../../notation/parse-quantity.ts";
import { isNet } from "../../model/ticket.ts";
import type { KeyTap } from "../tap.ts";
import type { View } from "../view.ts";
import type { Cell } from "./editor.ts";

type Key =
  | { kind: "digit"; digit: string }
  /** What follows the whole dollars: " 1/4" or ".25". */
  | { kind: "part"; part: string }
  | { kind: "size"; size: number }
  | { kind: "step"; direction: 1 | -1 }
  | { kind: "sign" | "back" };

const SIZE_STEP = 10;
const MAX_ENTRY_LENGTH = 14;
const SIZES = [25, 50, 100, 200, 250, 300, 500, 1000];
const FRACTIONS = ["1/8", "1/4", "3/8", "1/2", "5/8", "3/4", "7/8", "1/16", "3/16"];
const CENTS = [".05", ".10", ".20", ".25", ".30", ".40", ".50", ".75", ".80"];

type Preset = { text: string; name?: string; key: Key };

/** The nine keys beside the digits, for a cell of this kind. With no cell they are the sizes. */
export function presetsFor({ cross, open, style }: View, kind: Cell["kind"] | undefined): Preset[] {
  if (!kind || kind === "size") {
    const sizes = SIZES.map((size): Preset => ({ text: formatQuantity(size), key: { kind: "size", size } }));
    return [...sizes, { text: "All", key: { kind: "size", size: open?.quantity ?? cross.ticket.quantity } }];
  }
  const parts = style === "fraction" && kind !== "stock" ? FRACTIONS : CENTS;
  const presets = parts.map((part): Preset => ({ text: part, key: { kind: "part", part } }));
  const hasSign = kind === "price" && isNet(cross.ticket);
  return hasSign ? presets.with(-1, { text: "±", name: "Change sign", key: { kind: "sign" } }) : presets;
}

/** The key that a tap on the keypad stands for while `cell` is active. */
export function keyAt(view: View, cell: Cell, tap: KeyTap): Key | undefined {
  switch (tap.place) {
    case "digit":
      return { kind: "digit", digit: tap.digit };
    case "preset":
      return presetsFor(view, cell.kind)[tap.index]?.key;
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
  const isNetPrice = cell.kind === "price" && isNet(view.cross.ticket);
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
