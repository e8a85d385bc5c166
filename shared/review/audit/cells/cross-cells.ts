import { quoted } from "../../../base/text.ts";
import { type Column, type Mapping, REQUIRED } from "../file/columns.ts";
import type { Table, TextColumn } from "../rows/table.ts";
import type { CellReader } from "./readers.ts";

/** Thrown when a cross's cell cannot be read. The audit catches it, and gives the verdict `unreadable`. */
export class Fault extends Error {
  readonly place: number;
  readonly column: Column | undefined;

  constructor(place: number, column: Column | undefined, message: string) {
    super(message);
    this.place = place;
    this.column = column;
  }
}

/** Two rows of a cross that cannot both be right. */
export class Disagreement extends Fault {}

export const EMPTY_CELL = "The cell is empty.";
/** How systems write that an optional column has nothing to say. */
const NOTHING = /^\s*(?:[-–—]+|n\/?a|null|none|\\N)\s*$/i;
const NEEDED: ReadonlySet<Column> = new Set(REQUIRED);

function valueAt<Value>(texts: TextColumn, place: number, column: Column, read: CellReader<Value>): Value | undefined {
  if (!NEEDED.has(column) && NOTHING.test(texts.at(place))) return undefined;
  const result = texts.readAt(place, read);
  if (result && !result.ok) throw new Fault(place, column, result.refusal.message);
  return result?.value;
}

/** The cells of one cross. Whatever cannot be read throws a `Fault`. */
export class CrossCells {
  readonly places: readonly number[];
  readonly first: number;
  private readonly columns: Table["columns"];
  private readonly mapping: Mapping;

  constructor({ columns }: Table, mapping: Mapping, places: readonly number[]) {
    this.columns = columns;
    this.mapping = mapping;
    this.places = places;
    this.first = places[0] ?? 0;
  }

  optional<Value>(place: number, column: Column, read: CellReader<Value>): Value | undefined {
    const texts = this.textsOf(column);
    return texts && valueAt(texts, place, column, read);
  }

  required<Value>(place: number, column: Column, read: CellReader<Value>): Value {
    const value = this.optional(place, column, read);
    if (value === undefined) throw new Fault(place, column, EMPTY_CELL);
    return value;
  }

  /** A fact of the whole cross. Any of its rows may give it, and those that do must agree. */
  optionalFact<Value>(column: Column, read: CellReader<Value>): Value | undefined {
    const texts = this.textsOf(column);
    if (!texts) return undefined;
    let fact: Value | undefined;
    let source = 0;
    let spelling = 0;
    for (const place of this.places) {
      const id = texts.idAt(place);
      if (id === spelling) continue;
      const value = valueAt(texts, place, column, read);
      if (value === undefined) continue;
      if (fact !== undefined && fact !== value && JSON.stringify(value) !== JSON.stringify(fact)) {
        const clash = `${quoted(texts.at(place))} disagrees with ${quoted(texts.at(source))}`;
        throw new Disagreement(place, column, `${clash} in row ${source + 1} of the same cross.`);
      }
      fact = value;
      source = place;
      spelling = id;
    }
    return fact;
  }

  fact<Value>(column: Column, read: CellReader<Value>): Value {
    const value = this.optionalFact(column, read);
    if (value === undefined) throw new Fault(this.first, column, EMPTY_CELL);
    return value;
  }

  /** The first text that any row gives. It is for a column that no verdict rests on, so it never throws. */
  firstText(column: Column): string | undefined {
    const texts = this.textsOf(column);
    return (
      texts && (this.places.map((place) => texts.at(place).trim()).find((text) => text && !NOTHING.test(text)) ?? "")
    );
  }

  private textsOf(column: Column): TextColumn | undefined {
    const index = this.mapping[column];
    return index === undefined ? undefined : this.columns[index];
  }
}
