import { CONTRA_ID } from "../../allocation/case.ts";
import type { CboeCase } from "../../allocation/cboe/case.ts";
import { mergeFills, type Party } from "../../allocation/outcome.ts";
import { pairUp } from "../../base/lists.ts";
import { capitalized } from "../../base/text.ts";
import { standingContraFills } from "../../cross/model/standing.ts";
import {
  type Cross,
  contraFillsOf,
  fillsOf,
  type Trade,
  type TradeFill,
  tradedFills,
} from "../../cross/model/state.ts";
import { isNet } from "../../cross/model/ticket.ts";
import { openOrders } from "../../cross/pricing/contra-orders.ts";
import {
  legPricesOf,
  linesAgainstContra,
  linesAgainstOrder,
  type Stock,
  stockIn,
} from "../../cross/record/trade-lines.ts";
import { decimal, type Price } from "../../market/decimal.ts";
import { opposite } from "../../market/side.ts";
import { BETWEEN_LEGS } from "../audit/describe.ts";
import { type CsvRow, ROLE_NAMES } from "./blotter-columns.ts";
import { textCell } from "./csv-text.ts";

type Line = TradeFill & { stock?: Stock };

/** Fills against the order and against the contra order, as one line for each party and price. */
function linesOf(cross: Cross, trade: Trade, fills: TradeFill[], contraFills: TradeFill[]): Line[] {
  const own = fills.map((fill) => (fill.party === "firm" ? { ...fill, id: CONTRA_ID } : fill));
  const lines = [...linesAgainstOrder(cross, trade, own), ...linesAgainstContra(cross, trade, contraFills)];
  return mergeFills(lines).map((line) => ({
    ...line,
    stock: stockIn(lines.filter(({ id, price }) => id === line.id && price === line.price)),
  }));
}

/** The contra orders that had size left, or got contracts. With none, there is a row only if the firm traded all the same. */
function contraRows(cross: Cross, trade: Trade, { order, contra, price }: CboeCase, fills: Line[]): [string, CsvRow][] {
  const { ticket, round } = trade;
  const row = {
    party: textCell(ticket.firm.trim() || "FIRM"),
    role: ROLE_NAMES.firm,
    partySide: capitalized(opposite(order.side)),
  };
  const hasFills = (id: string): boolean => fills.some((fill) => fill.id === id);
  if (!ticket.contra.others) {
    const own = { ...row, partyPrice: contra.limit ?? price, size: contra.quantity ?? order.quantity };
    const contraAccount = textCell(ticket.contra.account);
    return contra.kind !== "none" || hasFills(CONTRA_ID) ? [[CONTRA_ID, { ...own, contraAccount }]] : [];
  }
  return openOrders(cross, ticket, round.number).flatMap(({ id, account, limit, left }, index): [string, CsvRow][] => {
    const own = { ...row, partyPrice: limit ?? price, size: Math.max(left, 0) };
    return left > 0 || hasFills(id)
      ? [[id, { ...own, contraNumber: index + 1, contraAccount: textCell(account) }]]
      : [];
  });
}

/** The leg prices at a net price, in the order of the legs. */
function legPricesAt(trade: Trade, price: Price): string | undefined {
  return isNet(trade.ticket) ? legPricesOf(trade, price).join(BETWEEN_LEGS) || "Not priced" : undefined;
}

/** A row for each party and price, with the fill that stands beside the one that was made. `isWithdrawn` leaves none standing. */
export function partyRows(cross: Cross, trade: Trade, facts: CboeCase, isWithdrawn: boolean): CsvRow[] {
  const { order, interest = [] } = facts;
  const side = opposite(order.side);
  const standing = isWithdrawn ? [] : linesOf(cross, trade, fillsOf(trade), standingContraFills(trade));
  const made = linesOf(cross, trade, trade.voided ?? tradedFills(trade), contraFillsOf(trade));
  const fills = [...standing, ...made];
  const parties = new Map(contraRows(cross, trade, facts, fills));
  for (const [index, row] of interest.entries()) {
    parties.set(row.id, {
      party: textCell(row.id),
      role: ROLE_NAMES[row.role],
      partySide: capitalized(row.side ?? side),
      partyPrice: row.price,
      size: row.size,
      standing: row.standing && capitalized(row.standing),
      sequence: row.sequence ?? index + 1,
    });
  }
  const roleOf = (party: Party): string => ROLE_NAMES[party === "crowd" ? "market-maker" : party];
  for (const fill of fills) {
    if (parties.has(fill.id)) continue;
    parties.set(fill.id, {
      party: textCell(fill.id),
      role: roleOf(fill.party),
      partySide: capitalized(side),
      partyPrice: fill.price,
      size: 0,
    });
  }
  return [...parties].flatMap(([id, party]): CsvRow[] => {
    const own = (lines: Line[]): Line[] => lines.filter((line) => line.id === id);
    const pairs = pairUp(own(made), own(standing), [(was, is) => decimal(was.price).eq(is.price), () => true]);
    return (pairs.length > 0 ? pairs : [[]]).map(([was, is]) => ({
      ...party,
      filled: is?.quantity ?? 0,
      fillPrice: is?.price,
      stockSide: is?.stock && capitalized(is.stock.side),
      shares: is?.stock?.shares,
      legPrices: is && legPricesAt(trade, is.price),
      originalFill: was?.quantity ?? 0,
      originalFillPrice: was?.price,
    }));
  });
}
