import { CONTRA_ID } from "../allocation/case.ts";
import { CBOE_DEFAULTS, type CboeCase, DEFAULT_DPM_LIMIT, withDefaults } from "../allocation/cboe/case.ts";
import { ruleSetName } from "../allocation/cboe/rule-set.ts";
import { mergeFills, type Party } from "../allocation/outcome.ts";
import { keysOf } from "../base/lists.ts";
import { capitalized } from "../base/text.ts";
import { standingContraFills } from "../cross/model/standing.ts";
import {
  type Cross,
  fillsOf,
  lacksLegPrices,
  priceOfTrade,
  type Trade,
  type TradeFill,
  tradedAtOf,
} from "../cross/model/state.ts";
import { isNet } from "../cross/model/ticket.ts";
import { openOrders } from "../cross/pricing/contra-orders.ts";
import { crowdMarket } from "../cross/pricing/crowd-market.ts";
import { situationAt } from "../cross/pricing/split.ts";
import type { CrossRecord } from "../cross/record/record.ts";
import {
  legPricesOf,
  linesAgainstContra,
  linesAgainstOrder,
  type Stock,
  stockIn,
} from "../cross/record/trade-lines.ts";
import type { Price } from "../market/decimal.ts";
import { exchangeDay, formatTime } from "../market/exchange-time.ts";
import { legsFor } from "../market/legs.ts";
import { opposite } from "../market/side.ts";
import { guarded } from "./audit/cells/formula.ts";
import { BETWEEN_LEGS } from "./audit/describe.ts";
import { COLUMNS, type Column, titleOf } from "./audit/file/columns.ts";

type Cell = string | number | boolean | undefined;
type CsvRow = Partial<Record<Column | keyof typeof NOTES, Cell>>;
type Line = TradeFill & { stock?: Stock };

const ROLE_NAMES = {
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
];

