import { keysOf } from "../../base/lists.ts";
import { guarded } from "../audit/cells/formula.ts";
import { COLUMNS, type Column, titleOf } from "../audit/file/columns.ts";

type Cell = string | number | boolean | undefined;
export type CsvRow = Partial<Record<Column | keyof typeof NOTES, Cell>>;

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

/** Without the byte-order mark, Excel reads the file in the local code page. */
export const BLOTTER_HEADER = `\ufeff${ORDER.map((column) => TITLES.get(column)).join(",")}\r\n`;

const FIRST_CONTROL_PICTURE = 0x2400;

function pictureOf(control: string): string {
  const code = control.charCodeAt(0);
  return code < 0x20 ? String.fromCharCode(FIRST_CONTROL_PICTURE + code) : "\ufffd";
}

/** Users' text as a cell. A tab or a line break becomes a space, and any other control character its picture, like ␀. */
export function textCell(text: string): string {
  return guarded(text.replace(/[\t-\r\u0085\u2028\u2029]+/g, " ").replace(/\p{Cc}/gu, pictureOf));
}

export function written(cell: Cell): string {
  const text = typeof cell === "boolean" ? (cell ? "Yes" : "No") : String(cell ?? "");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function blotterLine(row: CsvRow): string {
  return `${ORDER.map((column) => written(row[column])).join(",")}\r\n`;
}
