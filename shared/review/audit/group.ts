import type { Day } from "../../market/calendar.ts";
import { cleaned, type Readers } from "./cells/readers.ts";
import { type Cells, isBlank, type Layout } from "./file/layout.ts";

/** The rows of one cross, by their places in the file. */
export type RowGroup = { cross: string; date: Day | undefined; places: number[] };

const REMARK =
  /^(?:#|```|(?:sub|grand )?totals?\b|page \d|end of\b|(?:notes?|source):|generated\b|exported\b|printed\b|\(?\d+ rows)/i;

/** An empty or ruled row, a repeated title or header, or units, a total or a remark that names no party. */
function holdsNoFill(cells: Cells, rows: readonly Cells[], { header, headerRow, mapping }: Layout): boolean {
  const first = cells.find((cell) => !isBlank(cell));
  if (first === undefined || first === "\x1a") return true;
  if (cells.every((cell) => /^[\s:=+_-]*$/.test(cell))) return true;
  if (header.every((name, place) => cleaned(cells[place] ?? "") === name)) return true;
  if (!isBlank(cells[mapping.role ?? 0] ?? "")) return false;
  const isUnits = cells === rows[headerRow] && !cells.some((cell) => /\d/.test(cell));
  return (
    isUnits || REMARK.test(first.trim()) || rows.slice(0, headerRow).some((title) => title.join() === cells.join())
  );
}

/**
 * Whether a row that lacks its cross or date, or follows one without a date, belongs with the row above. Merged cells leave
 * both out, and a cross judged without one of its rows would be blamed for a split that never happened.
 */
function continues(above: RowGroup, key: string, date: Day | undefined): boolean {
  const isSameDay = !date || !above.date || date === above.date;
  return isSameDay && (key === "" || key === above.cross.toUpperCase());
}

/** Rows with the same cross and date, wherever they lie, in the order that the crosses first appear. */
export function groupRows(rows: readonly Cells[], layout: Layout, readers: Readers): RowGroup[] {
  const { cross: crossPlace = 0, date: datePlace = 0 } = layout.mapping;
  const groups: RowGroup[] = [];
  const byDay = new Map<string, Map<string, RowGroup>>();
  let last: { cross: string | undefined; date: string; group: RowGroup } | undefined;
  for (let place = layout.headerRow; place < rows.length; place++) {
    const cells = rows[place] ?? [];
    const [crossText, dateText] = [cells[crossPlace] ?? "", cells[datePlace] ?? ""];
    if (last?.cross === crossText && last.date === dateText) {
      last.group.places.push(place);
      continue;
    }
    const day = readers.day(dateText);
    if (!day?.ok && holdsNoFill(cells, rows, layout)) continue;
    const cross = cleaned(crossText);
    const date = day?.ok ? day.value : undefined;
    const crosses = byDay.get(date ?? dateText) ?? new Map<string, RowGroup>();
    byDay.set(date ?? dateText, crosses);
    const key = cross.toUpperCase();
    const above = last?.group;
    let group = crosses.get(key);
    if ((!group || !date) && above && continues(above, key, date)) {
      group = above;
      group.date ??= date;
    } else if (!group) {
      group = { cross, date, places: [] };
      groups.push(group);
    }
    if (cross !== "") crosses.set(key, group);
    group.places.push(place);
    last = { cross: cross === "" ? undefined : crossText, date: dateText, group };
  }
  return groups;
}
