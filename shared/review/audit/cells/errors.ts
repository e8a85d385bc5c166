import { type Refused, refuse } from "../../../base/result.ts";
import { quoted } from "../../../base/text.ts";

/** Stands for a formula that was saved without its result. */
export const UNCALCULATED = "#UNCALCULATED!";

/** #N/A, #REF! and their kin in any language, a column too narrow for its number, and LibreOffice's own codes. */
const ERROR = /^(?:#[¡¿]?\p{L}[\p{L}/_0 .]*[!?]|#(?:N[/.]?[ABDV]\b.*|GETTING_DATA)|#{3,}|Err:\d{3})$/iu;

export function spreadsheetError(text: string): Refused | undefined {
  if (!ERROR.test(text)) return undefined;
  const message =
    text === UNCALCULATED
      ? "The cell holds a formula that was never calculated. Open the workbook in a spreadsheet, and save it again."
      : `${quoted(text)} is a spreadsheet's error, not a value. Correct the cell, and save the file again.`;
  return refuse("unreadable", message);
}
