import readWorkbook from "read-excel-file/universal";
import { accept, type Result, refuse } from "../../../base/result.ts";
import { listed, quoted } from "../../../base/text.ts";
import { decimal } from "../../../market/decimal.ts";
import { type Cells, findHeader } from "./layout.ts";
import { tooLargeUnpacked } from "./limits.ts";
import { unpackedSize } from "./zip-size.ts";

/** A spreadsheet shows 15 digits. Any after those are the noise of binary fractions. */
const SHOWN_DIGITS = 15;

function numberText(stored: string): string {
  return /^\d*$/.test(stored) ? stored : decimal(stored).toSignificantDigits(SHOWN_DIGITS).toString();
}

/** A workbook's dates have no zone: the reader gives their wall clock as UTC, up to a millisecond early. */
function dateText(date: Date): string {
  if (Number.isNaN(date.getTime())) return "#####";
  const stamp = new Date(Math.round(date.getTime() / 1000) * 1000).toISOString();
  const [day, time] = [stamp.slice(0, 10), stamp.slice(11, 19)];
  if (day <= "1904-01-02") return time;
  return time === "00:00:00" ? day : `${day} ${time}`;
}

function cellText(cell: unknown): string {
  return cell instanceof Date ? dateText(cell) : String(cell ?? "");
}

/** The rows of the sheet that holds the fills, as text. */
export async function readSheetOfFills(bytes: Uint8Array): Promise<Result<Cells[]>> {
  try {
    const overLimit = tooLargeUnpacked(unpackedSize(bytes));
    if (overLimit) return overLimit;
    const sheets = (await readWorkbook(new Uint8Array(bytes).buffer, { parseNumber: numberText })).map(
      ({ sheet, data }) => {
        const rows = data.map((row) => row.map(cellText));
        return { name: sheet, rows, score: findHeader(rows).score };
      },
    );
    const best = Math.max(...sheets.map(({ score }) => score));
    const found = sheets.filter(({ score }) => score === best);
    if (found.length <= 1 || best === 0) return accept(found[0]?.rows ?? []);
    const names = listed(found.map(({ name }) => quoted(name)));
    return refuse("unreadable", `The sheets ${names} could each hold the fills. Save each as a file of its own.`);
  } catch {
    return refuse("unreadable", "The file is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.");
  }
}
