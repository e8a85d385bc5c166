import { type Trade, tradedAtOf } from "../../cross/model/state.ts";
import { type CrossRecord, sealOf } from "../../cross/record/record.ts";
import { priceOf } from "../../market/decimal.ts";
import { exchangeDay } from "../../market/exchange-time.ts";
import { instrumentFields, legFields, stockFields } from "./instrument.ts";
import { matchesOf } from "./matches.ts";
import { type Field, fileOf, fixDate, fixTimestamp, group, message } from "./message.ts";
import { inStock, type Principal, principalsOf } from "./principals.ts";
import { sideFields } from "./side.ts";

function header(sequence: number, sentAt: number): Field[] {
  return [
    ["MsgType", "AE"],
    ["SenderCompID", "OUTCRY"],
    ["TargetCompID", "BACKOFFICE"],
    ["MsgSeqNum", sequence],
    ["SendingTime", fixTimestamp(sentAt)],
    ["MessageEncoding", "UTF-8"],
  ];
}

function reportsOf(record: CrossRecord, trade: Trade): Field[][] {
  const { count, lastHash } = sealOf(record.entries);
  const tradeId = `${record.id}-${trade.round.number}`;
  const tradedAt = tradedAtOf(trade);
  const tradeDate = fixDate(exchangeDay(tradedAt));
  const report = (id: string, traded: Field[], legs: Field[], principals: Principal[]): Field[] => [
    ["TradeReportID", `${tradeId}-${id}`],
    ["TradeLinkID", tradeId],
    ["SecondaryExecID", `${count}:${lastHash}`],
    ["PreviouslyReported", "N"],
    ...traded,
    ["TradeDate", tradeDate],
    ...legs,
    ["TransactTime", fixTimestamp(tradedAt)],
    ...group("NoSides", principals.map(sideFields)),
  ];
  const { tie } = trade.ticket;
  const instrument = instrumentFields(trade);
  return matchesOf(record.cross, trade).flatMap((match, index) => {
    const principals = principalsOf(record, trade, match);
    const contracts: Field[] = [...instrument, ["LastQty", match.quantity], ["LastPx", match.price]];
    const options = report(`${index + 1}`, contracts, legFields(trade, match), principals);
    if (!tie || !match.stock?.shares) return [options];
    const shares: Field[] = [...stockFields(trade), ["LastQty", match.stock.shares], ["LastPx", priceOf(tie.price)]];
    const hedgers = principals.map((principal) => inStock(tie, principal));
    return [options, report(`${index + 1}-stock`, shares, [], hedgers)];
  });
}

/** FIX 4.4 Trade Capture Reports, one to a line: one for each counterparty and price of each trade, and one for its stock. */
export function tradeCaptureReports(records: readonly CrossRecord[], sentAt: number): Uint8Array<ArrayBuffer> {
  const reports = records.flatMap((record) => record.cross.trades.flatMap((trade) => reportsOf(record, trade)));
  return fileOf(reports.map((report, index) => message([...header(index + 1, sentAt), ...report])));
}
