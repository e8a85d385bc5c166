import { capitalized } from "../../base/text.ts";
import type { Day } from "../../market/calendar.ts";
import type { CrossCells } from "./cells/cross-cells.ts";
import { quantityIn, timeIn } from "./cells/facts.ts";
import { formatClock } from "./cells/times.ts";
import type { Mapping } from "./file/columns.ts";
import type { ReadOptions } from "./read-cross.ts";
import type { Aftermath, Audited } from "./verdict.ts";

// Outcry's own export says what became of each trade. The audit judges the trade as it was made, never a ruling.

const STATUSES: readonly Aftermath["status"][] = ["upheld", "adjusted", "nullified", "void", "withdrawn"];

/** What became of a trade after it was recorded, if anything did. */
export function readAftermath(cells: CrossCells, mapping: Mapping, { readers }: ReadOptions): Aftermath | undefined {
  if (mapping.originalFill === undefined) return undefined;
  const word = cells.optionalFact("status", readers.name)?.shown.toLowerCase();
  const status = STATUSES.find((each) => each === word);
  return status && { status, official: cells.optionalFact("official", readers.name)?.shown };
}

export function isOverruled({ status }: Partial<Aftermath>): boolean {
  return status === "adjusted" || status === "nullified";
}

/** The mapping that reads a cross as it was before a ruling. */
export function beforeRuling(cells: CrossCells, mapping: Mapping, { readers }: ReadOptions): Mapping {
  const isRepriced = cells.optionalFact("originalPrice", readers.name) !== undefined;
  return {
    ...mapping,
    filled: mapping.originalFill,
    fillPrice: mapping.originalFillPrice ?? mapping.fillPrice,
    price: isRepriced ? mapping.originalPrice : mapping.price,
  };
}

/** Nobody was due anything in a trade that did not happen, so it matches if nobody has a fill. */
export function verdictIfNotTraded(
  cross: string,
  cells: CrossCells,
  date: Day,
  { status }: Aftermath,
  { readers, classes }: ReadOptions,
): Audited | undefined {
  if (status !== "void" && status !== "withdrawn") return undefined;
  if (cells.places.some((place) => cells.required(place, "filled", readers.signedCount) !== 0)) return undefined;
  const side = cells.fact("side", readers.words.side);
  const time = timeIn(cells, cells.first, readers, date);
  return {
    cross,
    verdict: "matches",
    date,
    time: time && formatClock(time.clock),
    row: cells.first + 1,
    symbol: cells.fact("symbol", readers.instrumentOn(date)).symbol,
    side,
    quantity: quantityIn(cells, readers, side),
    price: cells.fact("price", readers.price[side]),
    ruleSet: cells.optionalFact("ruleSet", readers.name)?.shown ?? classes.otherwise.ruleSet,
  };
}

/** "Adjusted by OFA. The verdict is on the trade as it was made." */
export function aftermathInWords({ status, official }: Partial<Aftermath>): string | undefined {
  if (status === undefined) return undefined;
  if (status === "void" || status === "withdrawn") return `${capitalized(status)}: it did not trade.`;
  const ruling = `${capitalized(status)} by ${official ?? "an official"}.`;
  return isOverruled({ status }) ? `${ruling} The verdict is on the trade as it was made.` : ruling;
}
