import { exchangeDay, formatPreciseTime } from "../../market/exchange-time.ts";
import { textCell, written } from "../../review/export/blotter-columns.ts";
import { FLOOR_ROLE_NAMES } from "../roles.ts";
import { authorName, type ChangedFigure, describeEntry, VIA_NAMES } from "./describe.ts";
import { type HistoryEntry, topicOf } from "./entry.ts";

/** Without the byte-order mark, Excel reads the file in the local code page. */
export const HISTORY_HEADER = "\ufeffDate,Time,By,Role,Through,Device,Topic,Change,Item,Before,After,Note,Entry\r\n";

/** A line for each figure that changed. Something new has a line for each of its figures. */
export function historyLines(entry: HistoryEntry): string {
  const { id, at, by, change } = entry;
  const { title, differences, inForce, note } = describeEntry(entry);
  const shown = differences.length > 0 ? differences : inForce.filter(({ before }) => before === undefined);
  const items: ChangedFigure[] = shown.length > 0 ? shown : [{ what: "" }];
  const author = [authorName(by), by.role && FLOOR_ROLE_NAMES[by.role], VIA_NAMES[by.via], by.device];
  const opening = [exchangeDay(at), formatPreciseTime(at), ...author, topicOf(change), title];
  return items
    .map(({ what, before, after }) => [...opening, what, before, after, note, `#${id}`])
    .map((cells) => `${cells.map((cell = "") => written(textCell(cell))).join(",")}\r\n`)
    .join("");
}
