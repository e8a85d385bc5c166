import { accept, type Result, refuse } from "../../../base/result.ts";
import { listed, quoted, tidy } from "../../../base/text.ts";
import { stampIn } from "../cells/stamp.ts";
import {
  bareName,
  COLUMNS,
  type Column,
  candidatesIn,
  columnNamed,
  type Mapping,
  REQUIRED,
  titleOf,
} from "./columns.ts";
import { type Cells, type Contents, isBlank, MAX_COLUMNS, ROWS_SEARCHED, type Sheet } from "./sheet.ts";

/** The user's choice for each column: its index, its name in the header, or null for none. */
export type Choices = Partial<Record<Column, number | string | null>>;

/** How the columns of a file were understood. With a `problem`, nothing can be judged until the user maps them. */
export type Layout = { headerRow: number; header: string[]; example: string[]; mapping: Mapping; problem?: string };

/** A title may hold a column's name or two by chance. */
export const MIN_KNOWN_COLUMNS = 3;
/** A row with fewer filled cells is no header, whatever they say. */
const MIN_HEADER_CELLS = 3;
/** A sheet that lacks most of the required columns is about something else, or names them in its own way. */
const MIN_KNOWN_IN_SHEET = REQUIRED.length / 2;

/** How like a header a row is. Known names count most, and then width, so a title never wins. */
function likeness(cells: Cells): number {
  const known = new Set(cells.slice(0, MAX_COLUMNS).flatMap((cell) => columnNamed(cell) ?? [])).size;
  return known >= MIN_KNOWN_COLUMNS
    ? known * MAX_COLUMNS
    : Math.min(MAX_COLUMNS - 1, cells.filter((cell) => !isBlank(cell)).length);
}

function findHeader(rows: readonly Cells[]): { index: number; score: number; known: number } {
  const scores = rows.slice(0, ROWS_SEARCHED).map(likeness);
  const score = Math.max(0, ...scores);
  return { index: scores.indexOf(score), score, known: Math.floor(score / MAX_COLUMNS) };
}

export const FILLS: Contents = { name: "the fills", minKnown: MIN_KNOWN_IN_SHEET, findHeader };

function noSheetHas(columns: readonly Column[]): string {
  return `No fills were found, because no sheet has these columns: ${listed(columns.map(titleOf))}.`;
}

/** A file with a full timestamp needs no column of dates. */
function withStampAsDate(candidates: Map<Column, number[]>, example: Cells): Map<Column, number[]> {
  const stamps = candidates.get("time")?.filter((place) => stampIn(example[place] ?? "", "time").date !== "") ?? [];
  if (candidates.has("date") || stamps.length === 0) return candidates;
  candidates.delete("time");
  return candidates.set("date", stamps);
}

export function layoutOf({ opening: rows, separator }: Sheet, choices: Choices = {}): Result<Layout> {
  const isWorkbook = separator === undefined;
  const { index, score } = findHeader(rows);
  if (score === 0) return refuse("unreadable", "The file is empty.");
  if (score < MIN_HEADER_CELLS && isWorkbook) return refuse("unreadable", noSheetHas(REQUIRED));
  if (score < MIN_HEADER_CELLS)
    return refuse("unreadable", `The file has no row of column names in its first ${ROWS_SEARCHED} rows.`);
  const header = (rows[index] ?? []).slice(0, MAX_COLUMNS).map(tidy);
  const example = rows.slice(index + 1, index + ROWS_SEARCHED).find((cells) => !cells.every(isBlank)) ?? [];
  const named = candidatesIn(header);
  const candidates = choices.date === undefined ? withStampAsDate(named, example) : named;
  const mapping: Mapping = {};
  const problems: string[] = [];
  for (const column of COLUMNS) {
    const choice = choices[column];
    if (choice === undefined || choice === null) continue;
    const place = typeof choice === "number" ? choice : header.findIndex((name) => bareName(name) === bareName(choice));
    if (header[place] === undefined) problems.push(`No column is called ${quoted(String(choice))}.`);
    else if (Object.values(mapping).includes(place)) problems.push(`${quoted(header[place])} is chosen twice.`);
    else mapping[column] = place;
  }
  const taken = Object.values(mapping);
  const missing: Column[] = [];
  for (const column of COLUMNS.filter((each) => mapping[each] === undefined)) {
    const places =
      choices[column] === undefined ? (candidates.get(column) ?? []).filter((place) => !taken.includes(place)) : [];
    if (places.length === 1) mapping[column] = places[0];
    else if (places.length > 1)
      problems.push(`Columns ${listed(places.map((place) => String(place + 1)))} could each be ${titleOf(column)}.`);
    else if (REQUIRED.includes(column)) missing.push(column);
  }
  const isUnrelated = isWorkbook && REQUIRED.length - missing.length < MIN_KNOWN_IN_SHEET;
  // A sheet that is wide enough may still hold fills, once the user has mapped its columns.
  if (isUnrelated && header.length < REQUIRED.length) return refuse("unreadable", noSheetHas(missing));
  if (missing.length > 0) problems.push(`There is no column for ${listed(missing.map(titleOf), "or")}.`);
  const problem = problems.length > 0 ? `Row ${index + 1}: ${problems.join(" ")}` : undefined;
  return accept({
    headerRow: index + 1,
    header,
    example: example.slice(0, header.length).map(tidy),
    mapping,
    problem: isUnrelated ? noSheetHas(missing) : problem,
  });
}
