import { quoted } from "../base/text.ts";
import type { Meaning, Token } from "./tokens.ts";

/** Words that a reading leaves over, with what they could have meant. */
export type Stray = { text: string; meanings: Token[] };

const PART_NAMES: [keyof Meaning, string][] = [
  ["side", "side"],
  ["size", "size"],
  ["limit", "limit"],
  ["position", "position"],
  ["tiePrice", "tie"],
  ["delta", "delta"],
  ["strategy", "strategy"],
  ["ratio", "ratio"],
  ["compact", "series"],
  ["expiry", "expiry"],
  ["strikes", "strike"],
];

const CONTINGENCY = /^(GTC|GTD|IOC|FOK|STP|STOP|MOC|NH)$/;

/** Why a word has no place among the `taken` tokens, which lack the `missing` parts. */
export function strayInWords({ text, meanings }: Stray, taken: Token[], missing: string[]): string {
  const word = quoted(text);
  if (CONTINGENCY.test(text))
    return `${word} cannot be set from the line. Take it out, and note it under Contingencies.`;
  if (/^[\d.]+K$/.test(text) && taken.some(({ size }) => size))
    return `${word} is a second size, or a strike. Write a strike in full.`;
  for (const [key, name] of PART_NAMES) {
    const isPlainly = meanings.some((token) => token[key] !== undefined && (!token.bare || token.bare === "side"));
    const first = taken.find(
      (token) => token[key] !== undefined || (token.compact && (key === "expiry" || key === "strikes")),
    );
    if (isPlainly && first) return `It has more than one ${name}: ${quoted(first.text)} and ${word}.`;
  }
  if (/^\$?[\d.,]+$/.test(text)) {
    if (missing.length === 0 && !taken.some(({ size }) => size)) return `${word} is one number too many for a series.`;
    if (missing.includes("a size") && !text.includes("."))
      return `${word} may be the size. If it is, type it after the side, or as ${text}x.`;
    return `${word} is one number too many. Mark a size with x, put @ before a price, and join strikes with a slash.`;
  }
  if (missing.includes("an expiry"))
    return `${word} is not an expiry. Type a month, like SEP, or a date, like 15 Jan 27.`;
  if (missing.includes("a side")) return `${word} is not a side. Type buy or sell.`;
  if (missing.includes("a strike") && /\d/.test(text)) return `${word} is not a strike.`;
  if (text === "@") return "It needs a price after the @.";
  const root = taken.find(({ root }) => root)?.root;
  return `${word} is not understood${root && /^[A-Z]+$/.test(text) ? `, with ${root} as the symbol` : ""}.`;
}
