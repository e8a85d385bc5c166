import type { Result } from "../../base/result.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import { exchangeDay } from "../../market/exchange-time.ts";
import type { CompIds } from "../fix/comp-ids.ts";
import { tradeReportWriter } from "../fix/trade-reports.ts";
import { BLOTTER_HEADER } from "./blotter-columns.ts";
import { blotterWriter } from "./blotter-csv.ts";
import { type Dates, hasEntryIn, isWithin } from "./dates.ts";
import type { ExportFormat, ExportTally } from "./tally.ts";

export type ExportOptions = { format: ExportFormat; dates: Dates; compIds: CompIds; now: number };

/** More than this many unreadable records are counted, and not named. */
const MAX_NAMED = 20;

/**
 * An export's text, a ticket at a time, from records in order of ticket number. `tally` is filled in on the way.
 */
export async function* exportParts(
  records: AsyncIterable<Result<CrossRecord>>,
  { format, dates, compIds, now }: ExportOptions,
  tally: ExportTally,
): AsyncGenerator<string> {
  const write = format === "csv" ? blotterWriter() : tradeReportWriter(compIds, now);
  if (format === "csv") yield BLOTTER_HEADER;
  for await (const record of records) {
    if (!record.ok) {
      if (++tally.unreadable <= MAX_NAMED) tally.faults.push(record.refusal.message);
      continue;
    }
    const isOfTheDates = isWithin(dates, exchangeDay(record.value.cross.receivedAt));
    const text = isOfTheDates || hasEntryIn(dates, record.value.entries) ? write(record.value) : "";
    if (text === "") continue;
    tally.tickets++;
    if (!isOfTheDates) tally.fromOtherDays++;
    yield text;
  }
}
