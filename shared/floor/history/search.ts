import { authorName, describeEntry, VIA_NAMES } from "./describe.ts";
import type { Change, HistoryEntry } from "./entry.ts";

/** Marks a word of an entry's sentences in its index, apart from the symbols, badges and names that it concerns. */
const SHOWN = "#";
const MIN_PREFIX_LENGTH = 4;

function subjectsOf(change: Change): (string | undefined)[] {
  switch (change.type) {
    case "class":
      return [change.root, change.before?.settings.ruleSet?.name, change.after?.settings.ruleSet?.name];
    case "roster":
      return [change.root, ...change.members.map(({ before, after }) => (before ?? after)?.badge)];
    case "rule-set":
      return [change.before?.name, change.after?.name];
    case "default-rule-set":
      return [change.before, change.after];
    case "name":
      return [change.badge, change.before, change.after];
    case "access":
      return [change.badge];
  }
}

/** Letters and digits only, so that no word can hold a pattern's wildcard. */
function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

function capitalsIn(texts: (string | undefined)[]): Set<string> {
  return new Set(wordsIn(texts.join(" ").toUpperCase()));
}

/** The text by which an entry is found: what it concerns, and every word that its row shows. */
export function searchIndexOf(entry: HistoryEntry): string {
  const { by, change } = entry;
  const { title, note, differences } = describeEntry(entry);
  const subjects = capitalsIn([by.badge, ...subjectsOf(change)]);
  const figures = differences.flatMap(({ what, before, after }) => [what, before, after]);
  // The floor calls the firm's and the DPM's percentages their guarantees.
  const alias = differences.some(({ what }) => /^(Firm |DPM |DPM's |Combined )/.test(what)) ? "guarantee" : "";
  const shown = [...capitalsIn([authorName(by), VIA_NAMES[by.via], title, note, alias, ...figures])];
  return ` ${[...subjects, ...shown.filter((word) => !subjects.has(word)).map((word) => SHOWN + word)].join(" ")} `;
}

/** For each word typed, the texts of which an entry's index must hold one. */
export function searchTerms(typed: string): string[][] {
  return wordsIn(typed).map((written) => {
    const word = written.toUpperCase();
    // Symbols such as A, ON and IT would otherwise find most sentences.
    if (/^[A-Z]{1,2}$/.test(written)) return [` ${word} `];
    return [` ${word} `, ` ${SHOWN}${word}${word.length < MIN_PREFIX_LENGTH ? " " : ""}`];
  });
}
