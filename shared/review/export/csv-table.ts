import type { Decimal } from "../../market/decimal.ts";
import { textCell, written } from "./blotter-columns.ts";

/** Every string is taken for users' text, so an amount must be a number or a decimal. */
export type Cell = string | number | Decimal | undefined;
export type Column<Row> = [title: string, cell: (row: Row) => Cell];

function line(cells: Cell[]): string {
  return `${cells.map((cell) => written(typeof cell === "string" ? textCell(cell) : cell?.toString())).join(",")}\r\n`;
}

export function linesOf<Row>(columns: Column<Row>[], rows: readonly Row[]): string {
  return rows.map((row) => line(columns.map(([, cell]) => cell(row)))).join("");
}

export function csvOf<Row>(columns: Column<Row>[], rows: readonly Row[]): string {
  // Without the byte-order mark, Excel reads the file in the local code page.
  return `\ufeff${line(columns.map(([title]) => title))}${linesOf(columns, rows)}`;
}
