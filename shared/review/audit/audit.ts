import { allocateChecked } from "../../allocation/cboe/rulebook.ts";
import { sum } from "../../base/lists.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import type { Day } from "../../market/calendar.ts";
import { likelyCause, MAX_PAIR_SEARCHES } from "./cause.ts";
import { CrossCells, Fault } from "./cells/cross-cells.ts";
import type { DateOrder } from "./cells/dates.ts";
import { readersFor } from "./cells/readers.ts";
import { hasSettingColumns } from "./cross-settings.ts";
import { titleOf } from "./file/columns.ts";
import { type Cells, type Choices, isBlank, type Layout, layoutOf } from "./file/layout.ts";
import { readFileRows } from "./file/rows.ts";
import { gapsIn, isReported } from "./gaps.ts";
import { groupRows, type RowGroup } from "./group.ts";
import { type ReadCross, type ReadOptions, readCross } from "./read-cross.ts";
import { type Classes, NO_CLASSES } from "./settings.ts";
import { beforeRuling, isOverruled, readAftermath, verdictIfNotTraded } from "./status.ts";
import { type AuditSummary, summarizeAudit } from "./summary.ts";
import type { Audited } from "./verdict.ts";

export type AuditOptions = { classes?: Classes; choices?: Choices; dateOrder?: DateOrder };
export type AuditProgressReport = (done: number, total: number) => void;
/** While the layout has a problem, there are no crosses. */
export type Audit = { layout: Layout; crosses: Audited[]; summary: AuditSummary };

type AuditRun = ReadOptions & { rows: readonly Cells[]; layout: Layout; pairSearches: number };

const PROGRESS_EVERY = 2000;

function checkWidths({ places }: RowGroup, { rows, layout: { header } }: AuditRun): void {
  for (const place of places) {
    const cells = rows[place] ?? [];
    if (cells.length <= header.length || cells.slice(header.length).every(isBlank)) continue;
    const counts = `The row has ${cells.length} cells and the header has ${header.length}`;
    throw new Fault(place, undefined, `${counts}. Put quotation marks around a value that holds the separator.`);
  }
}

/** The first copy of a cross that was pasted in more than once. Equal rows that fit within the order are real fills. */
function firstCopy({ places }: RowGroup, { parties, given }: ReadCross, rows: readonly Cells[]): number[] | undefined {
  const filled = sum([...parties.values()], ({ fills }) => sum(fills, (fill) => fill.quantity));
  if (filled <= given.order.quantity) return undefined;
  const lines = places.map((place) => rows[place]?.join("\0"));
  for (let length = 1; length * 2 <= lines.length; length++) {
    if (lines.length % length === 0 && lines.every((line, index) => line === lines[index % length]))
      return places.slice(0, length);
  }
  return undefined;
}

function judge(group: RowGroup, run: AuditRun): Audited {
  const { cross } = group;
  const cells = new CrossCells(run.rows, run.layout.mapping, group.places);
  checkWidths(group, run);
  if (cross === "") throw new Fault(cells.first, "cross", "The cell is empty.");
  const date = cells.fact("date", run.readers.day);
  const aftermath = readAftermath(cells, run.layout.mapping, run);
  if (!aftermath) return judgeFills(group, cells, date, run);
  const asMade = isOverruled(aftermath)
    ? new CrossCells(run.rows, beforeRuling(cells, run.layout.mapping, run), group.places)
    : cells;
  const verdict = verdictIfNotTraded(cross, cells, date, aftermath, run) ?? judgeFills(group, asMade, date, run);
  return { ...verdict, ...aftermath };
}

function judgeFills(group: RowGroup, cells: CrossCells, date: Day, run: AuditRun): Audited {
  const { cross } = group;
  const read = readCross(cells, date, run);
  const { symbol, time, given, ruleSet } = read;
  const { side, quantity } = given.order;
  const { price } = given;
  const row = cells.first + 1;
  const due = allocateChecked(read.checked);
  if (!due.ok) {
    return { cross, verdict: "barred", date, time, row, symbol, side, quantity, price, ruleSet, refusal: due.refusal };
  }
  if (isReported(read, due))
    return { cross, verdict: "matches", date, time, row, symbol, side, quantity, price, ruleSet };
  const places = firstCopy(group, read, run.rows);
  if (places) return judge({ ...group, places }, run);
  const differences = gapsIn(read, due);
  const cause = likelyCause(read, due.totals, differences, run);
  return { cross, verdict: "differs", date, time, row, symbol, side, quantity, price, ruleSet, differences, cause };
}

function verdictOn(group: RowGroup, run: AuditRun): Audited {
  try {
    return judge(group, run);
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    const { place, column, message } = fault;
    return {
      cross: group.cross,
      verdict: "unreadable",
      date: group.date,
      row: place + 1,
      column: column && titleOf(column),
      message,
    };
  }
}

function auditRows(
  rows: readonly Cells[],
  options: AuditOptions = {},
  onProgress?: AuditProgressReport,
): Result<Audit> {
  const found = layoutOf(rows, options.choices);
  if (!found.ok) return found;
  const layout = found.value;
  if (layout.problem) return accept({ layout, crosses: [], summary: summarizeAudit([]) });
  const readers = readersFor(rows.slice(layout.headerRow), layout.mapping, options.dateOrder);
  const groups = groupRows(rows, layout, readers);
  if (groups.length === 0)
    return refuse("unreadable", `There are no fills under the header in row ${layout.headerRow}.`);
  const run: AuditRun = {
    rows,
    layout,
    readers,
    classes: options.classes ?? NO_CLASSES,
    hasSettings: hasSettingColumns(layout.mapping),
    pairSearches: MAX_PAIR_SEARCHES,
  };
  const crosses = groups.map((group, index) => {
    if (index % PROGRESS_EVERY === 0) onProgress?.(index, groups.length);
    return verdictOn(group, run);
  });
  return accept({ layout, crosses, summary: summarizeAudit(crosses) });
}

/** Judges every cross in a CSV, TSV or xlsx file of fills under CBOE Rule 6.74. */
export async function auditFile(
  bytes: Uint8Array,
  options?: AuditOptions,
  onProgress?: AuditProgressReport,
): Promise<Result<Audit>> {
  const rows = await readFileRows(bytes);
  return rows.ok ? auditRows(rows.value, options, onProgress) : rows;
}
