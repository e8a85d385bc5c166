import { auditFile } from "../audit.ts";
import { SAMPLE } from "../sample.ts";

export const ROWS = SAMPLE.trim()
  .split("\n")
  .map((line) => line.split(","));
/** The header and one cross that matches: BOOK, FRM, DPM and ABC. */
export const ONE_CROSS = ROWS.slice(0, 5);
/** A cross that matches only if ABC spoke before JKL, whose row comes first. */
export const RACE = [
  ROWS[0],
  ...["FRM,Firm,5.25,1000,200", "JKL,Market Maker,5.25,600,200", "ABC,Market Maker,5.25,600,600"].map((party) => [
    ...ROWS[1].slice(0, 9),
    ...party.split(","),
  ]),
];

/** The rows with a column set or added. One value serves every row. */
export function withColumn(rows, name, values) {
  const place = rows[0].includes(name) ? rows[0].indexOf(name) : rows[0].length;
  return rows.map((cells, row) =>
    cells.toSpliced(place, 1, row === 0 ? name : Array.isArray(values) ? values[row - 1] : values),
  );
}

export const csvOf = (rows, separator = ",") =>
  rows.map((cells) => cells.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator)).join("\n");

/** The audit of rows, text or bytes, or its refusal. */
export async function audited(file, options?) {
  const text = Array.isArray(file) ? csvOf(file) : file;
  const result = await auditFile(typeof text === "string" ? Buffer.from(text) : text, options);
  return result.ok ? result.value : result.refusal;
}

export const firstCross = async (file, options?) => (await audited(file, options)).crosses[0];
