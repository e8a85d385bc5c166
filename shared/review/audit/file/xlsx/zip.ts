import { Inflate } from "fflate";
import { refuse } from "../../../../base/result.ts";
import { UnreadableFile } from "../sheet.ts";

/** A file in a zip. `size` is what the zip's directory says that it unpacks to. */
export type Part = { size: number; packed: Uint8Array; method: number; isEncrypted: boolean };

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
/** Deflate packs at most about 1,000 to 1, so no step unpacks to more than 8 MB. */
const STEP_BYTES = 1 << 13;

export function damaged(): UnreadableFile {
  const message = "The file is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.";
  return new UnreadableFile(refuse("unreadable", message));
}

/** Those of an entry's figures that did not fit in 32 bits follow each other in an extra field. */
function withZip64(figures: number[], view: DataView, start: number, end: number): number[] {
  for (let at = start; at < end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== 1) continue;
    let found = 0;
    return figures.map((each) => (each === SEE_ZIP64 ? Number(view.getBigUint64(at + 4 + 8 * found++, true)) : each));
  }
  return figures;
}

function readDirectory(bytes: Uint8Array): Map<string, Part> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [u16, u32] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  const isZip64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR;
  const parts = new Map<string, Part>();
  const decoder = new TextDecoder();
  for (let at = u32(isZip64 ? u32(end - 12) + 48 : end + 16); u32(at) === DIRECTORY_ENTRY; ) {
    const extra = at + 46 + u16(at + 28);
    const comment = extra + u16(at + 30);
    const figures = [u32(at + 24), u32(at + 20), u32(at + 42)];
    const [size = 0, packedSize = 0, header = 0] = withZip64(figures, view, extra, comment);
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const name = decoder.decode(bytes.subarray(at + 46, extra));
    parts.set(name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase(), {
      size,
      packed: bytes.subarray(start, start + packedSize),
      method: u16(at + 10),
      isEncrypted: u16(at + 8) % 2 === 1,
    });
    at = comment + u16(at + 32);
  }
  return parts;
}

/** A zip's files by their names in lower case, found without unpacking any. */
export function partsOf(bytes: Uint8Array): Map<string, Part> {
  try {
    return readDirectory(bytes);
  } catch (error) {
    // A damaged directory points outside the file.
    throw error instanceof RangeError ? damaged() : error;
  }
}

/** A part's bytes, a little at a time. It stops as soon as they exceed the size declared, which the limit rests on. */
export function* unpack({ size, packed, method, isEncrypted }: Part): Generator<Uint8Array> {
  if (isEncrypted) throw new UnreadableFile(refuse("unreadable", "The file has a password. Save it without one."));
  const ready: Uint8Array[] = [];
  const inflater = new Inflate((chunk) => ready.push(chunk));
  let unpacked = 0;
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    const step = packed.subarray(at, at + STEP_BYTES);
    try {
      if (method === STORED) ready.push(step);
      else inflater.push(step, at + STEP_BYTES >= packed.length);
    } catch {
      throw damaged();
    }
    for (const chunk of ready.splice(0)) {
      unpacked += chunk.length;
      if (unpacked > size) throw damaged();
      yield chunk;
    }
  }
  if (unpacked < size) throw damaged();
}
