import * as z from "zod/mini";
import { parseJson } from "../../base/json.ts";
import { exchangeDay } from "../../market/exchange-time.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { EXPORT_FORMATS } from "./formats.ts";

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const MEDIA_TYPES: Record<ExportFormat, string> = {
  csv: "text/csv; charset=utf-8",
  fix: "application/octet-stream",
};

export function exportName(format: ExportFormat, now: number): string {
  return `outcry-blotter-${exchangeDay(now)}.${format}`;
}

const tallySchema = z.object({
  tickets: z.int(),
  /** Of those, the tickets that were received on another day and changed on the export's dates. */
  fromOtherDays: z.int(),
  unreadable: z.int(),
  /** Why the first of the unreadable records were left out. */
  faults: z.array(z.string()),
});
export type ExportTally = z.infer<typeof tallySchema>;

export function emptyTally(): ExportTally {
  return { tickets: 0, fromOtherDays: 0, unreadable: 0, faults: [] };
}

/** No row of a blotter and no FIX message starts with this. */
const END = "#end ";

/** The last line of a floor's export, for a reader who asks for proof that all of it came. */
export function endLine(tally: ExportTally): string {
  return `${END}${JSON.stringify(tally)}\n`;
}

export function readEndLine(line: string): ExportTally | undefined {
  if (!line.startsWith(END) || !line.endsWith("\n")) return undefined;
  return z.safeParse(tallySchema, parseJson(line.slice(END.length))).data;
}

function tickets(number: number): string {
  return `${count(number)} ${number === 1 ? "ticket" : "tickets"}`;
}

/** "12 tickets, counting 1 from another day that changed on these dates". */
export function exportedInWords({ tickets: all, fromOtherDays }: ExportTally): string {
  if (fromOtherDays === 0) return tickets(all);
  const others = `${count(fromOtherDays)} from ${fromOtherDays === 1 ? "another day" : "other days"}`;
  return `${tickets(all)}, counting ${others} that changed on these dates`;
}

export function leftOutInWords({ unreadable, faults }: ExportTally): string {
  return [`It lacks ${tickets(unreadable)} that could not be read.`, ...faults].join(" ");
}
