import { UNCALCULATED } from "../../cells/errors.ts";
import { MAX_FILE_ROWS, tooManyRows } from "../limits.ts";
import { type Cells, detached, MAX_COLUMNS, UnreadableFile } from "../sheet.ts";
import { type NumberKind, numberText } from "./number-formats.ts";
import { type Attributes, parseInSteps, parseWhole } from "./xml.ts";
import { damaged, type Part } from "./zip.ts";

/** What a workbook's sheets have in common. */
export type WorkbookTables = { strings: string[]; styles: NumberKind[]; is1904: boolean };

const EMPTY_ROW: Cells = [];

/** Gathers the text of a value or a string, which may come in several runs. A phonetic hint is no part of it. */
class TextGatherer {
  private gathered = "";
  private isInText = false;
  private isInHint = false;

  enter(name: string, isOpening: boolean): void {
    if (name === "v" || name === "t") this.isInText = isOpening;
    else if (name === "rPh") this.isInHint = isOpening;
  }

  readonly add = (text: string): void => {
    if (this.isInText && !this.isInHint) this.gathered += text;
  };

  take(): string {
    const text = this.gathered;
    this.gathered = "";
    // Characters that XML cannot hold are written like _x000D_.
    if (!text.includes("_x")) return text;
    return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

export function readSharedStrings(part: Part | undefined): string[] {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  parseWhole(part, {
    open: (name) => gatherer.enter(name, true),
    close: (name) => (name === "si" ? strings.push(detached(gatherer.take())) : gatherer.enter(name, false)),
    text: gatherer.add,
  });
  return strings;
}

/** Counting from 0, for an address like AB12. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) % 32);
  return column - 1;
}

function cellText(
  { t: type, s: style }: Attributes,
  stored: string,
  hasFormula: boolean,
  book: WorkbookTables,
): string {
  // A program that writes a formula may leave its result for a spreadsheet to work out. Empty text is a result.
  if (stored === "") return hasFormula && type !== "str" ? UNCALCULATED : "";
  if (type === undefined || type === "n")
    return numberText(stored.trim(), book.styles[Number(style ?? 0)] ?? "plain", book.is1904);
  if (type === "b") return /1|true/.test(stored) ? "TRUE" : "FALSE";
  // A date in ISO form is a wall clock like any other in a workbook, though some programs end it with a Z.
  if (type === "d") return stored.replace(/^(?:1899-12-3[01])?T|Z$/g, "");
  if (type !== "s") return stored;
  const shared = book.strings[Number(stored)];
  if (shared === undefined) throw damaged();
  return shared;
}

/** A sheet's rows as text. A row or a cell without an address follows the one before it. */
export function* rowsOfWorksheet(part: Part, book: WorkbookTables): Generator<Cells> {
  const gatherer = new TextGatherer();
  const ready: { row: number; cells: Cells }[] = [];
  let [row, column] = [0, -1];
  let cells: string[] = [];
  let cell: Attributes = {};
  let hasFormula = false;
  const steps = parseInSteps(part, {
    open(name, attributes) {
      if (name === "c") {
        cell = attributes();
        column = cell.r ? columnOf(cell.r) : column + 1;
        hasFormula = false;
      } else if (name === "row") {
        row = Math.max(row + 1, Number(attributes().r) || 0);
        column = -1;
        cells = [];
      } else if (name === "f") hasFormula = true;
      else gatherer.enter(name, true);
    },
    close(name) {
      if (name === "c") {
        const text = cellText(cell, gatherer.take(), hasFormula, book);
        if (text === "" || column < 0 || column >= MAX_COLUMNS) return;
        while (cells.length < column) cells.push("");
        cells[column] = text;
      } else if (name !== "row") gatherer.enter(name, false);
      else if (cells.length > 0) ready.push({ row, cells });
    },
    text: gatherer.add,
  });
  let rowsGiven = 0;
  for (const _ of steps) {
    for (const next of ready.splice(0)) {
      if (next.row > MAX_FILE_ROWS) throw new UnreadableFile(tooManyRows());
      while (++rowsGiven < next.row) yield EMPTY_ROW;
      yield next.cells;
    }
  }
}
