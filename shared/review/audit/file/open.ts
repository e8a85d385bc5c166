import { refuse } from "../../../base/result.ts";
import { openDelimited } from "./delimited.ts";
import { isZip, otherFormatOf } from "./formats.ts";
import { FILLS } from "./layout.ts";
import { tooLarge } from "./limits.ts";
import { type Contents, type Sheet, UnreadableFile } from "./sheet.ts";

/** A file's kind is told from its bytes, since names mislead. Throws `UnreadableFile`. */
export async function openSheet(bytes: Uint8Array, contents: Contents = FILLS): Promise<Sheet> {
  const overLimit = tooLarge(bytes.length);
  if (overLimit) throw new UnreadableFile(overLimit);
  if (isZip(bytes)) return (await import("./xlsx/workbook.ts")).openWorkbook(bytes, contents);
  const otherFormat = otherFormatOf(bytes);
  if (otherFormat) throw new UnreadableFile(refuse("unreadable", otherFormat));
  return openDelimited(bytes, contents);
}
