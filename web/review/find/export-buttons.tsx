import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import type { ReactElement } from "react";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { byReceipt, type CrossStore } from "../../../shared/cross/store/cross-store.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { MAX_RESULTS, type SearchResult } from "../../../shared/review/search.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { saveFile } from "../../ui/save-file.ts";

type Format = "CSV" | "FIX";
type Find = (most: number) => Promise<SearchResult>;

/** Saves the traded crosses among the search results as a file. Returns a status message. */
async function exportAs(format: Format, store: CrossStore, find: Find): Promise<string> {
  const { summaries, total } = await find(MAX_RESULTS);
  if (total > MAX_RESULTS) return `An export holds at most ${formatQuantity(MAX_RESULTS)} tickets. Narrow the dates.`;
  const traded = summaries.filter(({ price }) => price !== undefined).sort(byReceipt);
  if (traded.length === 0) return "None of these has traded.";
  const records: CrossRecord[] = [];
  for (const { id } of traded) {
    const record = await store.load(id);
    if (record.ok) records.push(record.value);
  }
  const name = `outcry-blotter-${exchangeDay(store.now())}`;
  if (format === "CSV") {
    const { blotterCsv } = await import("../../../shared/review/blotter-csv.ts");
    saveFile(`${name}.csv`, [blotterCsv(records)], "text/csv");
  } else {
    const { tradeCaptureReports } = await import("../../../shared/review/fix/trade-reports.ts");
    saveFile(`${name}.fix`, [new Uint8Array(tradeCaptureReports(records, store.now()))], "application/octet-stream");
  }
  const damaged = traded.length - records.length;
  return `Exported ${formatQuantity(records.length)} that traded.${damaged > 0 ? ` ${formatQuantity(damaged)} could not be read.` : ""}`;
}

export function ExportButtons({ isEmpty, find }: { isEmpty: boolean; find: Find }): ReactElement {
  const store = useCrossStore();
  const { mutate, data, isPending, isError } = useMutation({
    mutationFn: (format: Format) => exportAs(format, store, find),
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
          disabled={isPending || isEmpty}
          onClick={() => mutate(format)}
        >
          <Download size={16} /> {format}
        </button>
      ))}
    </>
  );
}
