import { keysOf } from "../../base/lists.ts";
import { COLUMNS, type Column, titleOf } from "../audit/file/columns.ts";
import { BYTE_ORDER_MARK, csvLine, type Field } from "./csv-text.ts";

export type CsvRow = Partial<Record<Column | keyof typeof NOTES, Field>>;

export const ROLE_NAMES = {
  professional: "Professional",
  customer: "Customer",
  firm: "Firm",
  dpm: "DPM",
  "market-maker": "Market Maker",
  "broker-dealer": "Broker-Dealer",
};

/** Extra columns for people who read the blotter. The audit ignores them. */
const NOTES = {
  account: "Account",
  giveUp: "Give-up",
  note: "Note",
  contraAccount: "Contra Account",
  stockPrice: "Stock Price",
  delta: "Delta",
  stockSide: "Stock Side",
  shares: "Shares",
  legPrices: "Leg Prices",
  legSides: "Leg Sides",
  rulingReasons: "Ruling Reasons",
  openDispute: "Open Dispute",
  tradeLink: "Trade Link ID",
  seal: "Seal",
  secondsGiven: "Seconds Given",
};

/** The columns that the first release did not write. They go last, since a program may read the others by position. */
const ADDED: (keyof CsvRow)[] = [
  "contraNumber",
  "contraAccount",
  "stockPrice",
  "delta",
  "stockSide",
  "shares",
  "legPrices",
  "legSides",
  "dpmLimit",
  "dpmRates",
  "indexGuarantee",
  "ruleSet",
  "status",
  "originalFill",
  "originalFillPrice",
  "originalPrice",
  "official",
  "rulingReasons",
  "openDispute",
  "tradeLink",
  "seal",
  "broker",
  "secondsGiven",
];

const TITLES = new Map<keyof CsvRow, string>([
  ...COLUMNS.map((column) => [column, titleOf(column)] as const),
  ...keysOf(NOTES).map((column) => [column, NOTES[column]] as const),
]);
const ORDER = [...[...TITLES.keys()].filter((column) => !ADDED.includes(column)), ...ADDED];

export const BLOTTER_HEADER: string = BYTE_ORDER_MARK + csvLine(ORDER.map((column) => TITLES.get(column)));

export function blotterLine(row: CsvRow): string {
  return csvLine(ORDER.map((column) => row[column]));
}
