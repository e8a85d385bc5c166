import type { Refused } from "../../../base/result.ts";

export type Cells = readonly string[];

/** A file's rows as text, whatever its format. */
export type Sheet = {
  /** Its first rows, among which the header lies. */
  opening: Cells[];
  /** Every row from the first, empty ones too, so that a row's number is the one that a spreadsheet shows. */
  rows: () => Iterable<Cells>;
  /** What stands between cells. A workbook has none. */
  separator?: string;
  /** Whether the workbook counts its days from 1904. */
  is1904?: boolean;
};

/** What a file should hold, by which its separator or its sheet is chosen. `minKnown` headings show that it does. */
export type Contents = {
  name: string;
  minKnown: number;
  findHeader(rows: readonly Cells[]): { index: number; score: number; known: number };
};

export const ROWS_SEARCHED = 50;
export const MAX_COLUMNS = 1000;

/** Thrown from the middle of a file that cannot be read on. The audit catches it, and answers with its refusal. */
export class UnreadableFile extends Error {
  readonly refused: Refused;

  constructor(refused: Refused) {
    super(refused.refusal.message);
    this.refused = refused;
  }
}

export function isBlank(text: string): boolean {
  return text.trim() === "";
}

export function openingOf(rows: Iterable<Cells>): Cells[] {
  const opening: Cells[] = [];
  for (const cells of rows) if (opening.push(cells) === 2 * ROWS_SEARCHED) break;
  return opening;
}

/** A copy that stands alone. V8 keeps a whole chunk of text alive for as long as any slice of it lives. */
export function detached(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
