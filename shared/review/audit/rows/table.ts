import { detached } from "../file/sheet.ts";

/** A column of times may never repeat itself, so the spellings that can be shared are forgotten now and then. */
const MAX_SHARED = 1 << 16;
/** A column is read in few ways, such as a buyer's price and a seller's. */
const MAX_READERS = 2;

/** Whole numbers by row, outside the collected heap. A row that was never set has 0. */
export class NumberColumn {
  private numbers = new Uint32Array(1024);

  at(place: number): number {
    return this.numbers[place] ?? 0;
  }

  set(place: number, value: number): void {
    if (place >= this.numbers.length) {
      const larger = new Uint32Array(place * 2);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.numbers[place] = value;
  }
}

/** Text by row. A file repeats a few spellings many times over, so each is kept once and a cell is its number. */
export class TextColumn {
  readonly spellings: string[] = [""];
  private readonly ids = new NumberColumn();
  private readonly shared = new Map<string, number>();
  private lastId = 0;
  private readonly memos: { read: unknown; results: unknown[] }[] = [];

  at(place: number): string {
    return this.spellings[this.ids.at(place)] ?? "";
  }

  /** Cells with the same id have the same text. An empty cell's is 0. */
  idAt(place: number): number {
    return this.ids.at(place);
  }

  /** What `read` makes of a cell. Finding that again by the cell's id is much quicker than by its text. */
  readAt<Value>(place: number, read: (text: string) => Value): Value {
    const id = this.ids.at(place);
    const results = id < MAX_SHARED ? this.resultsOf(read) : undefined;
    if (!results) return read(this.at(place));
    results[id] ??= read(this.at(place));
    return results[id] as Value;
  }

  set(place: number, text: string): void {
    if (text === "") return;
    if (text !== this.spellings[this.lastId]) this.lastId = this.shared.get(text) ?? this.add(detached(text));
    this.ids.set(place, this.lastId);
  }

  private resultsOf(read: unknown): unknown[] | undefined {
    for (const memo of this.memos) if (memo.read === read) return memo.results;
    if (this.memos.length === MAX_READERS) return undefined;
    const results = Array<unknown>(Math.min(this.spellings.length, MAX_SHARED));
    this.memos.push({ read, results });
    return results;
  }

  private add(text: string): number {
    if (this.shared.size === MAX_SHARED) this.shared.clear();
    const id = this.spellings.push(text) - 1;
    this.shared.set(text, id);
    return id;
  }
}

/** The rows of fills in a file, by their places in it, counting from 0. Only the columns in use are kept. */
export type Table = {
  places: number[];
  /** By their places in a row. */
  columns: readonly (TextColumn | undefined)[];
  /** A hash of each row's other cells, which tell two real fills from one that was pasted twice. */
  otherCells: NumberColumn;
  /** Why a row cannot be trusted, whatever its cells say. */
  faults: TextColumn;
};

/** Equal for rows that are alike in every cell. */
export function fingerprintOf({ columns, otherCells }: Table, place: number): string {
  return [...columns.map((column) => column?.at(place)), otherCells.at(place)].join("\0");
}
