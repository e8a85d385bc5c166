import { accept, type Result, refuse } from "../../base/result.ts";
import { listed, quoted } from "../../base/text.ts";
import { parseBadge } from "../../cross/model/option-class.ts";
import type { Cells } from "../../review/audit/file/sheet.ts";
import { type Field, readClasses, roleNamed } from "./cells.ts";
import { EVERY_CLASS } from "./list.ts";

// A list with no header: each column is known by what it holds.

const MAX_ROLE_WORDS = 4;

function isNumber(cell: string): boolean {
  return /^-?\d[\d,.'’\s]*(k|e\+\d+| ?(lots|contracts))?$/i.test(cell);
}

function isCapitals(cell: string): boolean {
  return /^[A-Z][A-Z\d\s,;|/&+]*$/.test(cell);
}

function namesClass(cell: string, roots: readonly string[]): boolean {
  const read = readClasses(cell);
  if (!read.ok) return false;
  const known = read.value.filter((root) => root === EVERY_CLASS || roots.includes(root));
  // One word of a name may be a ticker too.
  return known.length > 0 && (known.length === read.value.length || isCapitals(cell));
}

/** Capitals are the likeliest badge, and a word like a first name the least likely. */
function badgeLikeness(cell: string): number {
  if (!parseBadge(cell).ok) return 0;
  if (isNumber(cell)) return 0.5;
  if (isCapitals(cell)) return 1;
  return cell === cell.toLowerCase() ? 0.7 : 0.3;
}

/** The field of each column. `roots` are the floor's classes. */
export function guessColumns(rows: readonly Cells[], roots: readonly string[]): Result<(Field | undefined)[]> {
  const width = Math.max(...rows.map((cells) => cells.length));
  const columns = Array.from({ length: width }, (_, index) => rows.flatMap((cells) => cells[index] || []));
  const fields: (Field | undefined)[] = columns.map(() => undefined);
  const cellsAt = (index: number): string[] => columns[index] ?? [];
  const share = (index: number, score: (cell: string) => number | boolean): number =>
    cellsAt(index).reduce((total, cell) => total + Number(score(cell)), 0) / cellsAt(index).length;
  const isCounter = (cells: string[]): boolean => cells.length > 2 && cells.every((cell, at) => cell === `${at + 1}`);
  const free = (): number[] =>
    [...columns.keys()].filter(
      (index) => !fields[index] && share(index, (cell) => cell.includes("@")) < 0.5 && !isCounter(cellsAt(index)),
    );
  function assignBest(field: Field, among: number[], score: (index: number) => number): void {
    const [best] = among.filter((index) => score(index) > 0).sort((a, b) => score(b) - score(a));
    if (best !== undefined) fields[best] = field;
  }

  // DPM can be a badge as well as a role, and badges usually come first.
  assignBest("role", free().reverse(), (index) => {
    const roles = share(index, (cell) => (roleNamed(cell) ? (isCapitals(cell) ? 0.9 : 1) : 0));
    return roles >= 0.4 ? roles * cellsAt(index).length : 0;
  });
  const classShare = (index: number): number => share(index, (cell) => namesClass(cell, roots));
  assignBest("badge", free(), (index) => {
    const spread = (cellsAt(index).length + new Set(cellsAt(index)).size) / rows.length;
    return share(index, badgeLikeness) * spread * (1 - 0.8 * classShare(index));
  });
  if (!fields.includes("badge")) assignBest("badge", free(), () => 1);
  for (const index of free()) {
    if (classShare(index) >= 0.5) fields[index] = "classes";
    else if (share(index, isNumber) >= 0.5) fields[index] = "usualSize";
  }
  // Capitals are classes that the floor lacks, unless they stand where a name in capitals would.
  for (const index of free()) {
    const isAfterRole = fields.slice(0, index).includes("role");
    const isLikely = fields.includes("classes") ? isAfterRole || fields[index - 1] === "classes" : true;
    if (isLikely && share(index, (cell) => isCapitals(cell) && readClasses(cell).ok) >= 0.5) fields[index] = "classes";
  }
  const words = free();
  const sizes = [...fields.keys()].filter((index) => fields[index] === "usualSize");
  const examples = (among: number[]): string => listed(among.map((index) => quoted(cellsAt(index)[0] ?? "")));
  const advice = "Name the columns in a first row: Badge, Name, Role, Classes, Size.";
  if (sizes.length > 1) return refuse("unreadable", `${examples(sizes)} could each be the usual size. ${advice}`);
  // Side by side, two single words are a first and a last name.
  const isSplitName = words[1] === (words[0] ?? 0) + 1 && share(words[0] ?? 0, (cell) => cell.includes(" ")) < 0.5;
  if (words.length > (isSplitName ? 2 : 1))
    return refuse("unreadable", `${examples(words)} could each be the name. ${advice}`);
  for (const index of words) fields[index] = "name";
  return accept(fields);
}

/** Typed lines need not line up as a spreadsheet's do. */
export function areAligned(rows: readonly Cells[], roots: readonly string[]): boolean {
  const [first = []] = rows;
  const withRoles = rows.filter((cells) => cells.some(roleNamed));
  const holds = (index: number, test: (cell: string) => boolean): boolean =>
    rows.some((cells) => test(cells[index] ?? ""));
  return (
    rows.every((cells) => cells.length === first.length) &&
    first.some((_, index) => withRoles.every((cells) => roleNamed(cells[index] ?? ""))) &&
    !first.some((_, index) => holds(index, isNumber) && holds(index, (cell) => namesClass(cell, roots)))
  );
}

/** The cells of a line that has only spaces between them, such as `ABC market maker XYZ SPY 300`. */
export function cellsOfWords(line: string, roots: readonly string[]): string[] {
  const words = line.split(/\s+/);
  const cells: string[] = [];
  let isInName = false;
  for (let index = 0; index < words.length; ) {
    const phrases = Array.from({ length: MAX_ROLE_WORDS }, (_, more) => words.slice(index, index + more + 1));
    const role = phrases.findLast(
      (phrase) => phrase.every((word) => /^[\p{L}.-]+$/u.test(word)) && roleNamed(phrase.join("")),
    );
    const cell = (role ?? words.slice(index, index + 1)).join(" ");
    const isBadge = index === 0 && badgeLikeness(cell) >= 0.5;
    const isName = !(role || isBadge || isNumber(cell) || isCapitals(cell) || namesClass(cell, roots));
    cells.push(isName && isInName ? `${cells.pop()} ${cell}` : cell);
    isInName = isName;
    index += role?.length ?? 1;
  }
  return cells;
}
