import { COLUMNS, REQUIRED } from "../file/columns.ts";
import { USUAL_SEPARATORS } from "../file/delimited.ts";
import type { Layout } from "../file/layout.ts";
import { MAX_FILE_ROWS, tooManyRows } from "../file/limits.ts";
import { type Cells, isBlank, type Sheet, UnreadableFile } from "../file/sheet.ts";
import { type Notice, passedOverNotice, RowRuns, swallowedNotices } from "./notices.ts";
import { RowKinds } from "./row-kinds.ts";
import { NumberColumn, type Table, TextColumn } from "./table.ts";

/** Rows that a quoted cell swallowed. They share the place of the row that holds the cell. */
type Swallowed = { place: number; rows: { cross: string; date: string }[] };
export type Loaded = { table: Table; swallowed: Swallowed[]; notices: Notice[] };

const hasLineBreak = (cell: string): boolean => cell.includes("\n");

/** FNV-1a. */
function hashOf(cells: Cells, places: readonly number[]): number {
  let hash = 0x811c9dc5;
  for (const place of places) {
    const cell = cells[place] ?? "";
    for (let at = 0; at < cell.length; at++) hash = Math.imul(hash ^ cell.charCodeAt(at), 0x01000193);
    hash = Math.imul(hash ^ place, 0x01000193);
  }
  return hash;
}

/**
 * The fills on the later lines of a row, as they would be without its quotation marks. A real note of several lines
 * leaves one line at most that looks like a fill. A workbook made from such a file holds them with some usual separator.
 */
function linesSwallowedBy(cells: Cells, { separator }: Sheet, { header }: Layout, kinds: RowKinds): Cells[] {
  const isWhole = (line: Cells): boolean =>
    line.length >= REQUIRED.length && (line.length === header.length || kinds.hasRole(kinds.arranged(line)));
  for (const between of separator ? [separator] : USUAL_SEPARATORS) {
    const [first = [], ...later] = cells
      .join(between)
      .split("\n")
      .map((line) => line.split(between));
    const fills = later.filter(isWhole);
    if (fills.length + Number(isWhole(first)) > 1) return fills;
  }
  return [];
}

function widthFault(cells: Cells, { header }: Layout): string {
  if (cells.length <= header.length || cells.slice(header.length).every(isBlank)) return "";
  const counts = `The row has ${cells.length} cells and the header has ${header.length}`;
  return `${counts}. Put quotation marks around a value that holds the separator.`;
}

/** Reads the sheet once, from top to bottom, and keeps no row as it came. */
export function loadFills(sheet: Sheet, layout: Layout): Loaded {
  const { mapping, header, headerRow } = layout;
  const kept = COLUMNS.flatMap((column) => {
    const index = mapping[column];
    return index === undefined ? [] : [{ index, texts: new TextColumn() }];
  });
  const unused = [...header.keys()].filter((index) => !kept.some((each) => each.index === index));
  const lastKept = Math.max(...kept.map(({ index }) => index));
  const table: Table = {
    places: [],
    columns: header.map((_, index) => kept.find((each) => each.index === index)?.texts),
    otherCells: new NumberColumn(),
    faults: new TextColumn(),
  };
  const kinds = new RowKinds(layout);
  const passedOver = new RowRuns();
  const swallowed: Swallowed[] = [];
  let place = -1;
  for (const written of sheet.rows()) {
    if (++place >= MAX_FILE_ROWS) throw new UnreadableFile(tooManyRows());
    const lines = written.some(hasLineBreak) ? linesSwallowedBy(written, sheet, layout, kinds) : undefined;
    if (lines?.length) {
      const cellOf = (line: Cells, index = -1): string => kinds.arranged(line)[index] ?? "";
      const rows = lines.map((line) => ({ cross: cellOf(line, mapping.cross), date: cellOf(line, mapping.date) }));
      swallowed.push({ place, rows });
    }
    if (place < headerRow) continue;
    const kind = kinds.kindOf(written);
    if (kind === "other") passedOver.add(place + 1, written);
    if (kind !== "fill") continue;
    const cells = kinds.arranged(written);
    table.places.push(place);
    for (const { index, texts } of kept) texts.set(place, cells[index] ?? "");
    if (unused.length > 0) table.otherCells.set(place, hashOf(cells, unused));
    // The cells after one that swallows rows are those of the last row swallowed.
    if (lines?.length && cells.findIndex(hasLineBreak) <= lastKept)
      table.faults.set(place, "A stray quotation mark joins this row to a later one. Remove it.");
    else if (sheet.separator) table.faults.set(place, widthFault(cells, layout));
  }
  const quotes = swallowed.map((each) => ({ row: each.place + 1, swallowed: each.rows.length }));
  const notices = [...swallowedNotices(quotes), ...(passedOver.count > 0 ? [passedOverNotice(passedOver)] : [])];
  return { table, swallowed, notices };
}
