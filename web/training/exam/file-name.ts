/** A file's name from users' text, with nothing in it that a file system minds. */
export function fileName(parts: string[], extension: string): string {
  const words = parts.join(" ").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return `${["outcry", ...words].join("-").toLowerCase()}.${extension}`;
}
