import Papa from "papaparse";
import { accept, type Result, refuse } from "../../market/result.ts";
import { type Cells, findHeader, ROWS_SEARCHED } from "./layout.ts";

const SEPARATORS = [",", "\t", ";", "|"];
const OPENING_CHARACTERS = 50_000;

/** The separator that gives the best header. Counting them would be misled by a title or by decimal commas. */
function separatorOf(text: string): string {
  const opening = text.slice(0, OPENING_CHARACTERS);
  const declared = /^"?sep=(.)"?\n/i.exec(opening)?.[1];
  const scores = SEPARATORS.map(
    (delimiter) =>
      findHeader(Papa.parse<string[]>(opening, { delimiter, newline: "\n", preview: ROWS_SEARCHED }).data).score,
  );
  return declared ?? SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ",";
}

/** Every row, empty ones too, so that a row's number is the one that a spreadsheet shows. */
export function readDelimited(saved: string): Result<Cells[]> {
  // Papaparse takes one kind of line ending for a whole file, and would join the rows around any other.
  const text = saved.includes("\r") ? saved.replace(/\r\n?/g, "\n") : saved;
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separatorOf(text), newline: "\n" });
  const broken = errors.find(({ type }) => type === "Quotes");
  if (!broken) return accept(data);
  return refuse(
    "unreadable",
    `Row ${(broken.row ?? 0) + 1}: a quotation mark is not closed at the end of its cell, so the rows after it cannot be told apart.`,
  );
}
