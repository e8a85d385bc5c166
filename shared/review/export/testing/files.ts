import { DEFAULT_COMP_IDS } from "../../fix/comp-ids.ts";
import { tradeReportWriter } from "../../fix/trade-reports.ts";
import { BLOTTER_HEADER } from "../blotter-columns.ts";
import { blotterWriter } from "../blotter-csv.ts";

export const blotterCsv = (records) => BLOTTER_HEADER + records.map(blotterWriter()).join("");

export const tradeCaptureReports = (records, sentAt, compIds = DEFAULT_COMP_IDS) =>
  Buffer.from(records.map(tradeReportWriter(compIds, sentAt)).join(""));