function cellText(cell: Cell): string {
  const text = typeof cell === "boolean" ? (cell ? "Yes" : "No") : String(cell ?? "");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A trade that the rule barred has no split on record, so its facts are taken from its round. */
function factsOf(cross: Cross, trade: Trade): CboeCase {
  if (trade.due) return trade.due.situation;
  const market = crowdMarket(trade.round);
  const before = { ...cross, ticket: trade.ticket, trades: cross.trades.slice(0, cross.trades.indexOf(trade)) };
  return situationAt(before, trade.round, market.ok ? market.value : { bid: "", offer: "" }, priceOfTrade(trade) ?? "");
}

/** A trade's fills after any ruling, with those against the contra order, which can exist without any others. */
function currentFills(cross: Cross, trade: Trade): Line[] {
  const own = fillsOf(trade).map((fill) => (fill.party === "firm" ? { ...fill, id: CONTRA_ID } : fill));
  const lines = [
    ...linesAgainstOrder(cross, trade, own),
    ...linesAgainstContra(cross, trade, standingContraFills(trade)),
  ];
  return mergeFills(lines).map((line) => ({
    ...line,
    stock: stockIn(lines.filter(({ id, price }) => id === line.id && price === line.price)),
  }));
}

/** The contra orders that had size left, or got contracts. With none, there is a row only if the firm traded all the same. */
function contraRows(cross: Cross, trade: Trade, { order, contra, price }: CboeCase, fills: Line[]): [string, CsvRow][] {
  const { ticket, round } = trade;
  const row = {
    party: guarded(ticket.firm.trim() || "FIRM"),
    role: ROLE_NAMES.firm,
    partySide: capitalized(opposite(order.side)),
  };
  const hasFills = (id: string): boolean => fills.some((fill) => fill.id === id);
  if (!ticket.contra.others) {
    const own = { ...row, partyPrice: contra.limit ?? price, size: contra.quantity ?? order.quantity };
    const contraAccount = guarded(ticket.contra.account);
    return contra.kind !== "none" || hasFills(CONTRA_ID) ? [[CONTRA_ID, { ...own, contraAccount }]] : [];
  }
  return openOrders(cross, ticket, round.number).flatMap(({ id, account, limit, left }, index): [string, CsvRow][] => {
    const own = { ...row, partyPrice: limit ?? price, size: Math.max(left, 0) };
    return left > 0 || hasFills(id) ? [[id, { ...own, contraNumber: index + 1, contraAccount: guarded(account) }]] : [];
  });
}

/** The leg prices at a net price, in the order of the legs. */
function legPricesAt(trade: Trade, price: Price): string | undefined {
  return lacksLegPrices(trade) ? "Not priced" : legPricesOf(trade, price).join(BETWEEN_LEGS);
}

function partyLines(cross: Cross, trade: Trade, facts: CboeCase): CsvRow[] {
  const { order, interest = [] } = facts;
  const side = opposite(order.side);
  const fills = currentFills(cross, trade);
  const parties = new Map(contraRows(cross, trade, facts, fills));
  for (const [index, row] of interest.entries()) {
    parties.set(row.id, {
      party: guarded(row.id),
      role: ROLE_NAMES[row.role],
      partySide: capitalized(row.side ?? side),
      partyPrice: row.price,
      size: row.size,
      standing: row.standing && capitalized(row.standing),
      sequence: row.sequence ?? index + 1,
    });
  }
  const roleOf = (party: Party): string => ROLE_NAMES[party === "crowd" ? "market-maker" : party];
  for (const fill of fills.filter((each) => !parties.has(each.id))) {
    parties.set(fill.id, {
      party: guarded(fill.id),
      role: roleOf(fill.party),
      partySide: capitalized(side),
      partyPrice: fill.price,
      size: 0,
    });
  }
  return [...parties].flatMap(([id, party]): CsvRow[] => {
    const own = fills.filter((fill) => fill.id === id);
    return own.length > 0
      ? own.map(({ quantity, price, stock }) => ({
          ...party,
          filled: quantity,
          fillPrice: price,
          stockSide: stock && capitalized(stock.side),
          shares: stock?.shares,
          legPrices: legPricesAt(trade, price),
        }))
      : [{ ...party, filled: 0 }];
  });
}

function crossLine(trade: Trade, { order, contra, market, price, settings }: CboeCase): CsvRow {
  return {
    ...withDefaults(CBOE_DEFAULTS, settings),
    dpmLimit: settings?.dpmLimit ?? DEFAULT_DPM_LIMIT,
    // A spreadsheet would turn 50/40/30 into a date, and 50:40:30 into a time.
    dpmRates: settings?.dpmRates?.map((rate) => `${rate}%`).join(" "),
    indexGuarantee: settings?.indexGuarantee ?? false,
    ruleSet: guarded(ruleSetName(settings)),
    ...market,
    symbol: trade.ticket.legs.map((leg) => leg.symbol).join(BETWEEN_LEGS),
    legSides: isNet(trade.ticket)
      ? legsFor(order.side, trade.ticket.legs)
          .map(({ side }) => capitalized(side))
          .join(BETWEEN_LEGS)
      : undefined,
    side: capitalized(order.side),
    quantity: order.quantity,
    contra: capitalized(contra.kind),
    price,
    capacity: order.capacity && ROLE_NAMES[order.capacity],
    limit: order.limit,
    claim: contra.claim,
    firmIsDpm: contra.firmIsDpm,
    legRatios: order.legRatios?.join("x"),
    multiplier: trade.round.optionClass.multiplier,
    account: guarded(trade.ticket.account),
    giveUp: guarded(trade.ticket.giveUp),
    note: guarded(trade.report?.reason ?? ""),
    stockPrice: trade.ticket.tie?.price,
    delta: trade.ticket.tie?.delta,
  };
}

/** Each trade as a cross in the audit's format, with all that is needed to judge it again. */
export function blotterCsv(records: readonly CrossRecord[]): string {
  const titles = new Map<keyof CsvRow, string>([
    ...COLUMNS.map((column) => [column, titleOf(column)] as const),
    ...keysOf(NOTES).map((column) => [column, NOTES[column]] as const),
  ]);
  const columns = [...[...titles.keys()].filter((column) => !ADDED.includes(column)), ...ADDED];
  const lines = [columns.map((column) => titles.get(column)).join(",")];
  const uses = new Map<string, number>();
  for (const { cross } of records) {
    for (const trade of cross.trades.filter((each) => currentFills(cross, each).length > 0)) {
      const at = tradedAtOf(trade);
      const date = exchangeDay(at);
      // Rows with one name and date are one cross, so a ticket's later trades are numbered.
      const use = (uses.get(`${date} ${cross.number}`) ?? 0) + 1;
      uses.set(`${date} ${cross.number}`, use);
      const facts = factsOf(cross, trade);
      const common = {
        ...crossLine(trade, facts),
        cross: `T-${cross.number}${use > 1 ? `.${use}` : ""}`,
        date,
        time: formatTime(at),
      };
      for (const party of partyLines(cross, trade, facts)) {
        const line: CsvRow = { ...common, ...party };
        lines.push(columns.map((column) => cellText(line[column])).join(","));
      }
    }
  }
  // Without the byte-order mark, Excel reads the file in the local code page.
  return `\ufeff${lines.join("\r\n")}\r\n`;
}
