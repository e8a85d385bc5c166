import { MAX_ROWS, type Role, type Standing } from "../../allocation/case.ts";
import { groupBy } from "../../base/lists.ts";
import { quoted } from "../../base/text.ts";
import type { Day } from "../../market/calendar.ts";
import type { Price } from "../../market/decimal.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { opposite, type Side } from "../../market/side.ts";
import { type CrossCells, Disagreement, Fault } from "./cells/cross-cells.ts";
import { timeIn, unsigned } from "./cells/facts.ts";
import type { Name, Readers } from "./cells/readers.ts";
import type { Moment } from "./cells/zones.ts";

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
  time: Moment | undefined;
  /** Whether its fill was written as a negative number. */
  isNegative: boolean;
  fills: { quantity: number; price: Price }[];
};

/** The original order, as far as reading a party needs it. */
type Order = { side: Side; price: Price; date: Day };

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

function readParty(cells: CrossCells, place: number, readers: Readers, order: Order): Reported {
  const { side, price: crossPrice, date } = order;
  const name = cells.required(place, "party", readers.name);
  const role = cells.required(place, "role", readers.words.role);
  const price = cells.optional(place, "partyPrice", readers.price[side]) ?? crossPrice;
  const contraNumber = role === "firm" ? cells.optional(place, "contraNumber", readers.sequence) : undefined;
  // One of several contra orders may have been used up in an earlier trade.
  const size = cells.required(
    place,
    "size",
    role === "firm" && contraNumber === undefined ? readers.signedQuantity : readers.signedCount,
  );
  const filled = cells.required(place, "filled", readers.signedCount);
  const fillPrice = cells.optional(place, "fillPrice", readers.price[side]) ?? (role === "firm" ? crossPrice : price);
  const partySide = cells.optional(place, "partySide", readers.words.side) ?? opposite(side);
  if (role === "firm" && partySide === side)
    throw new Fault(place, "partySide", "The contra order must be opposite the order.");
  const quantity = unsigned(filled, partySide, place, "filled");
  return {
    place,
    name,
    role,
    side: partySide,
    price,
    size: unsigned(size, partySide, place, "size"),
    standing: cells.optional(place, "standing", readers.words.standing),
    sequence: cells.optional(place, "sequence", readers.sequence),
    contraNumber: contraNumber ?? 1,
    time: timeIn(cells, place, readers, date),
    isNegative: filled < 0,
    fills: quantity > 0 ? [{ quantity, price: fillPrice }] : [],
  };
}

/** Time decides only among those who wait alike: on one side, at one price, and with the same priority. */
export function queueOf({ role, side, price, standing }: Reported): string {
  if (role === "firm") return role;
  return `${side} ${price} ${role === "customer" ? `customer ${standing ?? "book"}` : (standing ?? "crowd") === "crowd"}`;
}

function byTime({ time: one }: Reported, { time: other }: Reported): number {
  if (!one || !other) return 0;
  const [a, b] = one.day === other.day ? [one.clock, other.clock] : [one.day, other.day];
  return Number(a > b) - Number(a < b);
}

/** A party without a time keeps its row's place in its queue, and those with one take the other places in turn. */
function inTimeOrder(parties: Reported[]): Reported[] {
  const timed = parties.filter(({ time }) => time);
  if (timed.length < 2) return parties;
  if (timed.length === parties.length) return timed.sort(byTime);
  const queues = groupBy(timed.sort(byTime), queueOf);
  return parties.map((party) => (party.time && queues.get(queueOf(party))?.shift()) || party);
}

/** Among sellers whose fills are positive, a negative one takes a fill back, and must not be added to it. */
function checkSigns(party: Reported, firstSale: Reported): void {
  if (party.isNegative === firstSale.isNegative) return;
  const [negative, positive] = party.isNegative ? [party, firstSale] : [firstSale, party];
  const clash = `It is negative, but another seller's fill in row ${positive.place + 1} is positive.`;
  throw new Fault(negative.place, "filled", `${clash} If it reverses a fill, give the net figure.`);
}

/** The parties in time order. Several rows for one party add up its fills, and its size counts once. */
export function readParties(cells: CrossCells, readers: Readers, order: Order): Reported[] {
  const parties: Reported[] = [];
  let firstSale: Reported | undefined;
  for (const place of cells.places) {
    const party = readParty(cells, place, readers, order);
    if (party.side === "sell" && party.fills.length > 0) {
      firstSale ??= party;
      checkSigns(party, firstSale);
    }
    const earlier = parties.find((each) => isSameInterest(each, party));
    if (!earlier) {
      if (parties.length > MAX_ROWS)
        throw new Fault(place, "party", `A cross has at most ${formatQuantity(MAX_ROWS)} parties.`);
      parties.push(party);
    } else if (earlier.name.key !== party.name.key) {
      throw new Disagreement(
        place,
        "role",
        `A cross has one Firm, and row ${earlier.place + 1} names ${quoted(earlier.name.shown)}. Give a second contra order its own Contra Number.`,
      );
    } else if (earlier.size !== party.size) {
      const had = `${quoted(party.name.shown)} has size ${formatQuantity(earlier.size)} in row ${earlier.place + 1}`;
      const apart = party.role === "firm" ? "Contra Number" : "name or Sequence";
      throw new Disagreement(place, "size", `${had}. Repeat that size, or give a second order its own ${apart}.`);
    } else earlier.fills.push(...party.fills);
  }
  return inTimeOrder(parties);
}
