import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { decimal, priceOf } from "../../../shared/market/decimal.ts";
import { formatSymbol, type Leg, validateLegs } from "../../../shared/market/legs.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import type { Side } from "../../../shared/market/side.ts";
import type { Calendar } from "../../../shared/notation/instrument.ts";
import { parseLegSymbol } from "../../../shared/notation/parse-order.ts";
import { parsePrice } from "../../../shared/notation/parse-price.ts";
import { parseQuantity } from "../../../shared/notation/parse-quantity.ts";
import type { FormReader } from "../../ui/form/form-reader.ts";

/** A leg as it is being typed. `side` is what the package's buyer does. */
export type LegRow = { key: number; side: Side; ratio: string; symbol: string; delta: string };

export function legRowsOf(legs: readonly Leg[]): LegRow[] {
  return legs.map((leg, key) => ({
    key,
    side: leg.side,
    ratio: formatQuantity(leg.ratio),
    symbol: formatSymbol(leg),
    delta: leg.delta ?? "",
  }));
}

function parseLegDelta(text: string): Result<string> {
  const delta = parsePrice(text);
  return delta.ok && decimal(delta.value).abs().lte(1)
    ? accept(priceOf(delta.value))
    : refuse("invalid", "A delta is per share, like 0.45.");
}

export function readLegRows(rows: readonly LegRow[], calendar: Calendar, reader: FormReader): Leg[] | undefined {
  const legs = rows.flatMap((row, index) => {
    const named = <Value>(result: Result<Value>): Result<Value> =>
      result.ok ? result : refuse("invalid", `Leg ${index + 1}: ${result.refusal.message}`);
    const symbol = reader.take(`legs[${index}].symbol`, named(parseLegSymbol(row.symbol, calendar)));
    const ratio = reader.take(`legs[${index}].ratio`, named(parseQuantity(row.ratio)));
    const delta = reader.optional(`legs[${index}].delta`, row.delta, (text) => named(parseLegDelta(text)));
    return symbol && ratio ? [{ symbol, side: row.side, ratio, delta }] : [];
  });
  if (legs.length < rows.length) return undefined;
  const fault = validateLegs(legs);
  return fault ? reader.take<Leg[]>(fault.refusal.field ?? "legs", fault) : legs;
}
