/** A UTF-8 file that was edited in an older tool has lines of both kinds, and a name must read the same in each. */
function decodeByLine(bytes: Uint8Array): string {
  // Unless it is streaming, Node 20 reads this code page as Latin-1, and loses its dashes and curly quotes.
  const legacy = new TextDecoder("windows-1252").decode(bytes, { stream: true }).split("\n");
  const lines = new TextDecoder().decode(bytes).split("\n");
  return lines.map((line, index) => (line.includes("\ufffd") ? legacy[index] : line)).join("\n");
}

/** UTF-16 shows in a file's first two bytes, with or without its mark. */
export function encodingOf([first, second]: Uint8Array): "utf-16le" | "utf-16be" | "utf-8" {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

function decodeUtf8OrLegacy(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return decodeByLine(bytes);
  }
}

/** A file's text: UTF-8, UTF-16, or else Windows-1252, as older Windows tools save it. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  return encoding === "utf-8" ? decodeUtf8OrLegacy(bytes) : new TextDecoder(encoding).decode(bytes);
}

const CHUNK_BYTES = 1 << 16;
const [LF, CR] = [10, 13];

/** The same text a little at a time, so that a large file is never one string. */
export function* decodeInChunks(bytes: Uint8Array): Generator<string> {
  const encoding = encodingOf(bytes);
  const utf16 = encoding === "utf-8" ? undefined : new TextDecoder(encoding);
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = start + CHUNK_BYTES;
    // The encoding of a line is told from the whole of it.
    while (!utf16 && end < bytes.length && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end++;
    const chunk = bytes.subarray(start, end);
    yield utf16 ? utf16.decode(chunk, { stream: end < bytes.length }) : decodeUtf8OrLegacy(chunk);
  }
}
