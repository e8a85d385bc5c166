import { type Trade, tradedAtOf } from "../../cross/model/state.ts";
import { type CrossRecord, sealOf } from "../../cross/record/record.ts";
import { exchangeDay } from "../../market/exchange-time.ts";
import { instrumentFields, legFields } from "./instrument.ts";
import { matchesOf } from "./matches.ts";
import { type Field, fileOf, fixDate, fixTimestamp, group, message } from "./message.ts";
import { principalsOf } from "./principals.ts";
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
  const instrument = instrumentFields(trade);
  return matchesOf(trade).map((match, index): Field[] => [
    ["TradeReportID", `${tradeId}-${index + 1}`],
    ["TradeLinkID", tradeId],
    ["SecondaryExecID", `${count}:${lastHash}`],
    ["PreviouslyReported", "N"],
    ...instrument,
    ["LastQty", match.quantity],
    ["LastPx", match.price],
    ["TradeDate", tradeDate],
    ...legFields(trade, match),
    ["TransactTime", fixTimestamp(tradedAt)],
    ...group("NoSides", principalsOf(record, trade, match).map(sideFields)),
  ]);
}

/** FIX 4.4 Trade Capture Reports, one to a line: one for each counterparty and price of each trade. */
export function tradeCaptureReports(records: readonly CrossRecord[], sentAt: number): Uint8Array<ArrayBuffer> {
  const reports = records.flatMap((record) => record.cross.trades.flatMap((trade) => reportsOf(record, trade)));
  return fileOf(reports.map((report, index) => message([...header(index + 1, sentAt), ...report])));
}
