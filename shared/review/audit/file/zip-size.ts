const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;

function zip64Size(view: DataView, start: number, end: number): number {
  for (let at = start; at < end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) === 1) return Number(view.getBigUint64(at + 4, true));
  }
  return SEE_ZIP64;
}

/** What a zip's directory says that it unpacks to, found without unpacking. Throws a RangeError if it is damaged. */
export function unpackedSize(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  const isZip64 = end >= 20 && view.getUint32(end - 20, true) === ZIP64_LOCATOR;
  let at = view.getUint32(isZip64 ? view.getUint32(end - 12, true) + 48 : end + 16, true);
  let total = 0;
  while (view.getUint32(at, true) === DIRECTORY_ENTRY) {
    const size = view.getUint32(at + 24, true);
    const extra = at + 46 + view.getUint16(at + 28, true);
    const comment = extra + view.getUint16(at + 30, true);
    total += size === SEE_ZIP64 ? zip64Size(view, extra, comment) : size;
    at = comment + view.getUint16(at + 32, true);
  }
  if (total === 0) throw new RangeError("The zip has no directory");
  return total;
}
