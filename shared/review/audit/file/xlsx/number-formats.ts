import { decimal } from "../../../../market/decimal.ts";
import { fromSerial, KEPT_DIGITS } from "../../cells/serial.ts";
import { parseWhole, unescaped } from "./xml.ts";
import type { Part } from "./zip.ts";

/** What a cell's format makes of its number. */
export type NumberKind = "plain" | "percent" | "date";

/** The formats that a workbook need not define (ECMA-376 part 1, 18.8.30), as ranges of their ids. */
const BUILT_IN: [first: number, last: number, kind: NumberKind][] = [
  [9, 10, "percent"],
  [14, 22, "date"],
  [27, 36, "date"],
  [45, 47, "date"],
  [50, 58, "date"],
  [67, 68, "percent"],
  [71, 81, "date"],
];
/** Quoted, escaped and padding characters, and brackets that hold a colour, a currency or a condition. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]|General/gi;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:E[+-]?\d\d?)?$/i;

function kindOfCode(code: string): NumberKind {
  const symbols = code.replace(LITERALS, "");
  if (symbols.includes("%")) return "percent";
  // A currency's letters may stand unquoted beside the digits, as in 0.00 USD.
  return /[ymdhs]/i.test(symbols) && !/[0#?]/.test(symbols.replace(/s\]?[.,]0+/gi, "s")) ? "date" : "plain";
}

/** The kind of each cell style, by its index. */
export function readStyles(part: Part | undefined): NumberKind[] {
  const defined = new Map<number, NumberKind>();
  const formatIds: number[] = [];
  let list = "";
  parseWhole(part, {
    open(name, attributes) {
      if (name === "numFmts" || name === "cellXfs") list = name;
      else if (list === "cellXfs" && name === "xf") formatIds.push(Number(attributes().numFmtId ?? 0));
      else if (list === "numFmts" && name === "numFmt") {
        const { numFmtId, formatCode } = attributes();
        defined.set(Number(numFmtId), kindOfCode(unescaped(formatCode)));
      }
    },
    close(name) {
      if (name === list) list = "";
    },
  });
  return formatIds.map(
    (id) => defined.get(id) ?? BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? "plain",
  );
}

function dateText(stored: string, is1904: boolean): string {
  const moment = fromSerial(/E/i.test(stored) ? decimal(stored).toFixed() : stored, { is1904, isWhole: true });
  if (!moment) return "#####";
  const { day, clock } = moment;
  if (!day) return clock;
  return clock === "00:00:00" ? day : `${day} ${clock}`;
}

/** A stored number as the text that was typed for it. */
export function numberText(stored: string, kind: NumberKind, is1904: boolean): string {
  if (!NUMBER.test(stored)) return stored;
  if (kind === "date") return dateText(stored, is1904);
  if (kind === "plain" && /^\d+$|^-?\d{1,7}(?:\.\d{0,7}[1-9])?$/.test(stored)) return stored;
  const value = decimal(stored).toSignificantDigits(KEPT_DIGITS);
  if (kind === "percent") return `${value.times(100).toFixed()}%`;
  // Padding a longer number with zeros would hide that its last digits are lost.
  return value.e >= KEPT_DIGITS ? value.toExponential().toUpperCase() : value.toFixed();
}
