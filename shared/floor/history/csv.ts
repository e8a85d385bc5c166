import { exchangeDay, formatPreciseTime } from "../../market/exchange-time.ts";
import { BYTE_ORDER_MARK, csvLine, textCell } from "../../review/export/csv-text.ts";
import { FLOOR_ROLE_NAMES } from "../roles.ts";
import { authorName, type ChangedFigure, describeEntry, VIA_NAMES } from "./describe.ts";
import { type HistoryEntry, topicOf } from "./entry.ts";

export const HISTORY_HEADER = `${BYTE_ORDER_MARK}Date,Time,By,Role,Through,Device,Topic,Change,Item,Before,After,Note,Entry\r\n`;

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
    .map((cells) => csvLine(cells.map((cell = "") => textCell(cell))))
    .join("");
}
