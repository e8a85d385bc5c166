import type { Decimal } from "../../market/decimal.ts";
import { BYTE_ORDER_MARK, csvLine, textCell } from "./csv-text.ts";

/** Every string is taken for users' text, so an amount must be a number or a decimal. */
export type Cell = string | number | Decimal | undefined;
export type Column<Row> = [title: string, cell: (row: Row) => Cell];

function line(cells: Cell[]): string {
  return csvLine(cells.map((cell) => (typeof cell === "string" ? textCell(cell) : cell?.toString())));
}

export function linesOf<Row>(columns: Column<Row>[], rows: readonly Row[]): string {
  return rows.map((row) => line(columns.map(([, cell]) => cell(row)))).join("");
}

export function csvOf<Row>(columns: Column<Row>[], rows: readonly Row[]): string {
  return BYTE_ORDER_MARK + line(columns.map(([title]) => title)) + linesOf(columns, rows);
}
