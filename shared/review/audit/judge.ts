import { allocateChecked } from "../../allocation/cboe/rulebook.ts";
import { sum } from "../../base/lists.ts";
import type { Day } from "../../market/calendar.ts";
import { likelyCause } from "./cause.ts";
import { CrossCells, Disagreement, EMPTY_CELL, Fault } from "./cells/cross-cells.ts";
import { isRounded, mayBeRounded, mayBeRoundedInWords, roundedInWords } from "./cells/cross-number.ts";
import { spreadsheetError } from "./cells/errors.ts";
import { titleOf } from "./file/columns.ts";
import type { Layout } from "./file/layout.ts";
import { gapsIn, isReported } from "./gaps.ts";
import { type ReadCross, type ReadOptions, readCross } from "./read-cross.ts";
import type { RowGroup } from "./rows/group.ts";
import { fingerprintOf, type Table } from "./rows/table.ts";
import { beforeRuling, isOverruled, readAftermath, verdictIfNotTraded } from "./status.ts";
import { rowOrderNote } from "./time-order.ts";
import type { Audited } from "./verdict.ts";

/**
 * One pass over a file. `pairSearches` counts down the searches for two misreadings that it may still make.
 * `hasLongNumbers` says that some cross number has more digits than a spreadsheet keeps, so none was rounded.
 */
export type AuditRun = ReadOptions & {
  table: Table;
  layout: Layout;
  pairSearches: number;
  hasLongNumbers: boolean;
  onRead?: (read: ReadCross) => void;
};

/** Throws unless the rows are all of one cross, and the whole of it. */
function checkRows({ cross, places, swallowedAt }: RowGroup, { table }: AuditRun): void {
  if (swallowedAt !== undefined) {
    const message = "A quoted cell in this row swallows rows of this cross. Remove the stray quotation mark.";
    throw new Fault(swallowedAt, undefined, message);
  }
  for (const place of places) {
    const fault = table.faults.at(place);
    if (fault !== "") throw new Fault(place, undefined, fault);
  }
  const [first = 0] = places;
  if (cross === "") throw new Fault(first, "cross", EMPTY_CELL);
  if (isRounded(cross)) throw new Fault(first, "cross", roundedInWords(cross));
  const error = spreadsheetError(cross);
  if (error) throw new Fault(first, "cross", error.refusal.message);
}

function isOverfilled({ parties, given }: ReadCross): boolean {
  return sum([...parties.values()], ({ fills }) => sum(fills, (fill) => fill.quantity)) > given.order.quantity;
}

/** The first copy of a cross that was pasted in more than once. */
function firstCopy({ places }: RowGroup, table: Table): number[] | undefined {
  const lines = places.map((place) => fingerprintOf(table, place));
  for (let length = 1; length * 2 <= lines.length; length++) {
    if (lines.length % length === 0 && lines.every((line, index) => line === lines[index % length]))
      return places.slice(0, length);
  }
  return undefined;
}

function seemsRounded({ cross }: RowGroup, run: AuditRun): boolean {
  return !run.hasLongNumbers && mayBeRounded(cross);
}

function judge(group: RowGroup, run: AuditRun): Audited {
  const { cross } = group;
  const cells = new CrossCells(run.table, run.layout.mapping, group.places);
  checkRows(group, run);
  const date = cells.fact("date", run.readers.day);
  const aftermath = readAftermath(cells, run.layout.mapping, run);
  if (!aftermath) return judgeFills(group, cells, date, run);
  const asMade = isOverruled(aftermath)
    ? new CrossCells(run.table, beforeRuling(cells, run.layout.mapping, run), group.places)
    : cells;
  const verdict = verdictIfNotTraded(cross, cells, date, aftermath, run) ?? judgeFills(group, asMade, date, run);
  return { ...verdict, ...aftermath };
}

function judgeFills(group: RowGroup, cells: CrossCells, date: Day, run: AuditRun): Audited {
  const { cross } = group;
  const read = readCross(cells, date, run);
  run.onRead?.(read);
  const { symbol, time, given, ruleSet } = read;
  const { side, quantity } = given.order;
  const { price } = given;
  const row = cells.first + 1;
  const due = allocateChecked(read.checked);
  if (!due.ok) {
    return { cross, verdict: "barred", date, time, row, symbol, side, quantity, price, ruleSet, refusal: due.refusal };
  }
  const hasTimes = run.layout.mapping.time !== undefined || [...read.parties.values()].some((party) => party.time);
  const note = hasTimes ? rowOrderNote(read, due) : undefined;
  if (isReported(read, due))
    return { cross, verdict: "matches", date, time, row, symbol, side, quantity, price, ruleSet, note };
  // Equal rows that fit within the order are real fills.
  if (isOverfilled(read)) {
    if (seemsRounded(group, run)) throw new Fault(cells.first, "cross", mayBeRoundedInWords(cross));
    const places = firstCopy(group, run.table);
    if (places) return judge({ ...group, places }, run);
  }
  const differences = gapsIn(read, due);
  const cause = likelyCause(read, due.totals, differences, run);
  return {
    cross,
    verdict: "differs",
    date,
    time,
    row,
    symbol,
    side,
    quantity,
    price,
    ruleSet,
    note,
    differences,
    cause,
  };
}

export function verdictOn(group: RowGroup, run: AuditRun): Audited {
  try {
    return judge(group, run);
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    const { place, column, message } = fault;
    const isJoined = fault instanceof Disagreement && seemsRounded(group, run);
    return {
      cross: group.cross,
      verdict: "unreadable",
      date: group.date,
      row: place + 1,
      column: column && titleOf(column),
      message: isJoined ? `${message} ${mayBeRoundedInWords(group.cross)}` : message,
    };
  }
}
