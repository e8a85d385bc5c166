import type { Day } from "../../../market/calendar.ts";
import { isRounded } from "../cells/cross-number.ts";
import { cleaned, type Readers } from "../cells/readers.ts";
import type { Mapping } from "../file/columns.ts";
import type { Loaded } from "./load.ts";
import { NumberColumn } from "./table.ts";

/** The rows of one cross, by their places in the file. `swallowedAt` is a row whose quoted cell holds more of them. */
export type RowGroup = { cross: string; date: Day | undefined; places: number[]; swallowedAt?: number };
export type RowGroups = Iterable<RowGroup> & { count: number };

/** A group while the file is read. Its rows are a linked list, which takes far less room than an array for each. */
type Chain = { cross: string; date: Day | undefined; first: number; last: number; swallowedAt: number | undefined };

const NO_ROW = -1;

/**
 * Whether a row that lacks its cross or date, or follows one without a date, belongs with the row above. Merged cells leave
 * both out, and a cross judged without one of its rows would be blamed for a split that never happened.
 */
function continues(above: Chain, key: string, date: Day | undefined): boolean {
  const isSameDay = !date || !above.date || date === above.date;
  return isSameDay && (key === "" || key === above.cross.toUpperCase());
}

class Chains {
  readonly all: Chain[] = [];
  private readonly byKey = new Map<string, Chain>();
  private readonly next = new NumberColumn();
  private readonly readers: Readers;

  constructor(readers: Readers) {
    this.readers = readers;
  }

  /** The chain that a row belongs to, which is new if the row is its cross's first. */
  find(crossText: string, dateText: string, above: Chain | undefined, isAnother = false): Chain {
    const day = this.readers.day(dateText);
    const date = day?.ok ? day.value : undefined;
    const cross = cleaned(crossText);
    const number = cross.toUpperCase();
    const key = [date ?? dateText, number].join("\n");
    let chain = isAnother ? undefined : this.byKey.get(key);
    if ((!chain || !date) && !isAnother && above && continues(above, number, date)) {
      chain = above;
      chain.date ??= date;
    } else if (!chain) {
      chain = { cross, date, first: NO_ROW, last: NO_ROW, swallowedAt: undefined };
      this.all.push(chain);
    }
    if (cross !== "") this.byKey.set(key, chain);
    return chain;
  }

  append(chain: Chain, place: number): void {
    if (chain.first === NO_ROW) chain.first = place;
    else this.next.set(chain.last, place);
    chain.last = place;
  }

  /** The chains as groups. They keep nothing of the index by key. */
  groups(): RowGroups {
    const { next } = this;
    const start = ({ first, swallowedAt = 0 }: Chain): number => (first === NO_ROW ? swallowedAt : first);
    const all = this.all.sort((a, b) => start(a) - start(b));
    return {
      count: all.length,
      *[Symbol.iterator]() {
        for (const { cross, date, first, swallowedAt } of all) {
          const places: number[] = [];
          // The header comes before any fill, so no fill is at 0.
          for (let place = first; place > 0; place = next.at(place)) places.push(place);
          yield { cross, date, places, swallowedAt };
        }
      },
    };
  }
}

/** Rows with the same cross and date, wherever they lie, in the order that the crosses first appear. */
export function groupRows(
  { table: { places, columns }, swallowed }: Loaded,
  mapping: Mapping,
  readers: Readers,
): RowGroups {
  const [crosses, dates, parties] = [mapping.cross, mapping.date, mapping.party].map((index = -1) => columns[index]);
  const chains = new Chains(readers);
  let above: Chain | undefined;
  let [crossAbove, dateAbove, isNumberLost] = ["", "", false];
  // Crosses whose numbers were rounded alike are parted where a party comes round again, so that each is reported.
  let partiesSeen = new Set<string>();
  for (const place of places) {
    const cross = crosses?.at(place) ?? "";
    const date = dates?.at(place) ?? "";
    const party = parties?.at(place) ?? "";
    if (cross !== crossAbove) isNumberLost = isRounded(cleaned(cross));
    const isAnother = isNumberLost && partiesSeen.has(party);
    if (isAnother || (cross !== crossAbove && partiesSeen.size > 0)) partiesSeen = new Set();
    if (isNumberLost) partiesSeen.add(party);
    if (!above || isAnother || cross === "" || cross !== crossAbove || date !== dateAbove)
      above = chains.find(cross, date, above, isAnother);
    chains.append(above, place);
    crossAbove = cross;
    dateAbove = date;
  }
  for (const { place, rows } of swallowed) {
    const cross = crosses?.at(place) ?? "";
    let chain = cross === "" ? undefined : chains.find(cross, dates?.at(place) ?? "", undefined);
    for (const { cross, date } of rows) {
      chain = chains.find(cross, date, chain);
      chain.swallowedAt ??= place;
    }
  }
  return chains.groups();
}
