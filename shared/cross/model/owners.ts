// Size that is added after the market is in has a row of its own in the split. This file alone knows how such a row is named.

const LATE_SUFFIX = "+";

export function lateRowOf(owner: string): string {
  return owner + LATE_SUFFIX;
}

/** The badge or customer's order that a row of a split belongs to. No badge and no order's name ends in the suffix. */
export function ownerOf(row: string): string {
  return /^[A-Z0-9-]+\+$/.test(row) ? row.slice(0, -LATE_SUFFIX.length) : row;
}

/** The same fills, each under its owner's name. */
export function byOwner<Fill extends { id: string }>(fills: readonly Fill[]): Fill[] {
  return fills.map((fill) => ({ ...fill, id: ownerOf(fill.id) }));
}
