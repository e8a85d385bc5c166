import Papa from "papaparse";
import { accept, type Result, refuse } from "../../../base/result.ts";
import { type Cells, findHeader, MIN_KNOWN_COLUMNS, ROWS_SEARCHED } from "./layout.ts";

const USUAL_SEPARATORS = [",", "\t", ";", "|"];
/** These also occur inside cells, so one is chosen only if it reveals most of a header and no usual separator does. */
const RARE_SEPARATORS = [":", "~", "^", "¦", "\x1f", " "];
const MIN_KNOWN_COLUMNS_IF_RARE = 10;
const OPENING_CHARACTERS = 50_000;

/** The separator that gives the best header. Counting them would be misled by a title or by decimal commas. */
function separatorOf(text: string): string {
  const opening = text.slice(0, OPENING_CHARACTERS);
  const declared = /^"?sep=(.)"?\n/i.exec(opening)?.[1];
  if (declared) return declared;
  const bestOf = (separators: string[]): { delimiter: string; known: number } =>
    separators
      .map((delimiter) => ({
        delimiter,
        ...findHeader(Papa.parse<string[]>(opening, { delimiter, newline: "\n", preview: ROWS_SEARCHED }).data),
      }))
      .reduce((best, each) => (each.score > best.score ? each : best));
  const usual = bestOf(USUAL_SEPARATORS);
  if (usual.known >= MIN_KNOWN_COLUMNS) return usual.delimiter;
  const rare = bestOf(RARE_SEPARATORS);
  return rare.known >= MIN_KNOWN_COLUMNS_IF_RARE ? rare.delimiter : usual.delimiter;
}

/** Every row, empty ones too, so that a row's number is the one that a spreadsheet shows. */
export function readDelimited(saved: string): Result<Cells[]> {
  // Papaparse takes one kind of line ending for a whole file, and would join the rows around any other.
  const text = saved.includes("\r") ? saved.replace(/\r\n?/g, "\n") : saved;
  const rows: Cells[] = [];
  let above: Cells = [];
  let isBroken = false;
  Papa.parse<string[]>(text, {
    delimiter: separatorOf(text),
    newline: "\n",
    step({ data: cells, errors }, parser) {
      isBroken = errors.some(({ type }) => type === "Quotes");
      if (isBroken) return parser.abort();
      // Most cells repeat the one above. Keeping one copy saves memory, and the collector's time.
      for (let place = 0; place < cells.length; place++) {
        const earlier = above[place];
        if (earlier !== undefined && earlier === cells[place]) cells[place] = earlier;
      }
      rows.push(cells);
      above = cells;
    },
  });
  if (!isBroken) return accept(rows);
  return refuse(
    "unreadable",
    `Row ${rows.length + 1}: a quotation mark is not closed at the end of its cell, so the rows after it cannot be told apart.`,
  );
}
