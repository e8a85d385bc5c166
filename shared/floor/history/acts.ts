import { isSame } from "../../base/canonical.ts";
import { groupBy } from "../../base/lists.ts";
import { rootsInBrief } from "../people/roster.ts";
import { type Description, describeEntry, verbOf } from "./describe.ts";
import type { HistoryEntry } from "./entry.ts";

/** An act that changes more classes than this is told in one row. */
const MAX_ROWS_PER_ACT = 3;

/** `parts` holds the entries that a row stands for, if it stands for several. */
export type HistoryRow = { entry: HistoryEntry; description: Description; parts: HistoryEntry[] };

/** The act of which an entry is one class's part. */
export function actOnClasses({ act, change }: HistoryEntry): string | undefined {
  return "root" in change ? act : undefined;
}

function kindOf(entry: HistoryEntry): string {
  return entry.change.type === "roster" ? `${verbOf(entry)} the rosters of` : verbOf(entry);
}

/** It has the differences that are the same in every class. */
function describeAll(first: HistoryEntry, parts: HistoryEntry[]): Description {
  const { differences, note } = describeEntry(first);
  const all = parts.map(describeEntry);
  const roots = parts.flatMap(({ change }) => ("root" in change ? change.root : [])).sort();
  return {
    title: `${kindOf(first)} ${roots.length} classes: ${rootsInBrief(roots, 5)}`,
    differences: differences.filter((one) => all.every((each) => each.differences.some((other) => isSame(one, other)))),
    inForce: [],
    note: all.every((each) => each.note === note) ? note : undefined,
  };
}

/** Entries as rows to read, in the same order, with what one act did to many classes in one row. */
export function historyRows(entries: readonly HistoryEntry[]): HistoryRow[] {
  const keyOf = (entry: HistoryEntry): string => (actOnClasses(entry) ? `${entry.act} ${kindOf(entry)}` : entry.id);
  const groups = groupBy(entries, keyOf);
  return entries.flatMap((entry): HistoryRow[] => {
    const parts = groups.get(keyOf(entry)) ?? [];
    if (parts.length <= MAX_ROWS_PER_ACT) return [{ entry, description: describeEntry(entry), parts: [] }];
    return parts[0] === entry ? [{ entry, description: describeAll(entry, parts), parts: parts.toReversed() }] : [];
  });
}
