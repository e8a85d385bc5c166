/** What a spreadsheet would run, or text that already starts with the guard. */
const NEEDS_GUARD = /^(?:[\t\r\n']|\s*[=+\-@＝＋－＠])/;

/** Users' text as a cell that no spreadsheet runs. */
export function guarded(text: string): string {
  return NEEDS_GUARD.test(text) ? `'${text}` : text;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && NEEDS_GUARD.test(cell.slice(1)) ? cell.slice(1) : cell;
}
