import type { Day } from "../../../market/calendar.ts";
import type { Side } from "../../../market/side.ts";
import type { Column } from "../file/columns.ts";
import { type CrossCells, Fault } from "./cross-cells.ts";
import type { Readers } from "./readers.ts";
import { momentOf } from "./times.ts";
import type { Moment } from "./zones.ts";

/** Some systems write a seller's contracts as negative. A buyer's never are. */
export function unsigned(count: number, side: Side, place: number, column: Column): number {
  if (count >= 0 || side === "sell") return Math.abs(count);
  throw new Fault(place, column, "It is negative, which marks a sale, but this is the buying side.");
}

export function quantityIn(cells: CrossCells, readers: Readers, side: Side): number {
  return unsigned(cells.fact("quantity", readers.signedQuantity), side, cells.first, "quantity");
}

/** A row's time at the exchange, from its own column or else from beside the date. */
export function timeIn(cells: CrossCells, place: number, readers: Readers, date: Day): Moment | undefined {
  const time = cells.optional(place, "time", readers.time) ?? cells.optional(place, "date", readers.timeInDate);
  return time && momentOf(time, date);
}
