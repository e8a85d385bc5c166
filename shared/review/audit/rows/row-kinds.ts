import { WORDS } from "../cells/choices.ts";
import { cached, cleaned } from "../cells/readers.ts";
import { bareName, type Column, REQUIRED } from "../file/columns.ts";
import type { Layout } from "../file/layout.ts";
import { type Cells, isBlank } from "../file/sheet.ts";

/** `filler` holds nothing to tell of: an empty or ruled row, or the header again. `other` is a total, a remark or the like. */
type RowKind = "fill" | "filler" | "other";

const RULED = /^[\s:=+*_-]*$/;
const END_OF_FILE = "\x1a";
const TOTAL = /(?:^|[\s*_-])(?:sub|grand)?totals?(?:$|[\s:(*])|^(?:sum|count|average)(?:$|[\s:])/i;
const LABELLED: readonly Column[] = ["cross", "date", "symbol", "side", "contra", "party", "role"];

const hasDigit = (text: string): boolean => /\d/.test(text);
const isWordOf = (kind: "role" | "side" | "contra"): ((cell: string) => boolean) =>
  cached((cell) => cell.length < 100 && WORDS[kind](cleaned(cell)).ok);

/**
 * Tells the fills under a header from everything else there, one row after another. A damaged fill is still a fill:
 * passing it over would blame its cross for a split that never happened.
 */
export class RowKinds {
  private readonly layout: Layout;
  private readonly isRole = isWordOf("role");
  private readonly isSide = isWordOf("side");
  private readonly isContra = isWordOf("contra");
  private crossAbove: string | undefined;
  /** Under the heading of some other table, whose rows may look a little like fills. */
  private isInOtherSection = false;
  /** Where each column now is, after a later header gave them in another order. */
  private order: number[] | undefined;

  constructor(layout: Layout) {
    this.layout = layout;
  }

  /** The row's cells in the order of the first header. */
  arranged(cells: Cells): Cells {
    return this.order ? this.order.map((place) => cells[place] ?? "") : cells;
  }

  kindOf(written: Cells): RowKind {
    if (written.length === 0) return "filler";
    const cells = this.arranged(written);
    if (this.isFill(cells)) {
      this.crossAbove = this.cell(cells, "cross") || (this.crossAbove ?? "");
      this.isInOtherSection = false;
      return "fill";
    }
    if (written.every((cell) => RULED.test(cell) || cell === END_OF_FILE) || this.takeHeader(written)) return "filler";
    const words = written.filter((cell) => !isBlank(cell));
    if (this.crossAbove !== undefined && words.length > 1 && !words.some(hasDigit)) this.isInOtherSection = true;
    return "other";
  }

  hasRole(cells: Cells): boolean {
    return this.isRole(this.cell(cells, "role"));
  }

  private cell(cells: Cells, column: Column): string {
    return cells[this.layout.mapping[column] ?? -1] ?? "";
  }

  private isFill(cells: Cells): boolean {
    const cell = (column: Column): string => this.cell(cells, column);
    const hasRole = this.hasRole(cells);
    if (hasRole && cell("cross") === this.crossAbove) return true;
    // A total for one role has neither a date nor a party of its own.
    if (hasRole) return hasDigit(cell("date")) || !this.isTotal(cells) || this.hasOrder(cells);
    if (!cells.some(hasDigit) || this.isTotal(cells)) return false;
    if (this.hasOrder(cells)) return true;
    if (this.isInOtherSection) return false;
    const hasParty = !isBlank(cell("party")) && hasDigit(cell("size")) && hasDigit(cell("filled"));
    const isShifted = cells.some(this.isRole) && (cells.some(this.isSide) || cells.length > REQUIRED.length - 2);
    const isCutShort =
      cells.length < this.layout.header.length &&
      hasDigit(cell("date")) &&
      (cell("cross") === this.crossAbove || (hasDigit(cell("cross")) && /[a-z].*\d/i.test(cell("symbol"))));
    return hasParty || isShifted || isCutShort;
  }

  private hasOrder(cells: Cells): boolean {
    return this.isSide(this.cell(cells, "side")) && this.isContra(this.cell(cells, "contra"));
  }

  /** A note beside a party's fill may speak of a total, and the row is no total for that. */
  private isTotal(cells: Cells): boolean {
    const labels = isBlank(this.cell(cells, "party"))
      ? cells
      : [cells.find((cell) => !isBlank(cell)) ?? "", ...LABELLED.map((column) => this.cell(cells, column))];
    return labels.some((label) => TOTAL.test(label.trim()));
  }

  /** Whether the row is the header again. If it has the columns in another order, the rows under it follow that. */
  private takeHeader(cells: Cells): boolean {
    const { header, mapping } = this.layout;
    if (cells.length < REQUIRED.length) return false;
    const names = cells.map((cell) => bareName(cleaned(cell)));
    const order = header.map(bareName).map((name, place) => (names[place] === name ? place : names.indexOf(name)));
    if (REQUIRED.some((column) => order[mapping[column] ?? -1] === -1)) return false;
    const isSame = names.length <= header.length && order.every((place, index) => place === index);
    this.order = isSame ? undefined : order;
    this.isInOtherSection = false;
    return true;
  }
}
