import { accept, mapResult, type Result, refuse } from "../../../shared/base/result.ts";
import { PLAIN_DECIMAL, priceOf } from "../../../shared/market/decimal.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { formatSymbol } from "../../../shared/market/legs.ts";
import { formatPrice, type PriceStyle } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { OPTION_SYMBOL } from "../../../shared/market/series.ts";
import { listedCalendar, parseLegSymbol } from "../../../shared/notation/parse-order.ts";
import { parseNetPrice, parsePrice } from "../../../shared/notation/parse-price.ts";
import { parseQuantity, parseThreePercents } from "../../../shared/notation/parse-quantity.ts";
import { parseTimeOfDay } from "../../../shared/notation/parse-time.ts";
import type { Option } from "./field.tsx";
import type { FormReader } from "./form-reader.ts";

/** One field of a form that edits a JSON value. `path` is where it goes, with dots between the keys. */
export type Spec = { path: string; label: string; hint?: string; width?: 2 | 3 | 4 } & (
  | { kind: "text" | "symbol" | "price" | "net" | "rate" | "ratios" | "percents" | "time"; whenEmpty?: string }
  | { kind: "whole"; min: number; max?: number; whenEmpty?: string }
  | { kind: "choice" | "segments"; options: readonly Option[] }
  | { kind: "toggle"; fallback?: boolean; isLeftOutWhenOff?: boolean }
);

/** What is typed in each field, by path. */
export type Texts = Record<string, string>;
type Json = Record<string, unknown>;

function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null;
}

export function valueAt(source: unknown, path: string): unknown {
  return path.split(".").reduce((value, key) => (isObject(value) ? value[key] : undefined), source);
}

function setAt(target: Json, [key = "", ...rest]: string[], value: unknown): void {
  const inner = target[key];
  if (rest.length === 0) target[key] = value;
  else if (isObject(inner)) setAt(inner, rest, value);
  else {
    const made: Json = {};
    target[key] = made;
    setAt(made, rest, value);
  }
}

function textOf(spec: Spec, value: unknown, style: PriceStyle): string {
  if (spec.kind === "toggle") return String(value ?? spec.fallback ?? false);
  if (spec.kind === "choice" || spec.kind === "segments") return String(value ?? spec.options[0]?.[0]);
  if (value === undefined) return "";
  if ((spec.kind === "price" || spec.kind === "net") && PLAIN_DECIMAL.test(String(value)))
    return formatPrice(String(value), style);
  if (spec.kind === "symbol" && OPTION_SYMBOL.test(String(value))) return formatSymbol({ symbol: String(value) });
  if (Array.isArray(value)) return value.join(spec.kind === "percents" ? ", " : ":");
  return typeof value === "number" ? formatQuantity(value) : String(value);
}

export function textsOf(specs: readonly Spec[], source: unknown, style: PriceStyle): Texts {
  return Object.fromEntries(specs.map((spec) => [spec.path, textOf(spec, valueAt(source, spec.path), style)]));
}

/** A field's value in words, for reading rather than typing. */
export function shownText(spec: Spec, source: unknown): string {
  const text = textOf(spec, valueAt(source, spec.path), "decimal");
  if (spec.kind === "toggle") return text === "true" ? "On" : "Off";
  if ("options" in spec) return spec.options.find(([value]) => value === text)?.[1] ?? text;
  return text || (spec.whenEmpty ?? "");
}

function parseRatios(text: string): Result<number[]> {
  const ratios = text
    .trim()
    .split(/\s*[:x×,\s]\s*/i)
    .map((each) => parseQuantity(each));
  return ratios.find((ratio) => !ratio.ok) ?? accept(ratios.flatMap((ratio) => (ratio.ok ? [ratio.value] : [])));
}

function parse(spec: Spec, text: string): Result<unknown> {
  if ("whenEmpty" in spec && text.trim() === "") return accept(undefined);
  switch (spec.kind) {
    case "price":
    case "rate":
      return mapResult(parsePrice(spec.kind === "rate" ? text.replace(/%\s*$/, "") : text), priceOf);
    case "net":
      return parseNetPrice(text, "buy");
    case "symbol":
      return parseLegSymbol(text, listedCalendar(exchangeDay(Date.now())));
    case "whole":
      // A figure that runs to 100 is a percentage, and may be typed with its sign.
      return parseQuantity(spec.max === 100 ? text.replace(/%\s*$/, "") : text, spec.min, spec.max);
    case "ratios":
      return parseRatios(text);
    case "percents":
      return parseThreePercents(text);
    case "time":
      return mapResult(parseTimeOfDay(text), (time) => time.slice(0, 5));
    case "toggle":
      return accept(text === "true" || (spec.isLeftOutWhenOff ? undefined : false));
    case "text":
      return text.trim() === "" ? refuse("invalid", "This cannot be empty.") : accept(text.trim());
    default:
      return accept(text || undefined);
  }
}

/** A row of a table of fields. Its `key` tells it from the others while it is being edited. */
export type RowTexts = { key: number; texts: Texts };

export function rowsOf(specs: readonly Spec[], sources: unknown, style: PriceStyle): RowTexts[] {
  return Array.isArray(sources) ? sources.map((source, key) => ({ key, texts: textsOf(specs, source, style) })) : [];
}

export function readRows(specs: readonly Spec[], rows: readonly RowTexts[], reader: FormReader, path: string): Json[] {
  return rows.map(({ texts }, index) => readSpecs(specs, texts, reader, `${path}[${index}].`));
}

/** The value that the texts describe. `prefix` tells apart the fields of several rows in the reader's messages. */
export function readSpecs(specs: readonly Spec[], texts: Texts, reader: FormReader, prefix = ""): Json {
  const value: Json = {};
  for (const spec of specs) {
    const read = reader.take(prefix + spec.path, parse(spec, texts[spec.path] ?? textOf(spec, undefined, "decimal")));
    if (read !== undefined) setAt(value, spec.path.split("."), read);
  }
  return value;
}
