import { capitalized } from "../../base/text.ts";
import { decimal } from "../../market/decimal.ts";
import { formatTime } from "../../market/exchange-time.ts";
import { type Column, csvOf } from "../../review/export/csv-table.ts";
import { allDisputes, type CrowdFill, standingFills } from "../crowd-trade.ts";
import { dayOfTrade, type OwnTrade } from "./day.ts";
import { decisionInWords, MARK_NAMES, marksOf } from "./marks.ts";
import { type BookedLeg, cashFor, legsOfFill, tiedStockOf } from "./position.ts";

type Row = OwnTrade & { fill: CrowdFill; leg: BookedLeg; isInPackage: boolean };

const COLUMNS: Column<Row>[] = [
  ["Date", ({ trade }) => dayOfTrade(trade)],
  ["Time", ({ trade }) => formatTime(trade.at)],
  ["Ticket", ({ request }) => request.number],
  ["Trade Link", ({ request, trade }) => `${request.id}-${trade.round}`],
  ["Symbol", ({ leg }) => leg.symbol],
  ["Series", ({ leg }) => leg.name],
  ["Side", ({ leg }) => capitalized(leg.side)],
  ["Quantity", ({ leg }) => leg.quantity],
  ["Price", ({ leg }) => leg.price && decimal(leg.price)],
  ["Multiplier", ({ leg }) => leg.multiplier],
  ["Cash", ({ leg }) => leg.price && cashFor(leg, leg.price)],
  ["Package Side", ({ fill, isInPackage }) => (isInPackage ? capitalized(fill.side) : undefined)],
  ["Package Price", ({ fill, isInPackage }) => (isInPackage ? decimal(fill.price) : undefined)],
  ["Broker", ({ trade }) => trade.counterparty?.broker],
  ["Firm", ({ trade }) => trade.counterparty?.firm],
  ["Give-up", ({ trade }) => trade.counterparty?.giveUp],
  [
    "Marks",
    ({ trade }) =>
      marksOf(trade)
        .map((mark) => MARK_NAMES[mark])
        .join(", "),
  ],
  [
    "Rulings",
    ({ trade }) =>
      allDisputes(trade)
        .flatMap((dispute) => decisionInWords(dispute) ?? [])
        .join(" | "),
  ],
];

/** A fill that was taken away keeps its rows with a quantity of 0, so that whoever booked it sees that it is gone. */
function rowsOf(own: OwnTrade): Row[] {
  const { trade } = own;
  const standing = standingFills(trade);
  const fills = [standing, trade.fills, trade.voided, trade.replaced].find((some) => some?.length) ?? [];
  return fills
    .flatMap((fill) => [
      ...legsOfFill(trade, fill).map((leg) => ({ ...own, fill, leg, isInPackage: trade.legs.length > 1 })),
      ...tiedStockOf(trade, fill).map((leg) => ({ ...own, fill, leg, isInPackage: false })),
    ])
    .map((row) => (fills === standing ? row : { ...row, leg: { ...row.leg, quantity: 0 } }));
}

/** A member's fills as they stand, oldest first, with a row for each leg and for the stock of a tie. */
export function fillsCsv(trades: readonly OwnTrade[]): string {
  const inOrder = trades.toSorted((a, b) => a.trade.at - b.trade.at || a.request.number - b.request.number);
  return csvOf(COLUMNS, inOrder.flatMap(rowsOf));
}
