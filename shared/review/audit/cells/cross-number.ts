import { quoted } from "../../../base/text.ts";
import { KEPT_DIGITS } from "./serial.ts";

/** A ticket may really be called 1E5, but not with a decimal mark or a plus sign. */
const SCIENTIFIC = /^\d(?:[.,](\d+)E\+?|E\+)(\d{1,3})$/i;
const ADVICE = "Export the file again, and keep this column as text.";

/** Whether a spreadsheet wrote the number with fewer digits than it has, like 1.23457E+15. */
export function isRounded(cross: string): boolean {
  const [, decimals = "", exponent] = SCIENTIFIC.exec(cross) ?? [];
  return exponent !== undefined && (decimals.length < Number(exponent) || Number(exponent) >= KEPT_DIGITS);
}

export function roundedInWords(cross: string): string {
  return `A spreadsheet rounded this cross number to ${quoted(cross)}, so crosses cannot be told apart. ${ADVICE}`;
}

/** Whether every digit past those that a spreadsheet keeps is a zero. One real number in ten looks so too. */
export function mayBeRounded(cross: string): boolean {
  return cross.length > KEPT_DIGITS && /^[1-9]\d{14}0+$/.test(cross);
}

export function isLongNumber(cross: string): boolean {
  return cross.length > KEPT_DIGITS && /^\d+$/.test(cross) && !mayBeRounded(cross);
}

export function mayBeRoundedInWords(cross: string): string {
  return `A spreadsheet seems to have rounded the cross number ${quoted(cross)} to ${KEPT_DIGITS} digits, and so joined several crosses. ${ADVICE}`;
}
