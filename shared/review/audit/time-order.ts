import { prepareCase } from "../../allocation/cboe/case.ts";
import { allocateChecked } from "../../allocation/cboe/rulebook.ts";
import { groupBy } from "../../base/lists.ts";
import { areSameSplits, type DueSplit } from "./gaps.ts";
import { queueOf } from "./parties.ts";
import type { ReadCross } from "./read-cross.ts";

/** The parties whose turn is unknown: they have no time, and wait in one queue with someone else. */
function untimedIn({ parties }: ReadCross): string[] {
  const waiting = [...parties].filter(([, { role }]) => role !== "firm");
  if (waiting.every(([, { time, sequence }]) => time !== undefined || sequence !== undefined)) return [];
  return [...groupBy(waiting, ([, party]) => queueOf(party)).values()]
    .flatMap((queue) => (queue.length > 1 ? queue : []))
    .flatMap(([id, { time }]) => (time === undefined ? [id] : []));
}

/** Says so if the split would be another had the parties without a time spoken first, or last. */
export function rowOrderNote(cross: ReadCross, due: DueSplit): string | undefined {
  const untimed = untimedIn(cross);
  if (untimed.length === 0) return undefined;
  const { given, checked, parties } = cross;
  const moved = given.interest?.filter(({ id }) => untimed.includes(id)) ?? [];
  const others = given.interest?.filter(({ id }) => !untimed.includes(id)) ?? [];
  const decides = [
    [...moved, ...others],
    [...others, ...moved.toReversed()],
  ].some((interest) => {
    const reordered = prepareCase({ ...given, interest }, checked.settings);
    const split = reordered.ok ? allocateChecked(reordered.value) : reordered;
    return split.ok && !areSameSplits(cross, due, split);
  });
  if (!decides) return undefined;
  const name = parties.get(untimed[0] ?? "")?.name.shown;
  const who = untimed.length === 1 ? `${name} has` : `${name} and others have`;
  return `${who} no time, and who spoke first decides the split, so the rows' order was used.`;
}
