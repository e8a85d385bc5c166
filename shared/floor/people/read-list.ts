import { sum } from "../../base/lists.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { listed, quoted, tidy } from "../../base/text.ts";
import { parseBadge } from "../../cross/model/option-class.ts";
import { formatQuantity, MAX_CONTRACTS } from "../../market/quantity.ts";
import { spreadsheetError } from "../../review/audit/cells/errors.ts";
import { readCount } from "../../review/audit/cells/numbers.ts";
import { openSheet } from "../../review/audit/file/open.ts";
import { type Cells, type Contents, isBlank, ROWS_SEARCHED, UnreadableFile } from "../../review/audit/file/sheet.ts";
import { type Field, fieldsOfHeader, readClasses, readName, readRole, roleNamed } from "./cells.ts";
import { areAligned, cellsOfWords, guessColumns } from "./guess-columns.ts";
import { MAX_LIST_BYTES, MAX_LIST_ROWS } from "./limits.ts";
import type { Listed, RowProblem } from "./list.ts";

const MIN_HEADINGS = 2;
const MAX_CELLS = 200;
/** What people put in a cell that does not apply. */
const NOTHING = /^(-+|n\/a|none|null)$/i;

/** `row` is the number that a spreadsheet shows. */
export type ListRow = { row: number; cells: Cells };
/** `ignored` holds the headings of the columns that were not read. */
export type ReadList = { people: Listed[]; problems: (RowProblem & { text: string })[]; ignored: string[] };
type Fields = readonly (Field | undefined)[];

function headingsIn(cells: Cells): number {
  return new Set(fieldsOfHeader(cells.slice(0, MAX_CELLS)).filter(Boolean)).size;
}

/** With no header, the best reading is the one in which most rows have a role and a badge as cells of their own. */
const PEOPLE: Contents = {
  name: "the list",
  minKnown: MIN_HEADINGS,
  findHeader(all) {
    const rows = all.slice(0, ROWS_SEARCHED);
    const counts = rows.map(headingsIn);
    const known = Math.max(0, ...counts);
    if (known >= MIN_HEADINGS) return { index: counts.indexOf(known), score: known * 1000, known };
    const clues = (cells: Cells): number =>
      2 * Number(cells.some((cell) => !/[,;|\t]/.test(cell) && roleNamed(cell))) +
      Number(cells.some((cell) => parseBadge(cell).ok)) +
      Number(!cells.some((cell) => /[\t;|]/.test(cell)));
    return { index: -1, score: sum(rows, clues), known: 0 };
  },
};

