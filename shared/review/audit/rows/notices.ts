import { listed, quoted, tidy } from "../../../base/text.ts";
import { formatQuantity } from "../../../market/quantity.ts";
import { type Cells, isBlank } from "../file/sheet.ts";

/** Something to know about a file as a whole. A warning means that fills were not judged as they were meant. */
export type Notice = { level: "note" | "warning"; message: string };

const MAX_NAMED = 8;

/** Rows of one kind, as the runs that they make. Only the first few runs are kept. */
export class RowRuns {
  count = 0;
  private readonly runs: { first: number; last: number; opening: string }[] = [];

  add(row: number, cells: Cells): void {
    this.count++;
    const run = this.runs.at(-1);
    if (run?.last === row - 1) run.last = row;
    else if (this.runs.length <= MAX_NAMED) {
      const words = cells.filter((cell) => !isBlank(cell)).slice(0, 3);
      this.runs.push({ first: row, last: row, opening: tidy(words.join(", ")) });
    }
  }

  /** "row 6 (“Total”) and rows 9 to 12 (“Positions”)". */
  inWords(): string {
    const named = this.runs.slice(0, MAX_NAMED).map(({ first, last, opening }) => {
      const rows = first === last ? `row ${first}` : `rows ${first} to ${last}`;
      return `${rows} (${quoted(opening)})`;
    });
    return listed(this.runs.length > MAX_NAMED ? [...named, "others"] : named);
  }
}

export function passedOverNotice(rows: RowRuns): Notice {
  const count =
    rows.count === 1 ? "1 row that holds no fill was" : `${formatQuantity(rows.count)} rows that hold no fill were`;
  return { level: "note", message: `${count} passed over: ${rows.inWords()}.` };
}

/** `quotes` has each cell that swallowed rows. */
export function swallowedNotices(quotes: readonly { row: number; swallowed: number }[]): Notice[] {
  const messages = quotes.slice(0, MAX_NAMED).map(({ row, swallowed }) => {
    const rows = swallowed === 1 ? "the next row of fills" : `the next ${formatQuantity(swallowed)} rows of fills`;
    return `A quotation mark in row ${row} opens a cell that swallows ${rows}. Remove the stray mark, and audit the file again.`;
  });
  if (quotes.length > MAX_NAMED) messages.push(`${formatQuantity(quotes.length)} cells in all swallow rows of fills.`);
  return messages.map((message) => ({ level: "warning", message }));
}

export function rowOrderNotice(crosses: number): Notice {
  const where = crosses === 1 ? "1 cross" : `${formatQuantity(crosses)} crosses`;
  const message = `In ${where} a missing time would decide the split, so the rows' order was used.`;
  return { level: "note", message };
}
