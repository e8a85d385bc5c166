/** Letters and marks that Unicode does not decompose into ASCII. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ß: "ss",
  Æ: "AE",
  æ: "ae",
  Œ: "OE",
  œ: "oe",
  Ø: "O",
  ø: "o",
  Ł: "L",
  ł: "l",
  "‘": "'",
  "’": "'",
  "“": '"',
  "”": '"',
  "–": "-",
  "—": "-",
  "−": "-",
  "⁄": "/",
};

/** The nearest printable ASCII, which can end neither a field nor a line. */
export function plain(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  // Without the space, 5¼ would decompose to 51/4.
  const spaced = text.replace(/(?<=\d)[¼-¾⅐-⅞]/gu, " $&");
  return spaced
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[\p{Cc}\p{Z}]+/gu, " ")
    .replace(/[^ -~]/gu, (character) => SPELLINGS[character] ?? "?")
    .trim();
}

export function isPlain(text: string): boolean {
  return plain(text) === text;
}

/** JSON leaves these raw, and some readers break a line at them. */
const RAW_CONTROLS = /[\u007f-\u009f\u2028\u2029]/g;

/** FIX allows SOH in an Encoded field, but readers split on it, so the originals travel as JSON on one line. */
export function originals(texts: Readonly<Record<string, string>>): string {
  return JSON.stringify(texts).replace(
    RAW_CONTROLS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
