import type { Day } from "../../market/calendar.ts";
import { type FieldName, TAGS } from "./tags.ts";
import { plain } from "./text.ts";

const SOH = "\u0001";
const UTF8 = new TextEncoder();

/** A number is always a count. Prices are decimal strings. */
export type Field = readonly [name: FieldName, value: string | number | undefined];

export function group(count: FieldName, entries: readonly Field[][]): Field[] {
  return entries.length === 0 ? [] : [[count, entries.length], ...entries.flat()];
}

export function encodedText(text: string): Field[] {
  return [
    ["EncodedTextLen", UTF8.encode(text).length],
    ["EncodedText", text],
  ];
}

export function fixDate(day: Day): string {
  return day.replaceAll("-", "");
}

export function fixTimestamp(instant: number): string {
  return new Date(instant).toISOString().replace(/[-Z]/g, "").replace("T", "-");
}

/** FIX has no empty values, so a field without one is left out. */
function written([name, value = ""]: Field): string {
  const text = name === "EncodedText" ? String(value) : plain(String(value));
  return text === "" ? "" : `${TAGS[name]}=${text}${SOH}`;
}

/** A whole message, whose length and checksum count its UTF-8 bytes. */
export function message(fields: readonly Field[]): string {
  const body = fields.map(written).join("");
  const summed = written(["BeginString", "FIX.4.4"]) + written(["BodyLength", UTF8.encode(body).length]) + body;
  const checksum = UTF8.encode(summed).reduce((total, byte) => total + byte, 0) % 256;
  return summed + written(["CheckSum", String(checksum).padStart(3, "0")]);
}
