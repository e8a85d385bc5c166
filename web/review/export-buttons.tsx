import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import type { ReactElement } from "react";
import type { CrossRecord } from "../../shared/cross/record.ts";
import type { Summary } from "../../shared/cross/summary.ts";
import { exchangeDay } from "../../shared/market/exchange-time.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { device } from "../data/device.ts";
import { saveFile } from "../ui/save-file.ts";

const MOST_TO_EXPORT = 5000;

type Format = "CSV" | "FIX";

/** Gives what there is to say about it. */
async function exportAs(format: Format, summaries: Summary[]): Promise<string> {
  const traded = summaries.filter(({ filled }) => filled > 0).sort((a, b) => a.receivedAt - b.receivedAt);
  if (traded.length === 0) return "None of these has traded.";
  if (traded.length > MOST_TO_EXPORT)
    return `An export holds at most ${formatQuantity(MOST_TO_EXPORT)} tickets. Narrow the dates.`;
  const records: CrossRecord[] = [];
  for (const { id } of traded) {
    const record = await device.load(id);
    if (record.ok) records.push(record.value);
  }
  const name = `outcry-blotter-${exchangeDay(device.now())}`;
  if (format === "CSV")
    saveFile(`${name}.csv`, [(await import("../../shared/review/blotter-csv.ts")).blotterCsv(records)], "text/csv");
  else
    saveFile(
      `${name}.fix`,
      [
        new Uint8Array(
          (await import("../../shared/review/fix/trade-reports.ts")).tradeCaptureReports(records, device.now()),
        ),
      ],
      "application/octet-stream",
    );
  const damaged = traded.length - records.length;
  return `Exported ${formatQuantity(records.length)}.${damaged > 0 ? ` ${damaged} damaged, and set aside.` : ""}`;
}

export function ExportButtons({ summaries }: { summaries: Summary[] }): ReactElement {
  const { mutate, data, isPending, isError } = useMutation({
    mutationFn: (format: Format) => exportAs(format, summaries),
  });
  return (
    <>
      <p role="status" className="text-soft text-xs">
        {isPending ? "Exporting…" : isError ? "The export failed. Nothing was saved." : data}
      </p>
      {(["CSV", "FIX"] as const).map((format) => (
        <button
          key={format}
          type="button"
          aria-label={`Export as ${format}`}
          className="button"
          disabled={isPending || summaries.length === 0}
          onClick={() => mutate(format)}
        >
          <Download size={16} /> {format}
        </button>
      ))}
    </>
  );
}
