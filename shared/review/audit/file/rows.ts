import { decodeText } from "../../../base/decode.ts";
import { type Result, refuse } from "../../../base/result.ts";
import { readDelimited } from "./delimited.ts";
import type { Cells } from "./layout.ts";
import { tooLarge } from "./limits.ts";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

/** A file's rows as text. Its kind is told from its bytes, since names mislead. */
export async function readFileRows(bytes: Uint8Array): Promise<Result<Cells[]>> {
  const overLimit = tooLarge(bytes.length);
  if (overLimit) return overLimit;
  const startsWith = (mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(ZIP)) return (await import("./workbook.ts")).readSheetOfFills(bytes);
  if (startsWith(OLD_OFFICE)) {
    return refuse("unreadable", "This is an xls workbook, or one with a password. Save it as plain xlsx or CSV.");
  }
  const text = decodeText(bytes);
  if (/[^\P{Cc}\0\s]/u.test(text.slice(0, 100))) return refuse("unreadable", "This is not a CSV, TSV or xlsx file.");
  return readDelimited(text);
}
