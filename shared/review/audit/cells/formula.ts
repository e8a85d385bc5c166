/** Where a cell may start: a spreadsheet set to semicolons or tabs splits there, whatever the quotation marks say. */
const START = String.raw`(^|[;\t\r\n])`;
/** What a spreadsheet would run, or text that already starts with the guard. */
const FORMULA = String.raw`(?=[\t\r\n]|[\s"]*[=+\-@＝＋－＠'])`;

const UNSAFE = new RegExp(START + FORMULA, "g");
const GUARD = new RegExp(`${START}'${FORMULA}`, "g");

/** Users' text as a cell that no spreadsheet runs. */
export function guarded(text: string): string {
  return text.replace(UNSAFE, "$1'");
}

export function unguarded(cell: string): string {
  return cell.replace(GUARD, "$1");
}
