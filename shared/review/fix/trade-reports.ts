import { rulingInWords } from "../../cross/model/dispute.ts";
import type { CrossRecord, Entry } from "../../cross/record/record.ts";
import type { CompIds } from "./comp-ids.ts";
import { type Report, reportHistory } from "./history.ts";
import { type Field, fixTimestamp, group, message } from "./message.ts";
import { sideFields } from "./side.ts";

/** FIX 4.4 calls a replacement's type No/Was, and its execution a Trade Correct. */
const ACTIONS = {
  new: { transaction: "0", type: "0", execution: "F" },
  cancel: { transaction: "1", type: "6", execution: "H" },
  replace: { transaction: "2", type: "5", execution: "G" },
} as const;

function changeInWords({ event, actor }: Entry): string | undefined {
  switch (event.type) {
    case "DisputeRuled":
      return `${rulingInWords(event).verb} by ${actor.name}`;
    case "RulingReversed":
      return `ruling reversed by ${actor.name}`;
    case "TradedOtherwise":
      return event.fills.length === 0 ? "did not trade" : "corrected by the broker";
    case "EntryReversed":
      return "undone by the broker";
    case "LegsPriced":
      return "legs priced";
    case "HandedToFloor":
      return "numbered by the floor";
    default:
      return undefined;
  }
}

function bodyOf({ action, id, tradeId, refersTo, booking, cause, isCorrection }: Report): Field[] {
  const { transaction, type, execution } = ACTIONS[action];
  const changed = isCorrection ? changeInWords(cause) : undefined;
  const sides = booking.principals.map((principal, index) =>
    sideFields(index === 0 ? { ...principal, notes: { ...principal.notes, changed } } : principal),
  );
  return [
    ["TradeReportID", id],
    ["TradeReportTransType", transaction],
    ["TradeReportType", type],
    ["ExecType", execution],
    ["TradeReportRefID", refersTo],
    ["TradeLinkID", tradeId],
    ["SecondaryExecID", `${cause.sequence}:${cause.hash}`],
    ["PreviouslyReported", "N"],
    ...booking.terms,
    ...group("NoSides", sides),
  ];
}

/** Makes a function that gives each record's FIX 4.4 Trade Capture Reports, one to a line, numbered through the file. */
export function tradeReportWriter({ sender, target }: CompIds, sentAt: number): (record: CrossRecord) => string {
  let sequence = 0;
  const header = (): Field[] => [
    ["MsgType", "AE"],
    ["SenderCompID", sender],
    ["TargetCompID", target],
    ["MsgSeqNum", ++sequence],
    ["SendingTime", fixTimestamp(sentAt)],
    ["MessageEncoding", "UTF-8"],
  ];
  return (record) =>
    reportHistory(record)
      .map((report) => `${message([...header(), ...bodyOf(report)])}\n`)
      .join("");
}
