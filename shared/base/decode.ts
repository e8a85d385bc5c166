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

/** A file's text: UTF-8, UTF-16, or else Windows-1252, as older Windows tools save it. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (encoding !== "utf-8") return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return decodeByLine(bytes);
  }
}
