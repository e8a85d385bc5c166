import { decodeText } from "../../../base/decode.ts";

const SAVE = "Save it as xlsx or CSV.";
const EXPORT = "Export the rows as xlsx or CSV.";
const UNPACK = "Unpack it, and use the xlsx or CSV file inside.";

const notRead = (format: string, advice: string): string => `This is ${format}, which Outcry does not read. ${advice}`;

/** Formats known by their first bytes. */
const BY_SIGNATURE: [signature: string, message: string][] = [
  ["\xd0\xcf\x11\xe0", "This is an xls workbook, or one with a password. Save it as plain xlsx or CSV."],
  ["%PDF-", notRead("a PDF", EXPORT)],
  ["{\\rtf", notRead("an RTF document", EXPORT)],
  ["PAR1", notRead("a Parquet file", EXPORT)],
  ["ARROW1", notRead("an Arrow (Feather) file", EXPORT)],
  ["SQLite format 3", notRead("a SQLite database", EXPORT)],
  ["\0\x01\0\0Standard ", notRead("an Access database", EXPORT)],
  ["\x89PNG", notRead("a PNG picture", EXPORT)],
  ["\xff\xd8\xff", notRead("a JPEG picture", EXPORT)],
  ["GIF8", notRead("a GIF picture", EXPORT)],
  ["\x1f\x8b", notRead("a gzip archive", UNPACK)],
  ["BZh9", notRead("a bzip2 archive", UNPACK)],
  ["\xfd7zXZ", notRead("an xz archive", UNPACK)],
  ["\x28\xb5\x2f\xfd", notRead("a Zstandard archive", UNPACK)],
  ["7z\xbc\xaf", notRead("a 7z archive", UNPACK)],
  ["Rar!\x1a", notRead("a RAR archive", UNPACK)],
];

/** Formats that are text, but not delimited. The first that fits names the file. */
const BY_TEXT: [opening: RegExp, message: string][] = [
  [/^<.*opendocument:xmlns:office/s, notRead("a flat OpenDocument spreadsheet (fods)", SAVE)],
  [/^<(?:!doctype html|html|table|meta|head|body)\b|^<\?xml.*<html\b/is, notRead("a web page (HTML)", SAVE)],
  [/^<.*schemas-microsoft-com:office:spreadsheet/s, notRead("an Excel 2003 XML spreadsheet", SAVE)],
  [/^<\?xml/, notRead("an XML file", EXPORT)],
  [/^MIME-Version:/i, notRead("a web archive (MHTML) or an email", EXPORT)],
  [/^ID;P[A-Z0-9]*(?:;[NE])*\r?\n/, notRead("a SYLK spreadsheet", SAVE)],
  [/^TABLE\r?\n0,1\r?\n/, notRead("a DIF spreadsheet", SAVE)],
  [/^(?:\[\s*)?\{\s*"|^\[\s*\[\s*"/, notRead("JSON", EXPORT)],
  [/^.{0,60}\b8=FIXT?\.\d/, notRead("a log of FIX messages", EXPORT)],
];

/** Formats that are zips, as xlsx is, known by a part that they hold. */
const BY_PART: [part: RegExp, message: string][] = [
  [/^xl\/workbook\.bin$/, notRead("a binary Excel workbook (xlsb)", SAVE)],
  [/\.iwa$|(?:^|\/)index\.zip$/, notRead("an Apple Numbers spreadsheet", "Export it to Excel (xlsx) or CSV.")],
  [/^word\/document\.xml$/, notRead("a Word document (docx)", EXPORT)],
  [/^ppt\/presentation\.xml$/, notRead("a PowerPoint presentation (pptx)", EXPORT)],
];

const OPENING_BYTES = 4000;

function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));
}

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, "PK\x03\x04") || startsWith(bytes, "PK\x05\x06");
}

/** What to tell the owner of a file that is neither a zip nor delimited text. */
export function otherFormatOf(bytes: Uint8Array): string | undefined {
  const signed = BY_SIGNATURE.find(([signature]) => startsWith(bytes, signature));
  if (signed) return signed[1];
  const text = decodeText(bytes.subarray(0, OPENING_BYTES)).trimStart();
  const known = BY_TEXT.find(([opening]) => opening.test(text));
  if (known) return known[1];
  // The unit separator is one of the separators read.
  const isBinary = /[^\P{Cc}\0\s]/u.test(text.slice(0, 100).replaceAll("\x1f", ""));
  return isBinary ? `This is not a CSV, TSV or xlsx file. ${EXPORT}` : undefined;
}

/** What to tell the owner of a zip that is no xlsx workbook. `mimeType` is what an OpenDocument file says that it is. */
export function otherZipOf(parts: string[], mimeType: string): string {
  if (mimeType.includes("opendocument.spreadsheet")) return notRead("an OpenDocument spreadsheet (ods)", SAVE);
  if (mimeType.includes("opendocument.text")) return notRead("an OpenDocument text (odt)", EXPORT);
  if (mimeType.includes("opendocument")) return notRead("an OpenDocument file", EXPORT);
  const known = BY_PART.find(([part]) => parts.some((name) => part.test(name)));
  return known?.[1] ?? notRead("a zip archive", UNPACK);
}