/** After a comma and a space, a CSV reader takes a quotation mark for text, and splits the cell at its commas. */
function withTypedQuotes(cells: Cells): string[] {
  const joined: string[] = [];
  for (let index = 0; index < cells.length; index++) {
    const isOpening = /^\s+"[^"]*("\s*)?$/.test(cells[index] ?? "");
    const end = isOpening ? cells.findIndex((cell, at) => at >= index && /\S\s*"\s*$/.test(cell)) : -1;
    joined.push(
      end < 0
        ? (cells[index] ?? "")
        : cells
            .slice(index, end + 1)
            .join(",")
            .trim()
            .slice(1, -1),
    );
    index = Math.max(index, end);
  }
  return joined;
}

/** The rows that hold something, from CSV, TSV, xlsx or typed text. */
export async function openList(bytes: Uint8Array): Promise<Result<ListRow[]>> {
  if (bytes.length > MAX_LIST_BYTES)
    return refuse("too-large", `It is over ${MAX_LIST_BYTES / 1e6} MB, which is too large for a list of people.`);
  try {
    const sheet = await openSheet(bytes, PEOPLE);
    const rows: ListRow[] = [];
    let row = 0;
    for (const written of sheet.rows()) {
      row += 1;
      if (written.every(isBlank)) continue;
      if (rows.length > MAX_LIST_ROWS)
        return refuse("too-large", `It has over ${formatQuantity(MAX_LIST_ROWS)} rows. Split it into shorter lists.`);
      if (written.slice(MAX_CELLS).some((cell) => !isBlank(cell)))
        return refuse("too-large", `Row ${row} has over ${MAX_CELLS} cells.`);
      const cells = Array.from(written.slice(0, MAX_CELLS), (cell = "") => cell);
      rows.push({ row, cells: (sheet.separator === "," ? withTypedQuotes(cells) : cells).map((cell) => cell.trim()) });
    }
    return accept(rows);
  } catch (error) {
    if (error instanceof UnreadableFile) return error.refused;
    throw error;
  }
}

/** Text that reads as the same rows under the same numbers, so that an uploaded list can be corrected by hand. */
export function formatList(rows: readonly ListRow[]): string {
  const asCell = (cell: string): string => (cell.startsWith('"') ? `"${cell.replaceAll('"', '""')}"` : cell);
  const lineOf = (cells: Cells): string => cells.map((cell) => asCell(cell.replace(/\s+/g, " "))).join("\t");
  return rows.map(({ row, cells }, at) => "\n".repeat(row - (rows[at - 1]?.row ?? 1)) + lineOf(cells)).join("");
}

function readPerson({ row, cells }: ListRow, fields: Fields): Result<Listed> {
  const problems: string[] = [];
  function take<Value>(wanted: Field[], read: (text: string) => Result<Value>): Value | undefined {
    const parts = wanted
      .flatMap((field) => cells.filter((_, index) => fields[index] === field))
      .filter((cell) => tidy(cell) !== "" && (wanted[0] === "badge" || !NOTHING.test(tidy(cell))));
    if (parts.length === 0) return undefined;
    const result = parts.map(spreadsheetError).find(Boolean) ?? read(parts.join(" "));
    if (!result.ok) problems.push(result.refusal.message);
    return result.ok ? result.value : undefined;
  }
  const badge = take(["badge"], (text) => {
    const read = parseBadge(text);
    return read.ok ? read : refuse("not-a-badge", `${quoted(text)} is not a badge. ${read.refusal.message}`);
  });
  if (!badge && problems.length === 0) problems.push("It has no badge.");
  const name = take(fields.includes("name") ? ["name"] : ["firstName", "lastName"], readName);
  const role = take(["role"], readRole);
  const person = {
    name,
    role,
    classes: take(["classes"], readClasses),
    usualSize: take(["usualSize"], (text) => readSize(text, role)),
  };
  return badge && problems.length === 0 ? accept({ row, badge, ...person }) : refuse("invalid", problems.join(" "));
}

function readSize(text: string, role: Listed["role"]): Result<number | undefined> {
  // A 0 is what a spreadsheet's formula shows for the empty cell of someone who never quotes.
  if (text === "0" && (role === "broker" || role === "official")) return accept(undefined);
  if (text === "0") return refuse("invalid", "The usual size cannot be 0. Give 1 or more, or leave it empty.");
  const size = readCount(text, 1, MAX_CONTRACTS, /^\d+,0{1,2}$/.test(text));
  return size.ok ? size : refuse(size.refusal.code, `The usual size ${size.refusal.message}`);
}

function fieldsUnder({ row, cells }: ListRow, table: readonly Cells[]): Result<Fields> {
  const fields = fieldsOfHeader(cells);
  // Roles are plain under any heading, and without them a DPM would pass for a market maker.
  const roles = fields.findIndex(
    (field, at) => !field && table.filter((each) => roleNamed(each[at] ?? "")).length > table.length / 2,
  );
  if (roles >= 0 && !fields.includes("role")) fields[roles] = "role";
  if (!fields.includes("badge"))
    return refuse("unreadable", `Row ${row} names the columns, but none of them is Badge.`);
  for (const field of new Set(fields)) {
    const rivals = cells.filter((_, index) => fields[index] === field);
    if (field && field !== "classes" && rivals.length > 1)
      return refuse(
        "unreadable",
        `Row ${row}: the columns ${listed(rivals.map(quoted))} hold the same thing. Keep one.`,
      );
  }
  return accept(fields);
}

/** Cells beyond the header are more classes if those come last. Otherwise a comma has split a cell. */
function fitted({ cells }: ListRow, fields: Fields): Result<Fields> {
  if (cells.slice(fields.length).every(isBlank)) return accept(fields);
  return fields.at(-1) === "classes"
    ? accept(cells.map((_, index) => (index < fields.length ? fields[index] : "classes")))
    : refuse("invalid", "It has more cells than there are columns. Put a cell that holds a comma in quotation marks.");
}

/** A comment, a rule between rows, or a spreadsheet's row of totals. */
function isRemark({ cells }: ListRow): boolean {
  const first = cells.find(Boolean) ?? "";
  if (/^(grand |sub)?totals?\b/i.test(first))
    return !cells.some((cell) => cell.split(" ").some(roleNamed) || roleNamed(cell));
  return /^(#( |$)|sep=|```)/i.test(first) || cells.every((cell) => /^[-=:+\s]*$/.test(cell));
}

/** Reads people from rows, with or without a header. `roots`, the floor's classes, help to tell the columns apart. */
export function readList(all: readonly ListRow[], roots: readonly string[]): Result<ReadList> {
  const header = all.slice(0, ROWS_SEARCHED).reduce<ListRow | undefined>((best, each) => {
    return headingsIn(each.cells) > (best ? headingsIn(best.cells) : MIN_HEADINGS - 1) ? each : best;
  }, undefined);
  const isHeading = ({ cells }: ListRow): boolean =>
    header ? cells.join() === header.cells.join() : headingsIn(cells.join(" ").split(/\s+/)) > MIN_HEADINGS;
  const rows = all
    .filter((each) => each.row > (header?.row ?? 0) && !isRemark(each) && !isHeading(each))
    .map(({ row, cells }) => ({
      row,
      cells: !header && cells.length === 1 ? cellsOfWords(cells[0] ?? "", roots) : cells,
    }));
  if (rows.length === 0) return refuse("unreadable", "It lists nobody.");
  const table = rows.map(({ cells }) => cells);
  const common = header
    ? fieldsUnder(header, table)
    : areAligned(table, roots)
      ? guessColumns(table, roots)
      : undefined;
  if (common?.ok === false)
    return header ? common : refuse(common.refusal.code, `From row ${rows[0]?.row}: ${common.refusal.message}`);
  const ignored = header?.cells.filter((heading, index) => heading && !common?.value[index]) ?? [];
  const list: ReadList = { people: [], problems: [], ignored };
  for (const each of rows) {
    const fields = common ? fitted(each, common.value) : guessColumns([each.cells], roots);
    const person = fields.ok ? readPerson(each, fields.value) : fields;
    if (person.ok) list.people.push(person.value);
    else
      list.problems.push({
        row: each.row,
        problem: person.refusal.message,
        text: each.cells.filter(Boolean).join(", "),
      });
  }
  return accept(list);
}
