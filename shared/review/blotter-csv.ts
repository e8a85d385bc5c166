import { CONTRA_ID } from "../allocation/case.ts";
import { CBOE_DEFAULTS, type CboeCase, withDefaults } from "../allocation/cboe/case.ts";
import { mergeFills, type Party } from "../allocation/outcome.ts";
import { capitalized } from "../base/text.ts";
import {
  type Cross,
  fillsOf,
  priceOfTrade,
  standingContraFills,
  type Trade,
  type TradeFill,
  tradedAtOf,
} from "../cross/model/state.ts";
import { crowdMarket } from "../cross/pricing/crowd-market.ts";
import { situationAt } from "../cross/pricing/split.ts";
import type { CrossRecord } from "../cross/record/record.ts";
import { exchangeDay, formatTime } from "../market/exchange-time.ts";
import { opposite } from "../market/side.ts";
import { guarded } from "./audit/cells/formula.ts";
import { BETWEEN_LEGS } from "./audit/describe.ts";
import { COLUMNS, type Column, titleOf } from "./audit/file/columns.ts";

type Cell = string | number | boolean | undefined;
type CsvRow = Partial<Record<Column, Cell>>;

const ROLE_NAMES = {
  professional: "Professional",
  customer: "Customer",
  firm: "Firm",
  dpm: "DPM",
  "market-maker": "Market Maker",
  "broker-dealer": "Broker-Dealer",
};
/** Extra columns for people who read the blotter. The audit ignores them. */
const NOTES = ["Account", "Give-up", "Note"];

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
function currentFills(trade: Trade): TradeFill[] {
  return mergeFills([...fillsOf(trade), ...standingContraFills(trade)]);
}

function partyLines(trade: Trade, { order, contra, price, interest = [] }: CboeCase): CsvRow[] {
  const side = opposite(order.side);
  const fills = currentFills(trade);
  const firm = trade.ticket.firm.trim() || "FIRM";
  const parties = new Map<string, CsvRow>([
    [
      CONTRA_ID,
      {
        party: guarded(firm),
        role: ROLE_NAMES.firm,
        partySide: capitalized(side),
        partyPrice: contra.limit ?? price,
        size: contra.quantity ?? order.quantity,
      },
    ],
  ]);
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
  const idOf = (fill: TradeFill): string => (fill.party === "firm" ? CONTRA_ID : fill.id);
  for (const fill of fills.filter((each) => !parties.has(idOf(each)))) {
    parties.set(fill.id, {
      party: guarded(fill.id),
      role: roleOf(fill.party),
      partySide: capitalized(side),
      partyPrice: fill.price,
      size: 0,
    });
  }
  return [...parties].flatMap(([id, party]): CsvRow[] => {
    const own = fills.filter((fill) => idOf(fill) === id);
    return own.length > 0
      ? own.map((fill) => ({ ...party, filled: fill.quantity, fillPrice: fill.price }))
      : [{ ...party, filled: 0 }];
  });
}

function crossLine(trade: Trade, { order, contra, market, price, settings }: CboeCase): CsvRow {
  return {
    ...withDefaults(CBOE_DEFAULTS, settings),
    ...market,
    symbol: trade.ticket.legs.map((leg) => leg.symbol).join(BETWEEN_LEGS),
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
  };
}

/** Each trade as a cross in the audit's format, with all that is needed to judge it again. */
export function blotterCsv(records: readonly CrossRecord[]): string {
  const lines = [[...COLUMNS.map(titleOf), ...NOTES].join(",")];
  const uses = new Map<string, number>();
  for (const { cross } of records) {
    for (const trade of cross.trades.filter((each) => currentFills(each).length > 0)) {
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
      const notes = [trade.ticket.account, trade.ticket.giveUp, trade.report?.reason ?? ""].map(guarded);
      for (const party of partyLines(trade, facts)) {
        const line: CsvRow = { ...common, ...party };
        lines.push([...COLUMNS.map((column) => line[column]), ...notes].map(cellText).join(","));
      }
    }
  }
  // Without the byte-order mark, Excel reads the file in the local code page.
  return `\ufeff${lines.join("\r\n")}\r\n`;
}
