import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { type ReactElement, use, useEffect, useRef } from "react";
import { validateDates } from "../../../shared/review/export/dates.ts";
import { EXPORT_FORMATS } from "../../../shared/review/export/formats.ts";
import {
  type ExportFormat,
  type ExportTally,
  exportedInWords,
  exportName,
  leftOutInWords,
  MEDIA_TYPES,
} from "../../../shared/review/export/tally.ts";
import type { CompIds } from "../../../shared/review/fix/comp-ids.ts";
import type { Search } from "../../../shared/review/search.ts";
import { describeFailure } from "../../data/failure.ts";
import { api } from "../../data/joined/browser.ts";
import { useCompIds } from "../../data/local/comp-ids.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { Notice } from "../../ui/notice.tsx";
import { saveFile } from "../../ui/save-file.ts";
import { findOnDevice } from "../find/device-search.ts";
import { SampleContext } from "../sample/sample-context.ts";
import { type ExportedFile, exportFromFloor } from "./from-floor.ts";

/** A back office must never take the sample day for real trades. */
const SAMPLE_IDS: CompIds = { sender: "SAMPLE", target: "SAMPLE" };

function savedInWords(tally: ExportTally): string {
  return tally.tickets > 0 ? `Exported ${exportedInWords(tally)}.` : "No trade to export.";
}

export function ExportButtons({ isEmpty, search }: { isEmpty: boolean; search: Search }): ReactElement {
  const store = useCrossStore();
  const floor = use(FloorSessionContext);
  const sample = use(SampleContext);
  const running = useRef<AbortController>(undefined);

  async function make(format: ExportFormat, signal: AbortSignal): Promise<ExportedFile> {
    if (floor && !sample)
      return exportFromFloor(api.addressOf(`export?${new URLSearchParams({ ...search, format })}`), { signal });
    const { candidatesOnDevice, exportFromStore } = await import("./from-store.ts");
    const undated = { ...search, from: "", to: "" };
    const summaries = sample
      ? (await sample.find(undated)).summaries
      : await candidatesOnDevice((await findOnDevice(undated)).summaries, search);
    const compIds = sample ? SAMPLE_IDS : useCompIds.getState();
    return exportFromStore(store, summaries, { format, dates: search, compIds, now: store.now() }, signal);
  }

  const { mutate, reset, data, error, isPending } = useMutation({
    async mutationFn(format: ExportFormat): Promise<ExportTally> {
      running.current = new AbortController();
      const { signal } = running.current;
      const { content, tally } = await make(format, signal);
      signal.throwIfAborted();
      const prefix = tally.unreadable > 0 ? "incomplete-" : "";
      if (tally.tickets > 0) saveFile(prefix + exportName(format, store.now()), [content], MEDIA_TYPES[format]);
      return tally;
    },
  });

  function cancel(): void {
    running.current?.abort();
    reset();
  }

  // What was said of one search's export is not true of the next.
  // biome-ignore lint/correctness/useExhaustiveDependencies: only a change of search clears the message
  useEffect(() => {
    if (!isPending) reset();
  }, [search]);

  // A ticket from another day may have changed on these dates, though the search does not list it.
  const hasNothing = (isEmpty && !search.from && !search.to) || validateDates(search) !== undefined;
  const failure = error ? describeFailure(error, "exported") : data && data.unreadable > 0 && leftOutInWords(data);
  return (
    <>
      <p role="status" className="text-soft text-xs max-md:not-empty:order-last max-md:not-empty:w-full">
        {isPending ? "Exporting…" : data && savedInWords(data)}
      </p>
      {isPending && (
        <button type="button" className="button button-quiet" onClick={cancel}>
          Cancel
        </button>
      )}
      {EXPORT_FORMATS.map((format) => (
        <button
          key={format}
          type="button"
          aria-label={`Export as ${format.toUpperCase()}`}
          className="button"
          disabled={isPending || hasNothing}
          onClick={() => mutate(format)}
        >
          <Download size={16} /> {format.toUpperCase()}
        </button>
      ))}
      {failure && (
        <Notice tone="bad" className="order-last w-full">
          {failure}
        </Notice>
      )}
    </>
  );
}
