import Papa from "papaparse";
import { decodeInChunks } from "../../../base/decode.ts";
import { refuse } from "../../../base/result.ts";
import { MIN_KNOWN_COLUMNS } from "./layout.ts";
import { type Cells, type Contents, openingOf, ROWS_SEARCHED, type Sheet, UnreadableFile } from "./sheet.ts";

export const USUAL_SEPARATORS = [",", "\t", ";", "|"];
/** These also occur inside cells, so one is chosen only if it reveals most of a header and no usual separator does. */
const RARE_SEPARATORS = [":", "~", "^", "¦", "\x1f", " "];
const MIN_KNOWN_COLUMNS_IF_RARE = 10;
const OPENING_CHARACTERS = 50_000;
const MAX_ROW_CHARACTERS = 2_000_000;

/** The separator that gives the best header. Counting them would be misled by a title or by decimal commas. */
function separatorOf(text: string, { findHeader }: Contents): string {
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

/** Papaparse takes one kind of line ending for a whole file, and would join the rows around any other. */
function* withLineFeeds(chunks: Iterable<string>): Generator<string> {
  let endedInReturn = false;
  for (const chunk of chunks) {
    const text: string = endedInReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
    endedInReturn = text.endsWith("\r");
    yield text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }
}

function brokenAt(row: number, cause: string): UnreadableFile {
  return new UnreadableFile(refuse("unreadable", `Row ${row}: ${cause}, so the rows after it cannot be told apart.`));
}

function* rowsOf(bytes: Uint8Array, delimiter: string): Generator<Cells> {
  const unclosed = "a quotation mark is not closed at the end of its cell";
  let rowsRead = 0;
  let unfinished = "";
  function parse(text: string, hasMore: boolean): Cells[] {
    const parser = new Papa.Parser({ delimiter, newline: "\n" });
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, hasMore);
    // A row that the chunk cuts short is parsed again with the next.
    const broken = errors.find(({ type, row = 0 }) => type === "Quotes" && row < data.length);
    if (broken) throw brokenAt(rowsRead + (broken.row ?? 0) + 1, unclosed);
    rowsRead += data.length;
    unfinished = hasMore ? text.slice(meta.cursor) : "";
    if (unfinished.length > MAX_ROW_CHARACTERS)
      throw brokenAt(rowsRead + 1, unfinished.includes("\n") ? unclosed : "the line does not end");
    return data;
  }
  for (const chunk of withLineFeeds(decodeInChunks(bytes))) yield* parse(unfinished + chunk, true);
  yield* parse(unfinished, false);
}

export function openDelimited(bytes: Uint8Array, contents: Contents): Sheet {
  let text = "";
  for (const chunk of withLineFeeds(decodeInChunks(bytes))) {
    text += chunk;
    if (text.length >= OPENING_CHARACTERS) break;
  }
  const separator = separatorOf(text, contents);
  const rows = (): Iterable<Cells> => rowsOf(bytes, separator);
  return { opening: openingOf(rows()), rows, separator };
}
