import { guarded } from "../audit/cells/formula.ts";

/** A cell that is ready to write. Users' text must have been through `textCell`. */
export type Field = string | number | boolean | undefined;

/** Without it, Excel reads a file in the local code page. */
export const BYTE_ORDER_MARK = "\ufeff";

const FIRST_CONTROL_PICTURE = 0x2400;

function pictureOf(control: string): string {
  const code = control.charCodeAt(0);
  return code < 0x20 ? String.fromCharCode(FIRST_CONTROL_PICTURE + code) : "\ufffd";
}

/** Users' text as a cell. A tab or a line break becomes a space, and any other control character its picture, like ␀. */
export function textCell(text: string): string {
  return guarded(text.replace(/[\t-\r\u0085\u2028\u2029]+/g, " ").replace(/\p{Cc}/gu, pictureOf));
}

function written(cell: Field): string {
  const text = typeof cell === "boolean" ? (cell ? "Yes" : "No") : String(cell ?? "");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly Field[]): string {
  return `${cells.map(written).join(",")}\r\n`;
}
