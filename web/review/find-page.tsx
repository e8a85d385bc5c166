import { useQuery } from "@tanstack/react-query";
import { type ReactElement, useDeferredValue, useMemo } from "react";
import { Link } from "wouter";
import { type Summary, summarize } from "../../shared/cross/summary.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { FLAG_NAMES } from "../../shared/review/findings.ts";
import { ANY, inReviewOrder, matching } from "../../shared/review/search.ts";
import { optionsOf, PHASE_NAMES } from "../cross/words.ts";
import { device } from "../data/device.ts";
import { kept } from "../data/kept.ts";
import { SelectField, TextField } from "../ui/field.tsx";
import { Notice } from "../ui/notice.tsx";
import { CrossList } from "./cross-list.tsx";
import { ExportButtons } from "./export-buttons.tsx";
import { CaseFileNotice, OpenCaseFile } from "./open-case-file.tsx";
import { DESK_TABS, ReviewPage } from "./review-page.tsx";

const useSearch = kept("search", "tab", ANY);

/** A full check of every summary would be slow. One that lacks its lists is rebuilt from its record, or set aside. */
async function allSummaries(): Promise<Summary[]> {
  const sound: Summary[] = [];
  for (const summary of await device.database.summaries.toArray()) {
    const record = [summary.flags, summary.parties, summary.legs].every(Array.isArray)
      ? undefined
      : await device.load(summary.id);
    if (!record || record.ok) sound.push(record ? summarize(record.value) : summary);
  }
  return inReviewOrder(sound);
}

export function FindPage(): ReactElement {
  const search = useSearch();
  const settled = useDeferredValue(search);
  const { data: all, isError } = useQuery({
    queryKey: ["list", "all"],
    queryFn: allSummaries,
    structuralSharing: false,
    gcTime: 300_000,
    refetchOnWindowFocus: false,
  });
  const found = useMemo(() => matching(all ?? [], settled), [all, settled]);
  return (
    <ReviewPage title="Review desk" tabs={DESK_TABS} current={0} actions={<OpenCaseFile />}>
      <CaseFileNotice />
      {isError && <Notice tone="bad">This device's storage did not answer. Reload to try again.</Notice>}
      <section aria-label="Find" className="panel overflow-hidden">
        <div className="grid grid-cols-2 gap-2 p-4 pb-2 md:grid-cols-4 lg:grid-cols-[2fr_1fr_1fr_1fr_1.3fr]">
          <TextField
            label="Ticket number, class or party"
            className="max-lg:col-span-full"
            placeholder="Like 12, XYZ or ABC"
            value={search.words}
            onChange={(words) => useSearch.setState({ words })}
          />
          <TextField label="From" type="date" value={search.from} onChange={(from) => useSearch.setState({ from })} />
          <TextField
            label="To"
            type="date"
            value={search.to}
            error={search.to && search.to < search.from ? "This is before From." : undefined}
            onChange={(to) => useSearch.setState({ to })}
          />
          <SelectField
            label="State"
            value={search.phase}
            options={[["", "Any"], ...optionsOf(PHASE_NAMES)]}
            onChange={(phase) => useSearch.setState({ phase })}
          />
          <SelectField
            label="Finding"
            value={search.flag}
            options={[["", "Any"], ...optionsOf(FLAG_NAMES)]}
            onChange={(flag) => useSearch.setState({ flag })}
          />
        </div>
        <div className="flex items-center gap-1.5 px-4 pb-2">
          <p role="status" className="flex-1 text-soft">
            {all ? `${formatQuantity(found.length)} of ${formatQuantity(all.length)} crosses` : "Reading the records…"}
          </p>
          <ExportButtons summaries={found} />
        </div>
        <CrossList summaries={found} />
        {all && found.length === 0 && (
          <div className="flex flex-wrap items-center justify-between gap-3 border-t p-4">
            <p className="text-soft">
              {all.length > 0
                ? "Nothing matches."
                : "There are no crosses on this device. Open a case file from a broker's tablet, or make a cross."}
            </p>
            {all.length > 0 ? (
              <button type="button" className="button" onClick={() => useSearch.setState(ANY)}>
                Show them all
              </button>
            ) : (
              <Link href="/" className="button">
                Go to the floor
              </Link>
            )}
          </div>
        )}
      </section>
    </ReviewPage>
  );
}
