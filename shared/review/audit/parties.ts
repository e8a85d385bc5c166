import { MAX_ROWS, type Role, type Standing } from "../../allocation/case.ts";
import { quoted } from "../../base/text.ts";
import type { Price } from "../../market/decimal.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { opposite, type Side } from "../../market/side.ts";
import { type CrossCells, Fault } from "./cells/cross-cells.ts";
import type { Name, Readers } from "./cells/readers.ts";

/** What one party would trade at one price, and what it is reported to have got. */
export type Reported = {
  place: number;
  name: Name;
  role: Role | "firm";
  side: Side;
  price: Price;
  size: number;
  standing: Standing | undefined;
  sequence: number | undefined;
  /** Tells a cross's contra orders apart. They fill from the lowest up. */
  contraNumber: number;
  time: string | undefined;
  fills: { quantity: number; price: Price }[];
};

function isSameInterest(one: Reported, other: Reported): boolean {
  if (one.role !== other.role) return false;
  if (one.role === "firm") return one.contraNumber === other.contraNumber;
  return (
    one.name.key === other.name.key &&
    one.side === other.side &&
    one.price === other.price &&
    one.standing === other.standing &&
    one.sequence === other.sequence
  );
}

function readParty(cells: CrossCells, place: number, readers: Readers, side: Side, crossPrice: Price): Reported {
  const name = cells.required(place, "party", readers.name);
  const role = cells.required(place, "role", readers.words.role);
  const price = cells.optional(place, "partyPrice", readers.price[side]) ?? crossPrice;
  const contraNumber = role === "firm" ? cells.optional(place, "contraNumber", readers.sequence) : undefined;
  // One of several contra orders may have been used up in an earlier trade.
  const size = cells.required(
    place,
    "size",
    role === "firm" && contraNumber === undefined ? readers.quantity : readers.count,
  );
  const quantity = cells.required(place, "filled", readers.count);
  const fillPrice = cells.optional(place, "fillPrice", readers.price[side]) ?? (role === "firm" ? crossPrice : price);
  const partySide = cells.optional(place, "partySide", readers.words.side) ?? opposite(side);
  if (role === "firm" && partySide === side)
    throw new Fault(place, "partySide", "The contra order must be opposite the order.");
  return {
    place,
    name,
    role,
    side: partySide,
    price,
    size,
    standing: cells.optional(place, "standing", readers.words.standing),
    sequence: cells.optional(place, "sequence", readers.sequence),
    contraNumber: contraNumber ?? 1,
    time: cells.optional(place, "time", readers.time),
    fills: quantity > 0 ? [{ quantity, price: fillPrice }] : [],
  };
}

/** The parties in time order. Several rows for one party add up its fills, and its size counts once. */
export function readParties(cells: CrossCells, readers: Readers, side: Side, crossPrice: Price): Reported[] {
  const parties: Reported[] = [];
  for (const place of cells.places) {
    const party = readParty(cells, place, readers, side, crossPrice);
    const earlier = parties.find((each) => isSameInterest(each, party));
    if (!earlier) {
      if (parties.length > MAX_ROWS)
        throw new Fault(place, "party", `A cross has at most ${formatQuantity(MAX_ROWS)} parties.`);
      parties.push(party);
    } else if (earlier.name.key !== party.name.key) {
      throw new Fault(
        place,
        "role",
        `A cross has one Firm, and row ${earlier.place + 1} names ${quoted(earlier.name.shown)}. Give a second contra order its own Contra Number.`,
      );
    } else if (earlier.size !== party.size) {
      const had = `${quoted(party.name.shown)} has size ${formatQuantity(earlier.size)} in row ${earlier.place + 1}`;
      const apart = party.role === "firm" ? "Contra Number" : "name or Sequence";
      throw new Fault(place, "size", `${had}. Repeat that size, or give a second order its own ${apart}.`);
    } else earlier.fills.push(...party.fills);
  }
  const timeOf = (party: Reported): string => party.time ?? "";
  return parties.every(timeOf)
    ? parties.sort((a, b) => Number(timeOf(a) > timeOf(b)) - Number(timeOf(a) < timeOf(b)))
    : parties;
}
