import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { isSame } from "../../shared/cross/canonical.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { FLAG_NAMES } from "../../shared/review/findings.ts";
import { ANY, LONGEST_SEARCH } from "../../shared/review/search.ts";
import { optionsOf, PHASE_NAMES } from "../cross/words.ts";
import { kept } from "../data/kept.ts";
import { SelectField, TextField } from "../ui/field.tsx";
import { Notice } from "../ui/notice.tsx";
import { CrossList } from "./cross-list.tsx";
import { findOnDevice } from "./device-search.ts";
import { ExportButtons } from "./export-buttons.tsx";
import { CaseFileNotice, OpenCaseFile } from "./open-case-file.tsx";
import { DESK_TABS, ReviewPage } from "./review-page.tsx";

const useSearch = kept("search", "tab", ANY);

export function FindPage(): ReactElement {
  const search = useSearch();
  const { data: found, isError } = useQuery({
    queryKey: ["found", search],
    queryFn: () => findOnDevice(search),
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 0,
  });
  const isNarrowed = !isSame(search, ANY);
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
            maxLength={LONGEST_SEARCH}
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
            {found
              ? `${formatQuantity(found.total)} ${found.total === 1 ? "cross" : "crosses"}`
              : "Reading the records…"}
          </p>
          <ExportButtons summaries={found?.summaries ?? []} />
        </div>
        <CrossList summaries={found?.summaries ?? []} />
        {found?.total === 0 && (
          <div className="flex flex-wrap items-center justify-between gap-3 border-t p-4">
            <p className="text-soft">
              {isNarrowed
                ? "Nothing matches."
                : "There are no crosses on this device. Open a case file from a broker's tablet, or make a cross."}
            </p>
            {isNarrowed ? (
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
